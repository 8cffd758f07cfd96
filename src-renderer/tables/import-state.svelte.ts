import type { Search } from '@main/import/finding';
import type { Answers } from '@main/import/reading/answers';
import type { Repair } from '@main/mortality/repairs';
import { Form } from '../form/form.svelte';
import type { InputOf } from '../shared/api';
import { t } from '../shared/environment.svelte';
import { Query } from '../shared/query.svelte';
import type { Source } from './sources';

interface Choice {
  answers: Answers;
  repairs: Repair[];
  name?: string;
}

const FEW = 4;
const AFTER_TYPING = 350;

/** What was found in one source, and what the user has decided about each table. */
export class ImportState {
  readonly search = new Form<Search>({});
  readonly found: Query<'findTables'>;
  readonly read: Query<'readTables'>;
  current = $state(0);
  /** How the filing names the source. */
  origin = $state('');
  private ticked = $state.raw<number[]>();
  private choices = $state.raw<Record<number, Choice | undefined>>({});

  constructor(
    readonly source: Source,
    incidence: boolean,
    private readonly oneOfSeveral: boolean,
  ) {
    this.origin = source.pasted
      ? t('a table pasted by the actuary', 'таблица, внесенная актуарием')
      : `${t('the file', 'файл')} ${source.name}`;
    if (incidence) this.search.value = { incidence };
    this.found = new Query(
      'findTables',
      () => [{ source: source.id, search: this.search.value }],
      AFTER_TYPING,
    );
    this.read = new Query('readTables', () => {
      const indices = [...this.picked.filter((index) => index !== this.current), this.current];
      return (
        this.found.answered && [
          { ...this.found.answered, choices: indices.map((index) => ({ index, ...this.choiceOf(index) })) },
        ]
      );
    });
    this.search.problems = () => this.found.problems;
    this.search.onchange = () => ([this.current, this.ticked, this.choices] = [0, undefined, {}]);
  }

  get tables() {
    return this.found.stale ? [] : (this.found.value ?? []);
  }

  /** Until the user ticks any: all of a few tables, or the one on show of many. */
  get picked(): number[] {
    return this.ticked ?? (this.tables.length <= FEW ? this.tables.map((_, index) => index) : [this.current]);
  }

  get ready(): boolean {
    return (
      !this.read.pending &&
      this.tables.length > 0 &&
      this.picked.length > 0 &&
      this.picked.every((index) => this.resultOf(index)?.ready)
    );
  }

  /** A file in which nothing was found, or nothing is ticked, is passed over. */
  get skipped(): boolean {
    return !this.found.pending && (this.tables.length === 0 || this.picked.length === 0);
  }

  get request(): InputOf<'importTables'>[number] {
    const choices = this.picked.map((index) => ({ index, ...this.choiceOf(index), name: this.nameOf(index) }));
    return { source: this.source.id, search: this.search.value, origin: this.origin, choices };
  }

  choiceOf(index: number): Choice {
    return this.choices[index] ?? { answers: {}, repairs: [] };
  }

  resultOf(index: number) {
    return this.read.value?.find((result) => result.index === index);
  }

  nameOf(index: number): string {
    const label = this.tables[index]?.label ?? '';
    const file = this.source.name.replace(/\.\w{1,5}$/, '');
    const bare = this.tables.length > 1 || (this.oneOfSeveral && !label.includes(file));
    return this.choiceOf(index).name ?? (bare ? `${file}: ${label}` : label);
  }

  tick(index: number, on: boolean): void {
    this.ticked = [...this.picked.filter((other) => other !== index), ...(on ? [index] : [])];
  }

  change(index: number, changes: Partial<Choice>): void {
    this.choices = { ...this.choices, [index]: { ...this.choiceOf(index), ...changes } };
  }

  /** An answer also serves the other ticked tables that ask the same thing. */
  answer(answers: Answers): void {
    const asksThis = (index: number) => {
      const reading = this.resultOf(index)?.reading;
      return reading && 'question' in reading && reading.question.answer in answers;
    };
    for (const index of [this.current, ...this.picked.filter(asksThis)]) {
      this.change(index, { answers: { ...this.choiceOf(index).answers, ...answers }, repairs: [] });
    }
  }
}
