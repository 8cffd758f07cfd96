import type { PartName } from '@main/filing/justification';
import { sumOf } from '@main/numeric/lists';
import { DEFAULT_RATE_FORMAT } from '@main/product/defaults';
import type { Goal } from '@main/product/goal-schema';
import { productFor } from '@main/product/own-terms';
import type { PolicyForm } from '@main/product/policy-schema';
import type { RiskEntry } from '@main/product/risk-schema';
import type { Product, Programme } from '@main/product/schema';
import type { ProductState } from '@main/store/issues';
import { pathText, type Path, type Problem } from '@main/text/problem';
import { focusField } from '../form/focus';
import { Form } from '../form/form.svelte';
import { call } from '../shared/api';
import { environment } from '../shared/environment.svelte';
import { notices } from '../shared/notices.svelte';
import { Query } from '../shared/query.svelte';
import { Undo } from './undo.svelte';

export type FormTab = 'basis' | 'loading' | 'programmes' | 'riders' | 'justification' | 'document';

export function tabOf([field, part]: Path): FormTab {
  if (field === 'loading' || field === 'programmes') return field;
  if (field === 'riders' || String(field).startsWith('adjustment') || part === 'risks' || part === 'riskRates')
    return 'riders';
  if (['profitTest', 'sensitivity', 'reserveBasis', 'portfolio', 'requirements'].includes(String(field)))
    return 'justification';
  return field === 'document' || field === 'name' ? 'document' : 'basis';
}

/** One product under edit: its form, its live rates, and what the two panes show of it. */
export class Session {
  readonly form: Form<Product>;
  readonly rates: Query<'rates'>;
  readonly findings: Query<'findings'>;
  readonly undo: Undo<Product>;
  saving = $state<'saved' | 'saving' | 'failed'>('saved');
  state = $state<ProductState>('draft');
  tab = $state<FormTab>('basis');
  result = $state('rates');
  part = $state<PartName | 'margins' | 'portfolio'>('reserves');
  goal = $state.raw<Partial<Goal>>({ unknown: 'loading', measure: 'premium', over: 'policy' });
  explaining = $state(false);
  /** The choice of a risk is open; with rates, they are for the one chosen. */
  addingRisk = $state.raw<{ rates?: RiskEntry['rates'] }>();
  readonly ratesView = $state({
    table: 0,
    kind: 'gross' as 'gross' | 'net',
    byRisk: false,
    heat: false,
    curves: false,
  });
  private chosenProgramme = $state(0);
  private policies = $state.raw<Record<string, PolicyForm | undefined>>({});

  constructor(
    readonly id: number,
    initial: Product,
  ) {
    this.form = new Form(initial);
    this.rates = new Query('rates', () => [this.form.value]);
    this.findings = new Query(
      'findings',
      () => (this.priced && this.reviewsLive ? [this.priced] : undefined),
      600,
    );
    this.form.problems = () => this.problems;
    this.undo = new Undo(this.form);
    // Typing 150 passes through 15, whose rates must not stay on screen.
    this.rates.fallback = () => {
      const step = this.undo.past.at(-1);
      return step && [step.value];
    };
    this.form.onchange = (before, path) => {
      this.undo.record(before, path);
      // The rates are then worked out while the save waits for the disk.
      this.rates.hurry();
      void this.save();
    };
  }

  /** Takes over the undo history and the place of the session that another screen interrupted. */
  resume(earlier: Session): void {
    const { tab, result, part, goal, explaining, chosenProgramme, policies, undo } = earlier;
    Object.assign(this, { tab, result, part, goal, explaining, chosenProgramme, policies });
    Object.assign(this.ratesView, earlier.ratesView);
    [this.undo.past, this.undo.future] = [undo.past, undo.future];
  }

  get problems(): readonly Problem[] {
    return this.rates.problems;
  }

  /** The product as it last was when valid: what the results on screen belong to. */
  get priced(): Product | undefined {
    return this.rates.answered as Product | undefined;
  }

  /** A review of very large tables would never catch up with typing, so it waits until it is asked for. */
  get reviewsLive(): boolean {
    return sumOf(this.rates.value?.tables ?? [], ({ gross }) => gross.length) <= 50_000;
  }

  /** The same, on the chosen programme's own basis and loading. */
  get terms(): Product | undefined {
    const programme = this.priced?.programmes[this.programme];
    return this.priced && programme && productFor(this.priced, programme);
  }

  /** The least and the most of the gross rates that the loading and expenses take, in these programmes. */
  wholeLoading(uses: (programme: Programme) => boolean): number[] {
    const shares =
      this.priced?.programmes.flatMap(
        (it, place) => (uses(it) && this.rates.value?.examples[place]?.loading) || [],
      ) ?? [];
    return this.rates.stale || shares.length === 0 ? [] : [Math.min(...shares), Math.max(...shares)];
  }

  get programme(): number {
    return Math.min(this.chosenProgramme, this.form.value.programmes.length - 1);
  }

  set programme(index: number) {
    this.chosenProgramme = index;
  }

  /** The policy on show: the user's own for this programme, or else its worked example. */
  get policy(): PolicyForm | undefined {
    const own = this.policies[this.policyKey];
    if (!own?.adjustments) return own ?? this.rates.value?.examples[this.programme]?.policy;
    // The filed factors may have been renamed or removed since.
    const factorOf = (name: string) => own.adjustments?.find((it) => it.name === name)?.factor;
    return {
      ...own,
      adjustments: this.priced?.adjustmentFactors?.map(({ name }) => ({ name, factor: factorOf(name) })),
    };
  }

  set policy(policy: PolicyForm | undefined) {
    this.policies = { ...this.policies, [this.policyKey]: policy };
  }

  private get policyKey(): string {
    return `${this.programme} ${this.rates.value?.examples[this.programme]?.policy.lives.length}`;
  }

  /** What the result panes ask the main process about. */
  get request() {
    return this.priced && { form: this.priced, programme: this.programme, language: environment.language };
  }

  get policyRequest() {
    return this.request && this.policy && { ...this.request, policy: this.policy };
  }

  get quoteRequest() {
    const { decimals } = this.rates.value?.format ?? DEFAULT_RATE_FORMAT;
    return this.policyRequest && { ...this.policyRequest, decimals };
  }

  /** Undoes or redoes a change, and turns to the tab where it shows. */
  step(from: 'past' | 'future'): void {
    const path = this.undo.take(from);
    if (!path) return;
    if (path.length > 0) this.turnTo(path);
    void this.save();
  }

  /** Brings the field at `path`, or the nearest one around it, into view. */
  async reveal(path: Path): Promise<void> {
    this.turnTo(path);
    const within = (selector: string) => document.querySelector(`form ${selector}`);
    const named = () => (this.rates.stale ? null : within(`[name^="${CSS.escape(pathText(path))}"]`));
    await focusField(() => within('[aria-invalid="true"]') ?? named() ?? within('[role="alert"]'));
  }

  private turnTo(path: Path): void {
    this.tab = tabOf(path);
    if (path[0] === 'programmes' && typeof path[1] === 'number') this.programme = path[1];
  }

  /** Every change is sent at once, so closing the window can lose none. */
  async save(): Promise<void> {
    const form = this.form.value;
    this.saving = 'saving';
    const outcome = await call('saveProduct', { id: this.id, form });
    if (outcome.ok) this.state = outcome.value;
    else notices.report(outcome.problems);
    if (form === this.form.value) this.saving = outcome.ok ? 'saved' : 'failed';
  }
}
