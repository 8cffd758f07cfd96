// What the terms of sale must satisfy: loadings, an annuity's own basis, and early repayment.

import { SEXES } from '../mortality/table';
import { isSameData } from '../text/canonical';
import { words } from '../text/language';
import { problemIf, under, type Problem } from '../text/problem';
import type { BenefitOf } from './benefit-schema';
import { isByYear } from './interest';
import type { Loading } from './loading-schema';
import { paysMonthly } from './months';
import { SEX_NAMES } from './names';
import { annuityBasisOf, annuityWithBasis, coversLoan, productFor } from './own-terms';
import { repeats } from './programme-rules';
import { usesRisks } from './risk-use';
import type { Product, Programme } from './schema';

const overspent = ({ share = 0, structure }: Pick<Loading, 'share' | 'structure'>): Problem[] =>
  problemIf(
    (structure?.commission ?? 0) + (structure?.profit ?? 0) > share + 1e-12,
    ['structure', structure?.commission ? 'commission' : 'profit'],
    words(
      'Commission and profit together exceed the loading.',
      'Комиссия и прибыль в сумме превышают нагрузку.',
    ),
  );

/** Paths are relative to the loading. */
export function loadingProblems(loading: Loading = {}): Problem[] {
  const { share, shareByYear, variants = [] } = loading;
  return [
    ...overspent(loading),
    ...variants.flatMap((variant, index) => under(['variants', index], overspent(variant))),
    ...problemIf(
      !!shareByYear && (share !== undefined || variants.length > 0),
      ['shareByYear'],
      words(
        'A share by year replaces the single share and its variants; give one or the other.',
        'Доля по годам заменяет единую долю и ее варианты; задайте что-то одно.',
      ),
    ),
    ...repeats(
      variants.map(({ name }) => name),
      (index) => ['variants', index, 'name'],
    ),
  ];
}

function annuityProblems(
  annuity: BenefitOf<'annuity'>,
  programme: Programme,
  basis: Product['basis'],
): Problem[] {
  const { basis: own, start, settlement, perYear } = annuity;
  const shared = annuityBasisOf(programme);
  const missing = SEXES.find((sex) => own?.mortality && basis.mortality[sex] && !own.mortality[sex]);
  return [
    ...problemIf(
      own !== undefined && start !== 'term-end',
      ['basis'],
      words(
        'Only an annuity that starts at the term’s end has a basis of its own. Give the programme this basis instead.',
        'Собственный базис бывает только у ренты, начинающейся по окончании срока. Задайте этот базис для всей программы.',
      ),
    ),
    ...problemIf(
      start === 'term-end' && !isSameData(own ?? {}, shared ?? {}),
      ['basis'],
      words(
        'The deferred annuities of a programme share one basis in payment. Give each the same, or file them as separate programmes.',
        'У отложенных рент одной программы общий базис периода выплат. Задайте его одинаковым или разнесите ренты по разным программам.',
      ),
    ),
    ...problemIf(
      settlement === true && perYear !== 'continuous' && isByYear(own?.interest ?? basis.interest),
      ['settlement'],
      words(
        'A settlement at death cannot be combined with interest by policy year. Remove it, or give the annuity one rate.',
        'Перерасчет при смерти нельзя сочетать с нормой доходности, заданной по годам. Уберите его или задайте для ренты единую ставку.',
      ),
    ),
    ...problemIf(
      !!own?.mortality && programme.status !== undefined,
      ['basis', 'mortality'],
      words(
        'An annuity’s own mortality cannot be combined with several lives. Remove it; its own interest can stay.',
        'Собственную смертность ренты нельзя сочетать со страхованием нескольких лиц. Уберите ее; собственную норму доходности можно оставить.',
      ),
    ),
    ...problemIf(
      usesRisks(programme) && Object.values(own?.mortality ?? {}).some((it) => 'law' in it),
      ['basis', 'mortality'],
      words(
        'In a programme with risks, an annuity’s own mortality must be a table, not a law.',
        'В программе с рисками собственная смертность ренты задается таблицей, а не законом.',
      ),
    ),
    ...(missing
      ? [
          {
            path: ['basis', 'mortality'],
            message: words(
              `The annuity’s mortality lacks "${missing}", which the programme insures.`,
              `В смертности периода выплат нет «${missing}» (${SEX_NAMES[missing].ru}), хотя программа страхует таких лиц.`,
            ),
          },
        ]
      : []),
  ];
}

/** `product` is as the programme sees it. Paths are relative to the programme. */
export const saleProblems = (programme: Programme, { basis }: Product): Problem[] => [
  ...programme.benefits.flatMap((benefit, index) =>
    benefit.kind === 'annuity' ? under(['benefits', index], annuityProblems(benefit, programme, basis)) : [],
  ),
  ...problemIf(
    programme.safety !== undefined && annuityWithBasis(programme) >= 0,
    ['safety'],
    words(
      'The safety loading cannot be combined with an annuity’s own basis. Remove it, and put the margin into that basis.',
      'Рисковую надбавку нельзя сочетать с собственным базисом ренты. Уберите надбавку и заложите запас в этот базис.',
    ),
  ),
];

export function repaymentProblems(product: Product): Problem[] {
  if (!product.profitTest?.earlyRepayment) return [];
  const [path, loans] = [['profitTest', 'earlyRepayment'], product.programmes.filter(coversLoan)];
  const unfit = loans.find((programme) => {
    const { basis } = productFor(product, programme);
    const plain = programme.benefits.every(({ kind }) => kind === 'death' || kind === 'event');
    return !plain || !paysMonthly(basis) || basis.instalmentMethod === 'woolhouse';
  });
  if (unfit) {
    const message = words(
      `Early repayment is followed month by month, so the programme "${unfit.id}" needs claims paid at least monthly, instalments valued exactly, and only benefits on death or on a risk.`,
      `Досрочное погашение учитывается помесячно, поэтому в программе «${unfit.id}» выплаты должны производиться не реже раза в месяц, взносы — оцениваться точно, а выплатами могут быть только суммы на случай смерти и по рискам.`,
    );
    return [{ path, message }];
  }
  return problemIf(
    loans.length === 0,
    path,
    words(
      'No programme insures a loan’s balance, so nothing can be repaid early. Remove this, or use "lapses".',
      'Ни в одной программе не страхуется остаток кредита, и досрочно погашать нечего. Уберите это поле или задайте расторжения ("lapses").',
    ),
  );
}
