import { SEXES } from '../mortality/table';
import { words, type Words } from '../text/language';
import { refusal, refuseIfAny, type Path, type Problem } from '../text/problem';
import { productSchema, type Loading, type Product, type Programme } from './schema';
import { checkShape } from './shape-problems';

const problemIf = (wrong: boolean, path: Path, message: Words): Problem[] => (wrong ? [{ path, message }] : []);

function repeats(items: readonly unknown[] = [], pathOf: (index: number) => Path): Problem[] {
  const keys = items.map((item) => JSON.stringify(item));
  return keys.flatMap((key, index) =>
    problemIf(
      keys.indexOf(key) < index,
      pathOf(index),
      words(`${key} is given more than once.`, `Значение ${key} указано повторно.`),
    ),
  );
}

function loadingProblems({ share = 0, structure }: Loading): Problem[] {
  const spent = (structure?.commission ?? 0) + (structure?.profit ?? 0);
  return problemIf(
    spent > share + 1e-12,
    ['loading', 'structure', structure?.commission ? 'commission' : 'profit'],
    words(
      'Commission and profit together exceed the loading.',
      'Комиссия и прибыль в сумме превышают нагрузку.',
    ),
  );
}

function programmeProblems(programme: Programme, path: Path): Problem[] {
  const { ages } = programme;
  return [
    ...problemIf(
      ages !== undefined && ages.to < ages.from,
      [...path, 'ages', 'to'],
      words('The last age is below the first.', 'Конечный возраст меньше начального.'),
    ),
    ...(['terms', 'payingTerms', 'frequencies'] as const).flatMap((list) =>
      repeats(programme[list], (index) => [...path, list, index]),
    ),
  ];
}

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
      product.programmes.map(({ id }) => id),
      (index) => ['programmes', index, 'id'],
    ),
    ...product.programmes.flatMap((programme, index) => programmeProblems(programme, ['programmes', index])),
  ]);
  return product;
}
