import { composeFiling } from '../../filing';
import { checkFiling, LARGEST_GAP, placeOf, RATE_KINDS, type Filing, type Sampling } from '../../filing/check';
import { itemAt, range } from '../../numeric/lists';
import { policyAt } from '../../pricing/rate-tables';
import { preparePricing } from '../../pricing/tariff';
import { RATE_NAMES } from '../../product/names';
import { checkShape } from '../../product/shape-problems';
import { words, type Words } from '../../text/language';
import { numberInBoth } from '../../text/numbers';
import { refusal, within } from '../../text/problem';
import { readRecord } from './read';
import { checksumOf, PRODUCT_FILE, RESULTS_FILE, resultsOf, resultsSchema } from './record';

export interface Verification {
  product: string;
  version: string;
  fingerprint: string;
  /** Rates recomputed by the engine, and the cells among them recomputed by the literal formulas too. */
  rates: number;
  literalCells: number;
  differences: Words[];
  /** What was checked and what was not, in plain words. */
  statement: Words[];
}

const MOST_LISTED = 20;
const everyCell: Sampling = ({ gross }) => [
  range(0, gross.length - 1).filter((cell) => !Number.isNaN(gross[cell])),
];

function storedResults(bytes: Uint8Array) {
  let data: unknown;
  try {
    data = JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    throw refusal(words('The attachment is damaged.', 'Вложение повреждено.'));
  }
  const results = checkShape(resultsSchema, data);
  if (results.format > 1)
    throw refusal(
      words('It comes from a newer version of Tarifnik.', 'Вложение создано более новой версией Тарифника.'),
    );
  return results;
}

type Rate = number | null | undefined;
const agree = (stored: Rate, fresh: Rate): boolean =>
  typeof stored === 'number' && typeof fresh === 'number'
    ? Math.abs(stored - fresh) <= LARGEST_GAP * Math.abs(fresh) + 1e-14
    : stored === fresh;

function rateDifferences(
  stored: ReturnType<typeof storedResults>,
  fresh: ReturnType<typeof resultsOf>,
  { programmes }: Filing,
): Words[] {
  const sizes = ({ tables, riders }: typeof stored | typeof fresh) =>
    [riders.length, ...tables.flatMap(({ net, gross }) => [net.length, gross.length])].join();
  if (sizes(stored) !== sizes(fresh)) {
    return [
      words(
        'The attached results are not laid out as the attached product’s tables are.',
        'Состав вложенных результатов не соответствует таблицам вложенного продукта.',
      ),
    ];
  }
  const found: Words[] = [];
  let count = 0;
  const compare = (kind: 'net' | 'gross', was: Rate, is: Rate, place: () => Words) => {
    if (agree(was, is) || ++count > MOST_LISTED) return;
    const [where, name] = [place(), RATE_NAMES[kind]];
    found.push(
      words(
        `In ${where.en}, ${name.en}: the file has ${was ?? '—'}, and the recalculation gives ${is ?? '—'}.`,
        `Расхождение: ${where.ru}, ${name.ru}. В файле ${was ?? '—'}, пересчет дает ${is ?? '—'}.`,
      ),
    );
  };
  const layouts = programmes.flatMap(({ tariff, tables }) => tables.map((table) => ({ tariff, table })));
  for (const kind of RATE_KINDS) {
    layouts.forEach(({ tariff, table }, index) =>
      itemAt(fresh.tables, index)[kind].forEach((rate, cell) =>
        compare(kind, itemAt(stored.tables, index)[kind][cell], rate, () =>
          placeOf({ tariff, policy: policyAt(table, cell, 1) }),
        ),
      ),
    );
    fresh.riders.forEach((rider, index) =>
      compare(kind, stored.riders[index]?.[kind], rider[kind], () =>
        words(`rider "${rider.id}"`, `дополнительный риск «${rider.id}»`),
      ),
    );
  }
  return count > MOST_LISTED
    ? [...found, words(`Rates that differ, in all: ${count}.`, `Всего расходящихся ставок: ${count}.`)]
    : found;
}

function statementOf(rates: number, literalCells: number): Words[] {
  const [all, literal] = [numberInBoth(rates), numberInBoth(literalCells)];
  return [
    words(
      `Recomputed from the attached product and tables: ${all.en} rates by the engine, and those of ${literal.en} policies also by the literal formulas, to one part in a billion. The fingerprint and the checksum of the pages were compared too.`,
      `По вложенным продукту и таблицам пересчитано ставок: ${all.ru}; договоров, для которых они проверены также буквальным вычислением формул: ${literal.ru}. Допустимое относительное расхождение — одна миллиардная. Сверены отпечаток исходных данных и контрольная сумма страниц.`,
    ),
    words(
      'This is a recalculation, not a signature. It does not show who made the file or that its assumptions are sound, and anyone can make another that passes: compare the fingerprint with the one on the signed copy.',
      'Это пересчет, а не подпись. Он не подтверждает ни авторство файла, ни обоснованность допущений, и другой файл, проходящий проверку, может создать кто угодно: сверьте отпечаток с указанным на подписанном экземпляре.',
    ),
  ];
}

/** Recalculates a PDF from the data inside it. `all` takes every cell through the literal formulas, not a spread. */
export async function verifyPdf(bytes: Uint8Array, all = false): Promise<Verification> {
  const { product, results, pages } = await readRecord(bytes);
  const stored = within([RESULTS_FILE], () => storedResults(results));
  const filing = within([PRODUCT_FILE], () => composeFiling(preparePricing(product, new Map())));
  const fresh = resultsOf(product, filing, stored.version);
  const { cells: literalCells } = checkFiling(filing, all ? everyCell : undefined);
  const { checksum, ...summed } = stored;
  const differences = [
    ...(fresh.fingerprint === stored.fingerprint
      ? []
      : [
          words(
            `The attached product has been changed: its fingerprint is ${fresh.fingerprint}, and the filing was made with ${stored.fingerprint}.`,
            `Вложенный продукт изменен: его отпечаток ${fresh.fingerprint}, а документ создан с отпечатком ${stored.fingerprint}.`,
          ),
        ]),
    ...rateDifferences(stored, fresh, filing),
    ...(checksumOf(summed, pages) === checksum
      ? []
      : [
          words(
            'The pages or the attached results have been changed since the file was written. A stamp added to a page counts as a change.',
            'После создания файла изменены его страницы или вложенные результаты. Изменением считается и штамп, добавленный на страницу.',
          ),
        ]),
  ];
  const rates =
    2 *
    (fresh.riders.length +
      fresh.tables.reduce((total, { gross }) => total + gross.filter((rate) => rate !== null).length, 0));
  return {
    product: product.name,
    version: stored.version,
    fingerprint: fresh.fingerprint,
    rates,
    literalCells,
    differences,
    statement: statementOf(rates, literalCells),
  };
}
