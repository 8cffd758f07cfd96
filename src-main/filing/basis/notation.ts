import { kindOf } from '../../benefits';
import { rich, series } from '../../document/rich';
import type { Meaning, Writer } from '../../document/writer';
import { symbol } from '../../formula/expression';
import { g, m, n, omega, S, survivalTo, t, x } from '../../formula/symbols';
import { itemAt } from '../../numeric/lists';
import type { Pricing } from '../../pricing/tariff';
import type { AgeRule } from '../../product/age-rules';
import type { Basis } from '../../product/basis';
import type { Benefit } from '../../product/benefit-schema';
import { BENEFIT_NAMES } from '../../product/names';
import { isDeferred } from '../../product/own-terms';
import { inBoth, words, type Language } from '../../text/language';
import { relevanceOf, type Relevance } from './relevance';
import { riskIndicesOf } from './risk-symbols';
import { styleOf } from './style';

const AGE_MEANINGS: Record<AgeRule, [string, string]> = {
  'last-birthday': [
    'the age of the insured, in whole years, when the contract is made',
    'возраст застрахованного (полных лет) на дату заключения договора',
  ],
  'nearest-birthday': [
    'the age of the insured at the birthday nearest to the start of the contract',
    'возраст застрахованного на день рождения, ближайший к дате начала страхования',
  ],
  'calendar-year': [
    'the age of the insured: the year in which the contract starts less the year of birth',
    'возраст застрахованного: разность года начала страхования и года рождения',
  ],
};

function meanings(
  benefits: readonly Benefit[],
  { ageRule = 'last-birthday' }: Basis,
  probabilities: boolean,
  relevant: Relevance,
): Meaning[] {
  const deferred = benefits.some(isDeferred)
    ? words('; for a deferred annuity, the accumulation period', '; для отложенной ренты — период накопления')
    : '';
  const annuity = benefits.some(({ kind }) => kind.endsWith('annuity'))
    ? words(
        '; an annuity’s yearly amount is expressed in terms of it',
        '; через нее выражается и годовой размер ренты',
      )
    : '';
  const inMonths = relevant.months
    ? words(' (a term in months is divided by 12)', ' (срок в месяцах делится на 12)')
    : '';
  const all: (Meaning | false)[] = [
    [x, ...AGE_MEANINGS[ageRule]],
    [
      n,
      rich`the term of insurance, in years${inMonths}${deferred}`,
      rich`срок страхования, лет${inMonths}${deferred}`,
    ],
    relevant.payingTerm && [
      g,
      rich`the premium paying term, in years; it does not exceed ${n}`,
      rich`срок уплаты взносов, лет; не превышает ${n}`,
    ],
    relevant.instalments && [
      m,
      'the number of instalments a year: 1 yearly, 2 half-yearly, 4 quarterly, 12 monthly',
      rich`число взносов в год: 1 — ежегодно, 2 — раз в полгода, 4 — ежеквартально, 12 — ежемесячно`,
    ],
    [S, rich`the sum insured${annuity}`, rich`страховая сумма${annuity}`],
    [omega, 'the limiting age, to which nobody survives', 'предельный возраст, до которого никто не доживает'],
    probabilities && [
      survivalTo,
      rich`the probability that a person aged ${x} survives ${t} years`,
      rich`вероятность того, что лицо в возрасте ${x} проживет еще ${t} лет`,
    ],
  ];
  return all.filter((it) => it !== false);
}

const benefitsIn = ({ product }: Pricing): Benefit[] => product.programmes.flatMap((it) => it.benefits);

/** What each abbreviation in a rate's upper right index stands for. */
function riskKey(groups: readonly Pricing[], language: Language) {
  const benefits = groups.flatMap(benefitsIn);
  const kinds = new Map(
    benefits.filter(({ kind }) => kind !== 'event').map((benefit) => [benefit.kind, kindOf(benefit).risk]),
  );
  const entries = [...kinds].map(([kind, risk]) => {
    const name = inBoth((language) => BENEFIT_NAMES[kind][language].toLowerCase());
    return words(rich`“${risk}” for ${name}`, rich`«${risk}» — ${name}`);
  });
  const paid = groups.flatMap((group) =>
    riskIndicesOf(group.basis.risks, language).flatMap((index, place) => {
      const { id, name } = itemAt(group.basis.risks, place);
      return benefitsIn(group).some((it) => it.kind === 'event' && it.risk === id) ? { index, name } : [];
    }),
  );
  // An index that stands for two risks is explained by each programme's own basis.
  const events = paid
    .filter(({ index }, place) => paid.findIndex((it) => it.index === index) === place)
    .filter(({ index, name }) => paid.every((it) => it.index !== index || it.name === name))
    .map(({ index, name }) =>
      words(rich`“${index}” for the risk “${name}”`, rich`«${index}» — риск «${name}»`),
    );
  return series([...entries, ...events], ', ');
}

export function writeNotation(writer: Writer, groups: readonly Pricing[]): void {
  const each = groups.map(relevanceOf);
  const some = (key: keyof Relevance) => each.some((it) => it[key]);
  const relevant = {
    ...itemAt(each, 0),
    months: some('months'),
    payingTerm: some('payingTerm'),
    instalments: some('instalments'),
  };
  const probabilities = groups.some((it) => styleOf(it).probabilities || it.basis.inPayment?.mortality);
  writer.subsection(words('Notation', 'Обозначения'));
  writer.say(rich`The formulas use these symbols:`, rich`В формулах используются следующие обозначения:`);
  writer.legend('', meanings(groups.flatMap(benefitsIn), itemAt(groups, 0).basis, probabilities, relevant));
  const [E, P, risks] = [symbol('E'), symbol('P'), riskKey(groups, writer.language)];
  const paidOverTime = relevant.payingTerm
    ? words(rich`, and ${P} an instalment rate`, rich`, буквой ${P} — ставка при уплате в рассрочку`)
    : '';
  const perInstalment = relevant.instalments
    ? words(
        rich` An instalment rate is the amount of one instalment, not the total for a year.`,
        rich` Ставка при уплате в рассрочку — это размер одного взноса, а не сумма взносов за год.`,
      )
    : '';
  writer.say(
    rich`${E} denotes a single-premium rate${paidOverTime}. The right superscript names the benefit (${risks}), the left
    one says whether the rate is net or gross, and the subscripts give the term and the age.${perInstalment} The formulas
    give each rate for the whole sum insured ${S}.`,
    rich`Буквой ${E} обозначается единовременная ставка${paidOverTime}. Правый верхний индекс указывает риск (${risks}),
    левый верхний — вид ставки (нетто или брутто), нижние — сроки и возраст.${perInstalment} В формулах ставки записаны
    в расчете на всю страховую сумму ${S}.`,
  );
}
