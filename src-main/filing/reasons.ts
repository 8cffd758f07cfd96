// Why each assumption was chosen: the facts that the program knows, and the actuary's own reasons.

import { quotedName } from '../benefits/phrases';
import { joined } from '../document/inputs';
import { enumeration, rich } from '../document/rich';
import type { Writer } from '../document/writer';
import { survival } from '../mortality/life';
import type { Mortality } from '../mortality/model';
import type { Sex } from '../mortality/table';
import { itemAt, sumOf } from '../numeric/lists';
import { serves } from '../pricing/annuitants';
import { examplePolicy } from '../pricing/example-policy';
import { pricePolicy } from '../pricing/quote';
import { allExpenses, type Pricing } from '../pricing/tariff';
import type { Reason } from '../product/document-schema';
import { allRates } from '../product/interest';
import { LAW_NAMES, SEX_NAMES } from '../product/names';
import { REASON_TITLES, reasonsDue } from '../product/reasons';
import type { Product } from '../product/schema';
import { hasFileName, yearOf } from '../product/table-facts';
import { RULES } from '../review';
import { capitalised, labelIn, words, type Label } from '../text/language';
import { fixed, percentInBoth } from '../text/numbers';
import type { ProgrammeProof } from './check';
import { reasonBlocks } from './own-words';
import { shareSpan, wholeLoading } from './spans';

type Tabled = Pick<ProgrammeProof, 'tariff' | 'tables'>;

const expectancy = (mortality: Mortality, age: number): number => {
  let alive = 1;
  return 0.5 + sumOf(mortality.life(age), ({ p }) => (alive *= p));
};

/** For all entry ages sold: the deaths expected in the first year and the next nine, as a share of another table's. */
function deathsAgainst(own: Mortality, other: Mortality, ages: readonly number[]): number | undefined {
  const served = ages.filter((age) => serves(own, age) && serves(other, age));
  const deaths = (it: Mortality) => sumOf(served, (age) => 1 - survival(it.life(age), 10));
  return deaths(other) > 0 ? deaths(own) / deaths(other) : undefined;
}

function titleOfMortality({ origin }: Mortality): Label {
  if ('law' in origin) return LAW_NAMES[origin.law.law];
  if (origin.blend) return words('a blend of two tables', 'смесь двух таблиц');
  return origin.table.name && !hasFileName(origin.table)
    ? origin.table.name
    : words('untitled', 'без названия');
}

function writeMortalityFacts(writer: Writer, { comparison }: Pricing, programmes: readonly Tabled[]): void {
  const shown = (value: number | undefined, decimals = 1) =>
    value === undefined ? '—' : fixed(value, decimals, writer.language);
  const rows = programmes.flatMap(({ tariff, tables }) => {
    const [{ basis }, { policy, cover }] = [
      tariff,
      pricePolicy(tariff, examplePolicy(tables, tariff.loading.referenceSum)),
    ];
    const entry = itemAt(policy.lives, 0).age;
    const uses = [
      { tables: basis.mortality, age: entry, whose: '' },
      {
        tables: basis.inPayment?.mortality ?? new Map<Sex, Mortality>(),
        age: entry + cover.term,
        whose: words(', in payment', ', период выплат'),
      },
    ];
    return uses.flatMap(({ tables: models, age: wanted, whose }) =>
      [...models].map(([sex, mortality]) => {
        const age = Math.max(mortality.firstAge, Math.min(mortality.lastEntryAge, wanted));
        const other = comparison?.get(sex) ?? comparison?.get('unisex');
        const ages = whose
          ? [age]
          : [...new Set(tables.flatMap(({ rows: all }) => all.map(([first = 0]) => first)))];
        const ratio = other && deathsAgainst(mortality, other, ages);
        return [
          joined(capitalised(SEX_NAMES[sex][writer.language]), whose)[writer.language],
          labelIn(titleOfMortality(mortality), writer.language),
          String(('table' in mortality.origin && yearOf(mortality.origin.table)) || '—'),
          String(age),
          shown(expectancy(mortality, age)),
          ...(comparison
            ? [
                shown(other && serves(other, age) ? expectancy(other, age) : undefined),
                shown(ratio === undefined ? ratio : 100 * (ratio - 1)),
              ]
            : []),
        ];
      }),
    );
  });
  const others = [
    ...new Set([...(comparison?.values() ?? [])].map((it) => labelIn(titleOfMortality(it), writer.language))),
  ];
  const compared = comparison
    ? words(
        rich` It is set beside ${enumeration(others.map(quotedName))}. The last column is how many more deaths it expects in the first ten years, over all entry ages sold. An excess is a margin for benefits on death, and a shortfall for annuities and benefits on survival.`,
        rich` Для сравнения взяты данные: ${enumeration(others.map(quotedName))}. Отклонение показывает, насколько больше смертей ожидается по тарифному базису за первые десять лет страхования в сумме по всем возрастам вступления. Положительное отклонение создает запас по выплатам на случай смерти, отрицательное — по рентам и выплатам по дожитию.`,
      )
    : '';
  writer.say(
    rich`Table ${writer.nextTable} describes the mortality as it prices, with every adjustment.${compared}`,
    rich`В таблице ${writer.nextTable} дана характеристика смертности, принятой в расчете, с учетом всех поправок.${compared}`,
  );
  const years = words('Life expectancy, years', 'Ожидаемая продолжительность жизни, лет');
  writer.table({
    caption: words('The mortality used', 'Характеристика принятой смертности'),
    columns: [
      { heads: [words('Lives', 'Лица')], align: 'left' },
      { heads: [words('Table', 'Таблица')], align: 'left' },
      { heads: [words('Year', 'Год')], align: 'centre' },
      { heads: [words('Age', 'Возраст')], align: 'centre' },
      ...(comparison
        ? [
            { heads: [years, words('as priced', 'в тарифе')] },
            { heads: [years, words('compared', 'для сравнения')] },
            { heads: [words('Excess, %', 'Отклонение, %')] },
          ]
        : [{ heads: [years] }]),
    ],
    rows: [...new Map(rows.map((row) => [row.join(), row])).values()],
  });
}

function writeInterestFacts(writer: Writer, { product, tariffs }: Pricing): void {
  const rates = tariffs.flatMap(({ basis }) =>
    [basis.interest, basis.inPayment?.interest ?? []].flat().flatMap(allRates),
  );
  const earned = product.profitTest?.earnedInterest;
  const expected =
    earned === undefined
      ? ''
      : words(
          rich`; the profit test expects ${percentInBoth(earned)} to be earned`,
          rich`; ожидаемая доходность инвестиций в тесте прибыльности — ${percentInBoth(earned)}`,
        );
  writer.say(
    rich`The rates guarantee interest of ${shareSpan(rates)} a year${expected}.`,
    rich`В тарифах гарантируется доходность ${shareSpan(rates)} годовых${expected}.`,
  );
}

export function writeReasons(writer: Writer, pricing: Pricing, programmes: readonly Tabled[]): void {
  const [{ product }, loading] = [pricing, wholeLoading(programmes.flatMap(({ tables }) => tables))];
  const itemised = pricing.tariffs.some((it) => allExpenses(it).length > 0)
    ? words(', with the itemised expenses,', ' вместе с расходами по статьям')
    : '';
  const shares = product.riders?.map(({ share }) => share);
  const riders = shares?.length
    ? words(
        rich`; for the one-year riders it is ${shareSpan(shares)}`,
        rich`; по дополнительным рискам на один год — ${shareSpan(shares)}`,
      )
    : '';
  const facts: Partial<Record<Reason, () => void>> = {
    mortality: () => writeMortalityFacts(writer, pricing, programmes),
    interest: () => writeInterestFacts(writer, pricing),
    expenses: () =>
      writer.say(
        rich`The loading${itemised} takes ${loading} of the gross rate${riders}.`,
        rich`Нагрузка${itemised} составляет ${loading} брутто-ставки${riders}.`,
      ),
  };
  writer.section(words('Reasons for the assumptions', 'Обоснование допущений'));
  for (const reason of reasonsDue(product)) {
    const own = reasonBlocks(product, reason);
    if (!facts[reason] && own.length === 0) continue;
    writer.subsection(REASON_TITLES[reason]);
    facts[reason]?.();
    writer.blocks.push(...own);
  }
}

/** The findings that the actuary let stand, each with their reason. They are printed whatever is switched off. */
export function writeAccepted(writer: Writer, { document }: Product): void {
  if (!document?.accepted?.length) return;
  writer.section(words('Findings accepted by the actuary', 'Замечания, принятые актуарием'));
  for (const [place, { code, reason }] of document.accepted.entries())
    writer.item(
      `${place + 1}.`,
      rich`${RULES.find((it) => it.code === code)?.title ?? code}. ${words('Reason', 'Обоснование')}: ${reason.trim()}`,
    );
}
