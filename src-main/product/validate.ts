import { SEXES } from '../mortality/table';
import { sumOf } from '../numeric/lists';
import { words } from '../text/language';
import { problemIf, refusal, refuseIfAny, under, type Problem } from '../text/problem';
import { interestProblems } from './interest';
import { monthProblems } from './months';
import { basesOf } from './mortality-sources';
import { productFor } from './own-terms';
import { programmeProblems, repeats } from './programme-rules';
import { requirementProblems } from './requirement-schema';
import { riskProblems, riskUseProblems } from './risk-rules';
import { loadingProblems, repaymentProblems, saleProblems } from './sale-rules';
import { productSchema, type Product, type Programme } from './schema';
import { checkShape } from './shape-problems';
import { sizeProblems } from './size';

const basisProblems = ({ interest, mortality, risks = [] }: Programme['basis'] = {}): Problem[] => [
  ...under(['interest'], interestProblems(interest)),
  ...problemIf(
    mortality !== undefined && SEXES.every((sex) => !mortality[sex]),
    ['mortality'],
    words(
      'Give mortality for men, for women or for both sexes together (male, female, unisex).',
      'Задайте смертность для мужчин, женщин или единую для обоих полов (male, female, unisex).',
    ),
  ),
  ...under(['risks'], riskProblems(risks)),
];

const supplementProblems = ({ riders = [], adjustmentFactors = [], portfolio }: Product): Problem[] => [
  ...(portfolio?.groups ?? []).flatMap(({ causes }, index) =>
    problemIf(
      sumOf(causes, ({ probability }) => probability) > 1 + 1e-12,
      ['portfolio', 'groups', index, 'causes'],
      words(
        'The causes exclude each other, so their probabilities cannot add up to more than 1.',
        'Причины несовместны, поэтому сумма их вероятностей не может превышать 1.',
      ),
    ),
  ),
  ...riders.flatMap(({ meanClaim, meanSum }, index) =>
    problemIf(
      meanClaim > meanSum,
      ['riders', index, 'meanClaim'],
      words('The mean claim is above the mean sum insured.', 'Средняя выплата больше средней страховой суммы.'),
    ),
  ),
  ...adjustmentFactors.flatMap(({ from, to }, index) =>
    problemIf(
      to < from,
      ['adjustmentFactors', index, 'to'],
      words('The highest factor is below the lowest.', 'Наибольшее значение меньше наименьшего.'),
    ),
  ),
];

function refuseNewerFormat(data: unknown): void {
  const format = typeof data === 'object' && data !== null && 'format' in data ? data.format : undefined;
  if (typeof format !== 'number' || format <= 1) return;
  const message = words(
    `Format ${format} comes from a newer version of Tarifnik; this one reads format 1.`,
    `Формат ${format} создан более новой версией Тарифника; эта версия читает формат 1.`,
  );
  throw refusal(message, ['format']);
}

/** Turns untrusted data into a product, or explains everything that is wrong with it. */
export function validateProduct(data: unknown): Product {
  refuseNewerFormat(data);
  const product = checkShape(productSchema, data);
  const { programmes, riders = [] } = product;
  refuseIfAny([
    ...basesOf(product).flatMap(({ path, basis }) => under(path, basisProblems(basis))),
    ...under(['loading'], loadingProblems(product.loading)),
    ...repeats(
      [...programmes, ...riders].map(({ id }) => id),
      (index) =>
        index < programmes.length ? ['programmes', index, 'id'] : ['riders', index - programmes.length, 'id'],
    ),
    ...programmes.flatMap((programme, index) => {
      const own = productFor(product, programme);
      return under(
        ['programmes', index],
        [
          ...programmeProblems(programme),
          ...riskUseProblems(programme, own.basis.risks),
          ...monthProblems(programme, own.basis),
          ...saleProblems(programme, own),
          ...under(['loading'], loadingProblems(programme.loading)),
        ],
      );
    }),
    ...repaymentProblems(product),
    ...requirementProblems(product),
    ...supplementProblems(product),
    ...sizeProblems(product),
  ]);
  return product;
}
