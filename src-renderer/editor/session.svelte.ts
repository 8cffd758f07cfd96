import { tick } from 'svelte';
import type { PartName } from '@main/filing/justification';
import type { PolicyForm } from '@main/product/policy-schema';
import type { Product } from '@main/product/schema';
import type { Path, Problem } from '@main/text/problem';
import { Form } from '../form/form.svelte';
import { call } from '../shared/api';
import { environment } from '../shared/environment.svelte';
import { notices } from '../shared/notices.svelte';
import { Query } from '../shared/query.svelte';

export type FormTab = 'basis' | 'loading' | 'programmes' | 'riders' | 'justification' | 'document';

export function tabOf([field]: Path): FormTab {
  if (field === 'loading' || field === 'programmes') return field;
  if (field === 'riders' || field === 'adjustmentFactors') return 'riders';
  if (['profitTest', 'sensitivity', 'reserveBasis', 'portfolio'].includes(String(field)))
    return 'justification';
  return field === 'document' || field === 'name' ? 'document' : 'basis';
}

/** One product under edit: its form, its live rates, and what the two panes show of it. */
export class Session {
  readonly form: Form<Product>;
  readonly rates: Query<'rates'>;
  saving = $state<'saved' | 'saving' | 'failed'>('saved');
  tab = $state<FormTab>('basis');
  result = $state('rates');
  part = $state<PartName | 'margins' | 'portfolio'>('reserves');
  explaining = $state(false);
  readonly ratesView = $state({ table: 0, kind: 'gross' as 'gross' | 'net', heat: false, curves: false });
  private chosenProgramme = $state(0);
  private policies = $state.raw<Record<string, PolicyForm | undefined>>({});

  constructor(
    readonly id: number,
    initial: Product,
  ) {
    this.form = new Form(initial);
    this.rates = new Query('rates', () => [this.form.value]);
    this.form.problems = () => this.problems;
    this.form.onchange = () => void this.save();
  }

  get problems(): readonly Problem[] {
    return this.rates.problems;
  }

  /** The product as it last was when valid: what the results on screen belong to. */
  get priced(): Product | undefined {
    return this.rates.answered as Product | undefined;
  }

  get programme(): number {
    return Math.min(this.chosenProgramme, this.form.value.programmes.length - 1);
  }

  set programme(index: number) {
    this.chosenProgramme = index;
  }

  /** The policy on show: the user's own for this programme, or else its worked example. */
  get policy(): PolicyForm | undefined {
    return this.policies[this.policyKey] ?? this.rates.value?.examples[this.programme]?.policy;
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

  /** Brings the field at `path`, or the nearest one around it, into view. */
  async reveal(path: Path): Promise<void> {
    this.tab = tabOf(path);
    if (path[0] === 'programmes' && typeof path[1] === 'number') this.programme = path[1];
    await tick();
    const field = document.querySelector<HTMLElement>('form [aria-invalid="true"]');
    field?.closest('details')?.setAttribute('open', '');
    (field ?? document.querySelector('form [role="alert"]'))?.scrollIntoView({ block: 'center' });
    field?.focus();
  }

  /** Every change is sent at once, so closing the window can lose none. */
  async save(): Promise<void> {
    const form = this.form.value;
    this.saving = 'saving';
    const outcome = await call('saveProduct', { id: this.id, form });
    if (!outcome.ok) notices.report(outcome.problems);
    if (form === this.form.value) this.saving = outcome.ok ? 'saved' : 'failed';
  }
}
