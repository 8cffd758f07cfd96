// One pass over the policies. Only totals, and the numbers of faulty rows, outlive it.

import { sexOfValue } from '../import/finding/vocabulary';
import { IMPORT_LIMITS } from '../import/limits';
import type { Cell } from '../import/sheet';
import { SEXES, type Sex } from '../mortality/table';
import { remembered } from '../numeric/lists';
import { words } from '../text/language';
import { numberInBoth } from '../text/numbers';
import { refusal } from '../text/problem';
import { fromIso, inCentury, lacksCentury, NO_DATE, readDate, UNREADABLE, type DateOrder } from './dates';
import { ageOn, OLDEST, Tally } from './exposure';
import type { Layout } from './layout';
import type { Fault, Reading, ReadingChoices, Rejected, SexTotals } from './reading';
import { Seen } from './seen';
import { meansDeath, meansEnded, spelling } from './vocabulary';

const [MOST_VALUES, MOST_LISTED, NEVER] = [200, 100_000, 99_991_231];
/** After so many rows, the share of the sheet that they took tells how many there are. */
const SAMPLE = 20_000;

/** The distinct values of a column, each understood once. */
class Values<Meaning extends { value: string; rows: number }> {
  readonly known = new Map<string, Meaning>();
  private readonly written = new Map<Cell, Meaning>();

  constructor(private readonly understand: (value: string) => Meaning) {}

  get overflows(): boolean {
    return this.known.size > MOST_VALUES;
  }

  of(cell: Cell): Meaning {
    let meaning = this.written.get(cell);
    if (!meaning) {
      const value = spelling(String(cell)).slice(0, 100);
      meaning = remembered(this.known, value, () => this.understand(value));
      if (this.written.size < 10 * MOST_VALUES) this.written.set(cell, meaning);
    }
    meaning.rows++;
    return meaning;
  }

  get list(): Meaning[] {
    return [...this.known.values()].sort((one, other) => other.rows - one.rows);
  }
}

export interface Period {
  from: string;
  to: string;
  /** Nobody is born, and nothing has happened, after it. */
  today: string;
}

export class PolicyPass {
  readonly sexes: Values<Reading['sexes'][number]>;
  readonly outcomes: Values<Reading['outcomes'][number] & { ended: boolean }>;
  rows = 0;
  exposed = 0;
  shortYears = false;
  /** The last day on which any policy started or an event happened. */
  lastNews = 0;
  private readonly tallies = new Map<Sex | null, Tally>();
  private readonly faults = new Map<string, Rejected>();
  private readonly seen = new Seen();
  private readonly from: number;
  private readonly to: number;
  private readonly today: number;

  constructor(
    choices: ReadingChoices,
    period: Period,
    private readonly order: DateOrder,
    outcomeHead: string,
  ) {
    [this.from, this.to, this.today] = [fromIso(period.from), fromIso(period.to), fromIso(period.today)];
    const said = new Map(choices.sexes?.map(([value, sex]) => [spelling(value), sex]));
    const events = choices.events?.map(spelling);
    this.sexes = new Values((value) => ({ value, sex: said.get(value) ?? sexOfValue(value), rows: 0 }));
    this.outcomes = new Values((value) => {
      const death = meansDeath(value, outcomeHead);
      const counts = events?.includes(value) ?? death;
      return { value, counts, ended: counts || death || meansEnded(value), rows: 0 };
    });
  }

  get rejected(): Rejected[] {
    return [...this.faults.values()];
  }

  get totals(): SexTotals[] {
    return [...SEXES, null].flatMap((sex) => {
      const totals = this.tallies.get(sex)?.totals;
      return totals ? { sex, ...totals } : [];
    });
  }

  read(layout: Layout, progress: (done: number) => void): void {
    const {
      source,
      headRow,
      heads,
      columns: { birth = 0 },
    } = layout;
    for (const { number, cells, done } of source.rows()) {
      // A long report repeats its header on every page.
      if (number <= headRow || (heads[birth] !== '' && cells[birth] === heads[birth])) continue;
      if (++this.rows % SAMPLE === 0) this.checkSize(done, progress);
      const fault = this.add(cells, layout);
      if (fault) this.reject(fault, source.name, number);
      if (this.sexes.overflows || this.outcomes.overflows) return;
    }
  }

  private checkSize(done: number, progress: (done: number) => void): void {
    progress(done);
    if (this.rows === SAMPLE) this.seen.expect(Math.min(IMPORT_LIMITS.policies, SAMPLE / done));
    if (this.rows <= IMPORT_LIMITS.policies) return;
    const limit = numberInBoth(IMPORT_LIMITS.policies);
    throw refusal(
      words(
        `The file has more than ${limit.en} policies. Study it in parts, and give their deaths and exposures by age in one file.`,
        `В файле больше ${limit.ru} договоров. Обработайте его по частям и сведите числа смертей и экспозицию по возрастам в один файл.`,
      ),
    );
  }

  private reject(fault: Fault, sheet: string, row: number): void {
    const rejected = remembered(this.faults, `${fault} ${sheet}`, () => ({ fault, sheet, count: 0, rows: [] }));
    if (++rejected.count <= MOST_LISTED) rejected.rows.push(row);
  }

  private dateIn(cells: readonly Cell[], column: number | undefined, { source }: Layout): number {
    return column === undefined ? NO_DATE : readDate(cells[column] ?? '', this.order, source.from1904);
  }

  private add(cells: readonly Cell[], layout: Layout): Fault | undefined {
    const { columns } = layout;
    const sex = columns.sex === undefined ? null : this.sexes.of(cells[columns.sex] ?? '').sex;
    const outcome = columns.outcome === undefined ? undefined : this.outcomes.of(cells[columns.outcome] ?? '');
    let birth = this.dateIn(cells, columns.birth, layout);
    let start = this.dateIn(cells, columns.start, layout);
    let end = this.dateIn(cells, columns.end, layout);
    let expiry = this.dateIn(cells, columns.expiry, layout);
    let death = this.dateIn(cells, columns.death, layout);
    if (Math.min(birth, start, end, expiry, death) === UNREADABLE) return 'bad-date';
    if (birth === NO_DATE || start === NO_DATE) return 'no-date';
    if (sex === undefined) return 'sex';
    if (lacksCentury(birth) || lacksCentury(start) || lacksCentury(end || expiry || death)) {
      this.shortYears = true;
      start = inCentury(start, this.today + 10_000);
      birth = inCentury(birth, start);
      // An end a little before its start is a fault, not the next century.
      const latest = start + 800_000;
      [end, expiry, death] = [inCentury(end, latest), inCentury(expiry, latest), inCentury(death, latest)];
    }
    if (birth > this.today) return 'future-birth';
    if (start < birth) return 'start-before-birth';
    const exit = Math.min(end || NEVER, expiry || NEVER, death || NEVER);
    if (exit < start) return 'end-before-start';
    // Without a date of its own, an event is the policy's end. After the planned end it is not covered.
    const dated = death || end;
    if (outcome?.ended && (outcome.counts ? dated === NO_DATE : exit === NEVER)) return 'no-end';
    const event = (outcome ? outcome.counts : death !== NO_DATE) && dated === exit;
    if (event && exit > this.today) return 'future-event';
    const [first, last] = [Math.max(start, this.from), Math.min(exit, this.to)];
    if (first <= last && ageOn(birth, last) > OLDEST) return 'too-old';
    const policy = columns.policy === undefined ? '' : String(cells[columns.policy] ?? '');
    if (policy !== '' && !this.seen.add(policy)) return 'repeated';
    this.lastNews = Math.max(this.lastNews, event ? exit : start);
    if (first > last) return undefined;
    this.exposed++;
    remembered(this.tallies, sex, () => new Tally()).add(birth, first, last, event && exit === last);
    return undefined;
  }
}
