import { curveOf, type Curve, type Entrants } from '../mortality/life';
import { remembered, zeros } from '../numeric/lists';
import { ExitTable } from './exits';
import type { LivingSubject } from './flow';
import { followedBy, statusLife, type Followed } from './status';

/** The lives of many policies, a row for each, with the tables of exits that their flows follow. */
export class Cohort {
  /** A zero for each row. */
  readonly nothing: number[];
  /** Room for the worth of each year of a flow. */
  readonly worths: number[];
  private insured: ExitTable | undefined;
  private readonly others = new Map<LivingSubject, ExitTable>();
  private readonly scales = new Map<number, number[]>();

  /** No flow reaches beyond `years`. */
  constructor(
    private readonly followed: Followed<Entrants>,
    private readonly years: number,
  ) {
    this.nothing = zeros(followed.members[0]?.starts.length ?? 0);
    this.worths = zeros(years + 1);
  }

  exits(subject: LivingSubject): ExitTable {
    if (subject === 'insured') return (this.insured ??= this.tableOf(subject));
    return remembered(this.others, subject, () => this.tableOf(subject));
  }

  /** Values are for the entrants of the insured's table. This brings to them those from the table of a risk. */
  scaleOf(risk: number): number[] {
    const [insured, own] = [this.exits('insured'), this.exits(risk)];
    return remembered(this.scales, risk, () =>
      own.starts.map((_, row) => insured.after(row, 0) / own.after(row, 0)),
    );
  }

  private tableOf(subject: LivingSubject): ExitTable {
    const [members, status] = followedBy(subject, this.followed);
    const [one] = members as [Entrants];
    // Several lives share no curves, so each of their tables has one entrant to a row.
    if (this.followed.members.length === 1) return new ExitTable(one, this.years);
    const livesIn = (row: number) =>
      members.map(({ curves, starts }) => (curves[row] as Curve).years().slice(starts[row]));
    const curves = one.starts.map((_, row) => curveOf(statusLife(livesIn(row), status, this.years)));
    return new ExitTable({ curves, starts: curves.map(() => 0) }, this.years);
  }
}
