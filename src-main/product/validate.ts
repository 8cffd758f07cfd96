import { SEXES } from '../mortality/table';
import { sumOf } from '../numeric/lists';
import { words } from '../text/language';
import { problemIf, refusal, refuseIfAny, under, type Problem } from '../text/problem';
import type { Loading } from './loading-schema';
import { monthProblems } from './months';
import { programmeProblems, repeats } from './programme-rules';
import { riskProblems, riskUseProblems } from './risk-rules';
import { productSchema, type Product } from './schema';
import { checkShape } from './shape-problems';
import { sizeProblems } from './size';

function loadingProblems({ share, shareByYear, variants, structure }: Loading): Problem[] {
  const spent = (structure?.commission ?? 0) + (structure?.profit ?? 0);
  return [
    ...problemIf(
      spent > (share ?? 0) + 1e-12,
      ['loading', 'structure', structure?.commission ? 'commission' : 'profit'],
      words(
        'Commission and profit together exceed the loading.',
        'Комиссия и прибыль в сумме превышают нагрузку.',
      ),
    ),
    ...problemIf(
      !!shareByYear && (share !== undefined || !!variants?.length),
      ['loading', 'shareByYear'],
      words(
        'A share by year replaces the single share and its variants; give one or the other.',
        'Доля по годам заменяет единую долю и ее варианты; задайте что-то одно.',
      ),
    ),
    ...repeats(
      variants?.map(({ name }) => name),
      (index) => ['loading', 'variants', index, 'name'],
    ),
  ];
}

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
    ...problemIf(
      SEXES.every((sex) => !product.basis.mortality[sex]),
      ['basis', 'mortality'],
      words(
        'Give mortality for men, for women or for both sexes together (male, female, unisex).',
        'Задайте смертность для мужчин, женщин или единую для обоих полов (male, female, unisex).',
      ),
    ),
    ...loadingProblems(product.loading ?? {}),
    ...repeats(
      [...programmes, ...riders].map(({ id }) => id),
      (index) =>
        index < programmes.length ? ['programmes', index, 'id'] : ['riders', index - programmes.length, 'id'],
    ),
    ...under(['basis', 'risks'], riskProblems(product.basis.risks ?? [])),
    ...programmes.flatMap((programme, index) =>
      under(
        ['programmes', index],
        [
          ...programmeProblems(programme),
          ...riskUseProblems(programme, product.basis.risks),
          ...monthProblems(programme, product.basis),
        ],
      ),
    ),
    ...supplementProblems(product),
    ...sizeProblems(product),
  ]);
  return product;
}
