import type { ReadingChoices } from '@main/experience/reading';
import { STARTING_TABLES } from '@main/mortality/bundled';
import { Form } from '../form/form.svelte';
import { call, type InputOf } from '../shared/api';
import { Query } from '../shared/query.svelte';

type Request = InputOf<'studyTables'>;

/** One experience study: how its file is read, and how tables are made of the totals. */
export class StudyState {
  readonly file = new Form<ReadingChoices>({});
  readonly method = new Form<Request['choices']>({ extension: 'kannisto' });
  /** By sex; an empty id is no table. */
  private chosenStandards = $state.raw<Request['standards']>({});
  private standardsAreRisks = $state(false);
  readonly reading: Query<'readPolicies'>;
  readonly tables: Query<'studyTables'>;

  constructor(readonly source: string) {
    this.reading = new Query('readPolicies', () => [{ source, ...this.file.value }], 500);
    this.tables = new Query('studyTables', () => this.request && [this.request], 200);
    this.file.problems = () => this.reading.problems;
    this.method.problems = () => this.tables.problems.map((it) => ({ ...it, path: it.path.slice(1) }));
    // A long reading under choices that have since changed is of no use.
    this.file.onchange = () => this.stop();
  }

  get risk(): boolean {
    return this.method.value.risk ?? this.reading.value?.risk ?? false;
  }

  get standards(): Request['standards'] {
    const usual = this.risk ? {} : { male: STARTING_TABLES.male.table, female: STARTING_TABLES.female.table };
    return { ...usual, ...(this.standardsAreRisks === this.risk && this.chosenStandards) };
  }

  chooseStandard(sex: keyof Request['standards'], id: string): void {
    [this.chosenStandards, this.standardsAreRisks] = [{ ...this.standards, [sex]: id }, this.risk];
  }

  /** A law of mortality does not extend a risk. */
  get extension(): Request['choices']['extension'] {
    const { extension } = this.method.value;
    return this.risk && extension !== 'standard' ? undefined : extension;
  }

  get request(): Request | undefined {
    const [{ source, risk, extension, standards }, reading] = [this, this.reading.value];
    if (!reading?.totals.length || this.reading.stale) return undefined;
    return { source, turn: reading.turn, choices: { ...this.method.value, risk, extension }, standards };
  }

  stop(): void {
    if (this.reading.pending) void call('cancel');
  }
}
