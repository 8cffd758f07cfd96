import { itemAt, range } from '../../numeric/lists';
import type { PricedPolicy } from '../../pricing/quote';
import { words, type Label, type Words } from '../../text/language';
import type { Flow } from '../../valuation/flow';
import { joined } from './basis-sheet';
import { address, FORMATS, live, product, total, type Sheet } from './book';
import { columnsFor, type Context } from './context';
import { amountOf, streamsOf, type Role, type Stream } from './streams';
import { isPaidAtStart } from './within-year';

// Present values at each anniversary, from the last year back: this year's payments plus v·p times the next value.

/** A column's cell at an anniversary. */
type Column = (year: number) => string;

/** A life, or two lives together. For two, the share dead by s is s·(q₁ + q₂) − s²·q₁·q₂. */
interface Curve {
  label: Words;
  p: Column;
  qs: Column[];
}

/** The columns to the right of the worked policy's results. */
export class Recursion {
  private readonly streams: { stream: Stream; worth: Column }[];
  private readonly curves: Curve[];
  private readonly years: number;

  constructor(
    private readonly context: Context,
    private readonly priced: PricedPolicy,
    private readonly place: { sheet: Sheet; top: number; nextColumn: number; anniversaries: number },
  ) {
    const streams = streamsOf(priced.tariff, priced.cover);
    const ends = streams.map(({ flow }) =>
      flow.subject === 'certain' ? flow.to : Math.min(flow.to, priced.valuation.lives.horizon),
    );
    this.years = Math.max(place.anniversaries, ...ends.map((end) => end - 1));
    for (const year of range(0, this.years)) place.sheet.set(place.top + year, 0, { value: year });
    this.curves = this.writeCurves();
    this.streams = streams.map((stream) => ({ stream, worth: this.writeStream(stream) }));
  }

  /** The value at an anniversary of all streams in a role, before anything that falls due at it. */
  worth(role: Role, year: number): string {
    const terms = this.streams.filter(({ stream }) => stream.role === role).map(({ worth }) => worth(year));
    return terms.length > 1 ? `(${total(terms)})` : total(terms);
  }

  private column(
    head: Label,
    formula: (year: number, self: Column) => string,
    format: string = FORMATS.factor,
  ): Column {
    const { sheet, top } = this.place;
    const column = this.place.nextColumn++;
    const self: Column = (year) => address(top + year, column);
    sheet.set(top - 1, column, sheet.text(head, 'head'));
    for (const year of range(0, this.years)) {
      const text = formula(year, self);
      sheet.set(
        top + year,
        column,
        Number.isNaN(Number(text)) ? live(text, format) : { value: Number(text), format },
      );
    }
    return self;
  }

  private writeCurves(): Curve[] {
    const { lives } = this.priced.policy;
    const each = lives.map((insured, at): Curve => {
      const label = lives.length > 1 ? words(`, life ${at + 1}`, `, ${at + 1}-е лицо`) : words('', '');
      const life = columnsFor(this.context, insured);
      const q = this.column(joined('q', label), (year) => life.at('q', year));
      return { label, qs: [q], p: this.column(joined('p', label), (year) => `1-${q(year)}`) };
    });
    if (each.length === 1) return each;
    const label = words(', both lives', ', оба лица');
    const p = this.column(joined('p', label), (year) => product(...each.map((it) => it.p(year))));
    return [...each, { label, p, qs: each.flatMap(({ qs }) => qs) }];
  }

  /** Cover until the last death is that of each life, less that of both together. */
  private curvesOf({ subject }: Flow): Curve[] {
    if (subject === 'second-life') return [itemAt(this.curves, 1)];
    return subject !== 'first-death' && this.priced.tariff.programme.status === 'last-death'
      ? this.curves
      : this.curves.slice(-1);
  }

  private yearValue({ pattern, subject }: Flow, { p, qs }: Curve, year: number): string {
    const { withinYear } = this.context;
    if (subject === 'certain' || isPaidAtStart(pattern)) return withinYear.ifAlive(pattern);
    const [one, other] = qs.map((q) => q(year));
    const dead = other
      ? `${withinYear.ifDead(pattern)}*(${one}+${other})-${withinYear.ifBothDead(pattern)}*${one}*${other}`
      : `${withinYear.ifDead(pattern)}*${one}`;
    return `(${total([pattern.kind === 'annuity' ? `${withinYear.ifAlive(pattern)}*${p(year)}` : '0', dead])})`;
  }

  private writeStream(stream: Stream): Column {
    const { flow, label, role } = stream;
    const { subject, dueAtYearEnd } = flow;
    const vestsAt = flow.vests ? flow.from : 0;
    const format = role === 'money' ? FORMATS.money : FORMATS.factor;
    const pays = (year: number) => flow.from <= year && year < flow.to;
    const amount = this.column(
      joined(label, words(': the year’s amount', ': размер за год')),
      (year) => (pays(year) ? amountOf(stream, year) : '0'),
      FORMATS.amount,
    );
    const curves = subject === 'certain' && vestsAt === 0 ? this.curves.slice(-1) : this.curvesOf(flow);
    const head = joined(label, words(': present value', ': современная стоимость'));
    const parts = curves.map((curve) =>
      this.column(
        curves.length > 1 ? joined(head, curve.label) : head,
        (year, self) => {
          const survives = subject === 'certain' && year >= vestsAt ? '1' : curve.p(year);
          return total([
            pays(year) ? product(amount(year), this.yearValue(flow, curve, year)) : '0',
            year < this.years ? product('v', survives, self(year + 1)) : '0',
          ]);
        },
        format,
      ),
    );
    if (parts.length === 1 && !dueAtYearEnd) return itemAt(parts, 0);
    const whole = dueAtYearEnd
      ? words(', with the payment now due', ' с очередной выплатой')
      : words(', in all', ', итого');
    return this.column(
      joined(head, whole),
      (year) =>
        total([
          ...parts.map((part, at) => (at === 2 ? `-${part(year)}` : part(year))),
          dueAtYearEnd && pays(year - 1) ? `${amount(year - 1)}/${Math.round(1 / dueAtYearEnd)}` : '0',
        ]),
      format,
    );
  }
}
