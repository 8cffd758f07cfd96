// One page for a client: what is insured, what it costs, and what is paid back on surrender.

import { describeBenefits } from '../benefits';
import type { Document } from '../document/model';
import { rich, series, type Part } from '../document/rich';
import { Writer } from '../document/writer';
import { profitYears, testOf } from '../justification/profit';
import { lastAnniversary, Reserving } from '../justification/reserves';
import { itemAt, ofYear, range, sumOf } from '../numeric/lists';
import { costOfWaiver } from '../pricing/breakdown';
import { grossPart } from '../pricing/by-risk';
import type { OfferedPolicy } from '../pricing/offer';
import { FREQUENCY_NAMES, personName, programmeName, termName } from '../product/names';
import { isDeferred } from '../product/own-terms';
import { paysOnlyAnnuity } from '../product/rate-unit';
import type { Product } from '../product/schema';
import { documentDate, duration, years } from '../text/grammar';
import { words } from '../text/language';
import { fixed, numberInBoth, percentInBoth } from '../text/numbers';
import { plainHead } from './head';
import { inFirstYear, moneyDecimals } from './justification/parts';
import { bold } from './listing';
import { money } from './money';

function writeTerms(writer: Writer, { priced: { tariff, policy, cover }, form }: OfferedPolicy): void {
  const date = (iso: string) => documentDate(iso, writer.language);
  const lives = policy.lives.map(({ sex, age }, life) => {
    const born = form.lives[life]?.born;
    const since = born ? words(`, born ${date(born)}`, `, дата рождения ${date(born)}`) : '';
    const role =
      life > 0 && tariff.programme.status === 'payer'
        ? words('Payer', 'Плательщик взносов')
        : words('Insured', 'Застрахованное лицо');
    return [role, rich`${personName(sex, age)}, ${years(age)}${since}`] as const;
  });
  const { premiumGrowth = 0 } = tariff.programme;
  const change = percentInBoth(premiumGrowth);
  const growing = premiumGrowth
    ? words(rich`, changing by ${change} a year`, rich`, с ежегодным изменением на ${change}`)
    : '';
  const lines = [
    [
      words('Programme', 'Программа'),
      rich`${programmeName(tariff.programme)}${tariff.loading.name ? ` (${tariff.loading.name})` : ''}`,
    ],
    ...lives,
    [
      tariff.programme.benefits.some(isDeferred)
        ? words('Accumulation period', 'Период накопления')
        : words('Term', 'Срок страхования'),
      rich`${cover.lifelong ? termName('life') : duration(cover.term)}${form.start ? words(`, from ${date(form.start)}`, `, с ${date(form.start)}`) : ''}`,
    ],
    [
      paysOnlyAnnuity(tariff.programme)
        ? words('Yearly annuity', 'Годовая рента')
        : words('Sum insured', 'Страховая сумма'),
      money(policy.sum, Number.isInteger(policy.sum) ? 0 : 2),
    ],
    [
      words('Premiums', 'Уплата взносов'),
      rich`${FREQUENCY_NAMES[cover.frequency]}${cover.frequency === 'single' ? '' : rich`, ${duration(cover.paying)}${growing}`}`,
    ],
  ] as const;
  for (const [name, value] of lines) note(writer, rich`${name}: ${value}`);
}

const note = (writer: Writer, text: Part): void =>
  void writer.blocks.push({ kind: 'paragraph', text: writer.line(text), leadsOn: false, indented: false });

function writePremium(writer: Writer, { priced, adjustment }: OfferedPolicy): void {
  const { tariff, premiums, parts, cover, policy } = priced;
  const gross = adjustment?.gross ?? premiums.gross;
  const shown = (value: number) => fixed(value, moneyDecimals(policy.sum), writer.language);
  const each = {
    single: words('Single premium', 'Единовременный взнос'),
    continuous: words('Premium for a year', 'Взнос за год'),
  };
  const head =
    typeof cover.frequency === 'number' ? words('One instalment', 'Один взнос') : each[cover.frequency];
  const factors = adjustment?.factors.map(({ name, factor }) => rich`${name} — ${factor}`) ?? [];
  const waiver = costOfWaiver(priced)
    ? words(' The waiver of premium is included.', ' Освобождение от уплаты взносов включено в стоимость.')
    : '';
  const adjusted = adjustment
    ? words(
        rich` With an adjustment factor of ${numberInBoth(adjustment.applied, 6)} (${series(factors, '; ')}).`,
        rich` С поправочным коэффициентом ${numberInBoth(adjustment.applied, 6)} (${series(factors, '; ')}).`,
      )
    : '';
  writer.table({
    caption: words('Benefits and the premium by risk', 'Страховые выплаты и взнос по рискам'),
    note: rich`${words('RUB.', 'В рублях.')}${waiver}${adjusted}`,
    columns: [
      { heads: [words('Insured event and benefit', 'Страховой риск и выплата')], align: 'left' },
      { heads: [rich`${head}${inFirstYear(priced)}`] },
    ],
    rows: [
      ...describeBenefits(tariff.programme, tariff.basis.risks).map((benefit, place) => [
        writer.line(benefit),
        shown(grossPart(itemAt(parts, place), premiums.net, gross)),
      ]),
      [writer.pick('Total', 'Итого'), shown(gross)].map(bold),
    ],
    dense: true,
  });
}

const [MOST_ROWS, MOST_BLOCKS] = [10, 3];

function writeSurrender(writer: Writer, product: Product, { priced, adjustment }: OfferedPolicy): void {
  const rules = priced.tariff.programme.surrender;
  const last = Math.min(Math.ceil(priced.cover.term) - 1, lastAnniversary(priced));
  if (!rules || last < 1)
    return note(
      writer,
      words('The contract has no surrender values.', 'Выкупные суммы по договору не предусмотрены.'),
    );
  const [reserving, test] = [new Reserving(priced), testOf(product)];
  const bonuses = test?.participation ? profitYears(priced, test).map(({ bonus }) => bonus) : undefined;
  const step = (year: number) =>
    last <= MOST_ROWS * MOST_BLOCKS || year <= MOST_ROWS ? 1 : last > 100 ? 10 : 5;
  const shown = range(1, last)
    .filter((year) => year % step(year) === 0 || year === last)
    .map((year) => {
      const paid = (adjustment?.applied ?? 1) * reserving.paidBefore(year);
      const value = Math.max(reserving.surrender(year), ofYear(rules.floorByYear ?? [0], year - 1) * paid);
      const figures = [paid, value, ...(bonuses ? [sumOf(bonuses.slice(0, year), (it) => it)] : [])];
      return [
        String(year),
        ...figures.map((it) => fixed(it, priced.policy.sum >= 1000 ? 0 : 4, writer.language)),
      ];
    });
  const heads = [
    words('Year', 'Год'),
    words('Paid in', 'Уплачено'),
    words('Surrender value', 'Выкупная сумма'),
    ...(bonuses ? [words('Bonus', 'Доп. доход')] : []),
  ];
  const blocks = Math.min(bonuses ? 2 : MOST_BLOCKS, Math.ceil(shown.length / MOST_ROWS));
  const height = Math.ceil(shown.length / blocks);
  const rate = percentInBoth(test?.earnedInterest ?? 0);
  const bonus = bonuses
    ? words(
        rich` The bonus is not guaranteed; it is shown so far, if ${rate} a year is earned.`,
        rich` Дополнительный доход не гарантируется; он показан нарастающим итогом при доходности ${rate} годовых.`,
      )
    : '';
  writer.table({
    caption: words('Surrender values', 'Выкупные суммы'),
    note: rich`${words('RUB, at the end of the policy year.', 'В рублях, на конец года страхования.')}${bonus}`,
    columns: range(1, blocks).flatMap(() =>
      heads.map((head, place) => ({ heads: [head], ...(place === 0 && { align: 'centre' as const }) })),
    ),
    rows: range(0, height - 1).map((row) =>
      range(0, blocks - 1).flatMap((block) => shown[block * height + row] ?? heads.map(() => '')),
    ),
    dense: true,
  });
}

export function composeQuotation(product: Product, offer: OfferedPolicy): Document {
  const writer = new Writer(product.document?.language ?? 'ru');
  const title = writer.pick(`Quotation: ${product.name}`, `Предложение по страхованию: ${product.name}`);
  const document = plainHead(writer, product, title);
  writeTerms(writer, offer);
  writePremium(writer, offer);
  writeSurrender(writer, product, offer);
  for (const warning of offer.warnings) note(writer, rich`${words('Note.', 'Внимание.')} ${warning}`);
  note(
    writer,
    words(
      'This is a calculation, not a contract or a binding offer.',
      'Расчет не является договором страхования или офертой.',
    ),
  );
  return { ...document, date: offer.form.start };
}
