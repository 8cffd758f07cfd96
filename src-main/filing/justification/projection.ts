import { dependsOnPremium } from '../../benefits';
import { rich } from '../../document/rich';
import type { Meaning, Writer } from '../../document/writer';
import { add, at, cases, multiply, subtract, symbol, when } from '../../formula/expression';
import { i, p } from '../../formula/symbols';
import { projectionOf, type ProjectedYear } from '../../justification/projection';
import { endOf } from '../../pricing/breakdown';
import type { PricedPolicy } from '../../pricing/quote';
import type { Benefit } from '../../product/benefit-schema';
import { isByYear } from '../../product/interest';
import { annuityBasisOf, productFor } from '../../product/own-terms';
import { placeOfRisk } from '../../product/risk-use';
import type { Product } from '../../product/schema';
import { inBoth, listed, words, type Words } from '../../text/language';
import {
  claimsOf,
  column,
  curve,
  headOf,
  periodGrowth,
  SHORT_PERIOD,
  span,
  writeByYear,
  type JustificationPart,
  type Subject,
} from './parts';

const title = words('Cash flows and the cohort’s fund', 'Денежные потоки и фонд группы договоров');
const COHORT = 1000;

const ofYear = (base: string) => symbol({ base, lowerRight: [p] }, p);
const [premiums, expenses, benefits, fund] = [ofYear('Π'), ofYear('X'), ofYear('B'), ofYear('F')];

const yearsRate = ofYear('i');

/** Some policy's rate of interest changes in its course. */
const ratesVary = (product: Product): boolean =>
  product.programmes.some(
    (it) => isByYear(productFor(product, it).basis.interest) || annuityBasisOf(it)?.interest !== undefined,
  );

function explain(writer: Writer, product: Product, broken: boolean): void {
  const varying: Meaning[] = ratesVary(product)
    ? [[yearsRate, 'the pricing rate of interest in that year', 'тарифная норма доходности в этом году']]
    : [];
  writer.say(
    rich`The premium can be checked without the formulas above. Let ${COHORT} identical contracts be issued at once, and let experience
    follow the pricing basis. Their fund starts empty, and at the end of policy year ${p} it is`,
    rich`Размер взноса можно проверить, не обращаясь к выведенным формулам. Пусть одновременно заключено ${COHORT} одинаковых договоров и
    все допущения тарифного базиса выполняются в точности. В начале страхования фонд этих договоров равен нулю, а на конец ${p}-го года он составляет`,
  );
  writer.equation(
    fund,
    cases(
      [when(p, '=', 0, 0)],
      subtract(
        add(
          multiply(at(fund, subtract(p, 1)), periodGrowth(varying.length > 0 ? yearsRate : i, broken)),
          premiums,
        ),
        expenses,
        benefits,
      ),
    ),
    ...varying,
    [premiums, 'the year’s gross premiums', 'брутто-взносы за год'],
    [
      expenses,
      'the year’s loading and expenses, with any safety loading',
      'нагрузка, расходы и надбавки сверх чистого нетто-взноса за год',
    ],
    [benefits, 'the year’s benefits', 'выплаты за год'],
  );
  writer.say(
    rich`Each payment is accumulated with interest to the end of its year. If the premium is right, the last payment leaves the fund at zero.`,
    rich`Каждый платеж учитывается с процентами, начисленными до конца года. Если взнос рассчитан верно, после последней выплаты фонд равен нулю.`,
  );
  if (broken) writer.say(SHORT_PERIOD);
}

/** The head of all that is not paid on death. */
function otherBenefits({ tariff: { programme, basis } }: PricedPolicy): Words {
  const isOnDeath = (it: Benefit) =>
    it.kind === 'death' ||
    dependsOnPremium(it) ||
    (it.kind === 'event' && basis.risks[placeOfRisk(basis.risks, it.risk)]?.kind === 'cause');
  const heads: Partial<Record<Benefit['kind'], Words>> = {
    survival: words('on survival', 'по дожитию'),
    'fixed-date': words('at the fixed date', 'к сроку'),
    event: words('on other risks', 'по другим рискам'),
  };
  const names = programme.benefits
    .filter((it) => !isOnDeath(it))
    .map(({ kind }) => heads[kind] ?? words('as an annuity', 'в виде ренты'));
  return inBoth((language) => listed([...new Set(names.map((it) => it[language]))], language));
}

function report(subject: Subject) {
  const { writer, priced } = subject;
  const years = projectionOf(priced);
  const of = (key: keyof ProjectedYear, scale = COHORT) => years.map((year) => scale * (year[key] ?? NaN));
  const decimals = priced.policy.sum >= 1000 ? 0 : 3;
  const paid = words(rich`Benefits ${benefits}`, rich`Выплаты ${benefits}`);
  if (!subject.inFull)
    writer.say(
      rich`Figure ${writer.nextFigure} and Table ${writer.nextTable} follow the fund year by year.`,
      rich`Движение фонда по годам показано на рисунке ${writer.nextFigure} и в таблице ${writer.nextTable}.`,
    );
  writer.figure(words('The cohort’s cash flow and fund', 'Денежный поток и фонд группы договоров'), {
    kind: 'plot',
    xLabel: writer.pick('Policy year', 'Год страхования'),
    yLabel: writer.pick('RUB thousand', 'тыс. руб.'),
    series: [
      ...curve(
        writer.pick('Premiums less outgo', 'Взносы за вычетом выплат и расходов'),
        'bars',
        of('netFlow', COHORT / 1000),
        1,
      ),
      ...curve(writer.pick('Fund', 'Фонд'), 'line', of('fund', COHORT / 1000), 1),
    ],
  });
  writeByYear(
    subject,
    words(rich`The fund of ${COHORT} contracts`, rich`Движение фонда группы из ${COHORT} договоров`),
    { head: p, first: 1 },
    [
      {
        heads: [words('In force at the start', 'Договоров на начало года')],
        values: of('inForce'),
        decimals: 2,
      },
      {
        heads: headOf(premiums, 'Premiums', 'Взносы'),
        values: of('premiums'),
        decimals,
      },
      {
        heads: headOf(expenses, 'Expenses', 'Расходы'),
        values: of('expenses'),
        decimals,
      },
      { heads: [paid, words('on death', 'по случаям смерти')], values: of('deathBenefits'), decimals },
      { heads: [paid, otherBenefits(priced)], values: of('otherBenefits'), decimals },
      { heads: headOf(fund, 'Fund', 'Фонд'), values: of('fund'), decimals },
      {
        heads: [words('Fund per contract in force', 'Фонд на действующий договор')],
        values: years.map(({ assetShare }) => assetShare),
      },
    ],
    words('RUB', 'В рублях'),
  );
  const { discounting } = priced.valuation;
  const rateIn = (year = 1) => Math.expm1(discounting.inYear(year - 1).force);
  const growth = years.reduce((total, _, year) => total * Math.max(1, 1 + rateIn(year + 1)), 1);
  return claimsOf(
    subject,
    title,
    [
      [i, rateIn()],
      [yearsRate, rateIn],
      [span, endOf(priced)],
      [premiums, column(of('premiums', 1), 1)],
      [expenses, column(of('expenses', 1), 1)],
      [
        benefits,
        column(
          years.map((year) => year.deathBenefits + year.otherBenefits),
          1,
        ),
      ],
    ],
    [...of('fund', 1).map((value, year) => [at(fund, year + 1), value] as const), [at(fund, years.length), 0]],
  ).map((claim) => ({ ...claim, unit: (claim.unit ?? 1) * growth }));
}

export const projectionPart: JustificationPart = { title, explain, report };
