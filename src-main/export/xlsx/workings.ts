import type { Cover } from '../../benefits/benefit';
import { itemAt, remembered } from '../../numeric/lists';
import { coverOf, isProblem, survivalOf, type Policy } from '../../pricing/policy';
import { policyAt, type RateTable } from '../../pricing/rate-tables';
import type { Tariff } from '../../pricing/tariff';
import { FREQUENCY_NAMES, programmeName, SEX_NAMES } from '../../product/names';
import { words, type Label, type Words } from '../../text/language';
import { joined, numbered } from './basis-sheet';
import { address, FORMATS, live, total, type Cell, type Sheet } from './book';
import { columnsFor, type Context } from './context';
import { AGE, type LifeColumns } from './lives';
import { presentValueOf } from './present-value';
import { MOMENTS, writeSecondMoments } from './second-moments';
import { streamsOf, type Role, type Stream } from './streams';

const TERM = words('Term, years', 'Срок, лет');
const PAYING = words('Paying term, years', 'Срок уплаты, лет');
const FREQUENCY = words('Premiums are paid', 'Уплата взносов');

const NOTE = words(
  'A row for each rate, for a sum insured of 1: first the present value of each benefit, of the instalments and of each expense, then the premiums that balance them.',
  'По строке на каждую ставку при страховой сумме 1: сначала современные стоимости выплат, взносов и расходов, затем уравновешивающие их ставки.',
);

/** Where a rate was worked out. */
export interface Worked {
  net: string;
  gross: string;
  margin?: string | undefined;
}

/** What all policies with the same years and frequency share. */
interface Contract {
  streams: Stream[];
  values: ((life: LifeColumns) => string)[];
  moments: ReturnType<typeof writeSecondMoments> | undefined;
}

/** A row being filled from left to right. */
class Row {
  readonly heads: Label[] = [];
  readonly cells: Cell[] = [];

  constructor(readonly number: number) {}

  put(head: Label, content: Cell | string): string {
    this.heads.push(head);
    return address(this.number, this.cells.push(typeof content === 'string' ? live(content) : content) - 1);
  }
}

const bracketed = (terms: readonly string[]): string => (terms.length > 1 ? `(${total(terms)})` : total(terms));

/** The sheet that works out a single-life programme's rates, a row each. */
export class Workings {
  private readonly sheet: Sheet;
  private readonly contracts = new Map<string, Contract>();
  private readonly rows = new Map<string, Worked>();

  constructor(
    private readonly context: Context,
    private readonly tariff: Tariff,
  ) {
    this.sheet = context.book.sheet(numbered(words('Workings', 'Расчет'), tariff), 'workings');
    this.sheet.widths.push(12, 10, 9, 10, 19, 12);
    this.sheet.say(joined(words('Workings: ', 'Расчет ставок: '), programmeName(tariff.programme)), 'title', 9);
    this.sheet.say(NOTE, 'note', 9);
    this.sheet.add();
    this.sheet.freeze(5);
  }

  ofCell(table: RateTable, cell: number): Worked {
    const variants = this.context.pricing.product.loading?.variants ?? [];
    const loading = table.variant ? `loading_${variants.indexOf(table.variant) + 1}` : 'loading';
    return this.of(policyAt(table, cell, 1), loading);
  }

  of(policy: Policy, loading = 'loading'): Worked {
    const { lives, term, paying, frequency } = policy;
    return remembered(this.rows, JSON.stringify([lives, term, paying, frequency, loading]), () =>
      this.write(policy, loading),
    );
  }

  private contractOf(cover: Cover): Contract {
    return remembered(this.contracts, JSON.stringify(cover), () => {
      const { context, tariff } = this;
      const streams = streamsOf(tariff, cover);
      const caption: Words = joined(
        TERM,
        `: ${cover.term}. `,
        PAYING,
        `: ${cover.paying}, `,
        FREQUENCY_NAMES[cover.frequency],
      );
      return {
        streams,
        values: streams.map((stream) => presentValueOf(context, stream)),
        moments: tariff.programme.safety && writeSecondMoments(context, tariff, streams, caption),
      };
    });
  }

  private write(policy: Policy, loading: string): Worked {
    const { sheet, tariff } = this;
    const insured = itemAt(policy.lives, 0);
    const valuation = survivalOf(tariff, policy.lives);
    const cover = isProblem(valuation) ? valuation : coverOf(policy, insured.age, valuation[0]?.length ?? 0);
    if (isProblem(cover)) throw new RangeError(`A printed rate has no policy: ${cover.message.en}`);
    const [life, contract] = [columnsFor(this.context, insured), this.contractOf(cover)];

    const row = new Row(sheet.rows.length);
    row.put(words('Sex', 'Пол'), sheet.text(SEX_NAMES[insured.sex]));
    row.put(AGE, { value: insured.age });
    row.put(TERM, { value: cover.term });
    row.put(PAYING, { value: cover.paying });
    row.put(FREQUENCY, sheet.text(FREQUENCY_NAMES[cover.frequency]));
    const share = row.put(words('Loading, f', 'Нагрузка, f'), live(loading, FORMATS.share));
    const places = contract.streams.map(({ label, role }, at) =>
      row.put(
        role === 'instalments' ? words('Instalment factor, K', 'Коэффициент рассрочки, K') : label,
        live(itemAt(contract.values, at)(life), role === 'money' ? FORMATS.money : FORMATS.factor),
      ),
    );
    const of = (role: Role) => places.filter((_, at) => itemAt(contract.streams, at).role === role);
    const [benefits, factor, refunds] = [bracketed(of('benefits')), total(of('instalments')), of('refunds')];
    const margin =
      contract.moments &&
      this.putMargin(
        row,
        benefits,
        factor,
        MOMENTS.map((it) => contract.moments?.(it, life) ?? ''),
      );

    const money = of('money').length > 0 ? [`${bracketed(of('money'))}/sum_insured`] : [];
    const outgo = [...of('benefits'), ...(margin ? [`${margin}*${factor}`] : []), ...of('perSum'), ...money];
    const kept = [`(1-${share})*${factor}`, ...of('perPremium'), ...refunds].join('-');
    const gross = row.put(words('Gross rate', 'Брутто-ставка'), `${bracketed(outgo)}/(${kept})`);
    const refunded = refunds.length > 0 ? [`${gross}*${bracketed(refunds)}`] : [];
    const net = row.put(
      words('Net rate', 'Нетто-ставка'),
      `${bracketed([...of('benefits'), ...refunded])}/${factor}`,
    );

    if (this.rows.size === 0)
      row.heads.forEach((head, column) => sheet.set(row.number - 1, column, sheet.text(head, 'head')));
    sheet.add(...row.cells);
    const outside = (place: string) => `'${sheet.name}'!${place}`;
    return { net: outside(net), gross: outside(gross), margin: margin && outside(margin) };
  }

  /** Solves N·m·K = z·√(N·Var(L − m·Y)) for the margin m, where L = Z − P·Y is the loss at the pure premium. */
  private putMargin(row: Row, benefits: string, factor: string, [zz, yy, zy]: string[]): string {
    const number = this.tariff.index + 1;
    const pure = row.put(words('Pure premium, P', 'Чистая нетто-ставка, P'), `${benefits}/${factor}`);
    const ofZ = row.put('Var Z', `${zz}-${benefits}^2`);
    const ofY = row.put('Var Y', `MAX(0,${yy}-${factor}^2)`);
    const ofBoth = row.put('Cov(Z, Y)', `${zy}-${benefits}*${factor}`);
    const loss = row.put('Var L, L = Z − P·Y', `MAX(0,${ofZ}-2*${pure}*${ofBoth}+${pure}^2*${ofY})`);
    const together = row.put('Cov(L, Y)', `${ofBoth}-${pure}*${ofY}`);
    const spread = row.put('z / √N', `quantile_${number}/SQRT(policies_${number})`);
    const root = `SQRT((${spread}*${together})^2+${loss}*(${factor}^2-${spread}^2*${ofY}))`;
    return row.put(
      words('Safety loading', 'Рисковая надбавка'),
      `IF(${loss}=0,0,${spread}*${loss}/(${spread}*${together}+${root}))`,
    );
  }
}
