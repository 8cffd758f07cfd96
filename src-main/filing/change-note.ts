// For the director: what changed in a product, and how its rates moved.

import type { Document } from '../document/model';
import { rich, type Part } from '../document/rich';
import { Writer } from '../document/writer';
import { itemAt } from '../numeric/lists';
import { columnHeads, fullTableTitle } from '../pricing/column-heads';
import { exampleCell } from '../pricing/example-policy';
import type { Comparison, Movement } from '../pricing/movements';
import { moveText, spanOfMoves, spanText } from '../pricing/side-by-side';
import { rateFormatOf } from '../product/defaults';
import { rateUnit } from '../product/rate-unit';
import type { Product } from '../product/schema';
import { words, type Label } from '../text/language';
import { fixed } from '../text/numbers';
import { plainHead, writeSignature } from './head';
import { writeHeatMap } from './heat-map';

/** How the note names each of the two. */
export interface Edition {
  name: Label;
  fingerprint: string;
}

const nameOf = ({ programme, table }: Movement): Part => rich`${programme}: ${fullTableTitle(table)}`;
const LONGEST_VALUE = 400;

function writeSummary(writer: Writer, { span, added, withdrawn, movements, riders }: Comparison): void {
  writer.section(words('Summary', 'Основные результаты'));
  if (span.count === 0)
    writer.say(rich`The two have no rate in common.`, rich`Общих ставок у этих редакций нет.`);
  else if (span.moved === 0)
    writer.say(
      rich`None of the ${span.count} gross rates that both have has changed.`,
      rich`Брутто-ставки, общие для обеих редакций (всего ${span.count}), не изменились.`,
    );
  else
    writer.say(
      rich`Of the ${span.count} gross rates that both have, ${span.moved} changed: ${spanText(span)} of the earlier rate.`,
      rich`Сопоставлено брутто-ставок: ${span.count}, из них изменилось: ${span.moved}. Изменение составляет ${spanText(span)} к прежней ставке.`,
    );
  if (added + withdrawn > 0)
    writer.say(
      rich`Rates added to the tables: ${added}; withdrawn from them: ${withdrawn}.`,
      rich`Добавлено ставок в таблицы: ${added}; исключено: ${withdrawn}.`,
    );
  if (span.moved === 0) return;
  const lines = [
    ...movements.map((it) => [nameOf(it), spanOfMoves(it.moves)] as const),
    ...riders.map(({ name, move }) => [name, spanOfMoves([move])] as const),
  ];
  const change = words('Change', 'Изменение');
  writer.table({
    caption: words('Change in the gross rates', 'Изменение брутто-ставок'),
    note: words(
      'The mean is over the table’s cells, not over sales.',
      'Среднее взято по ячейкам таблицы, без учета структуры продаж.',
    ),
    columns: [
      { heads: [words('Table', 'Таблица')], align: 'left' },
      { heads: [words('Rates', 'Ставок')] },
      ...[words('from', 'от'), words('to', 'до'), words('mean', 'в среднем')].map((it) => ({
        heads: [change, it],
      })),
    ],
    rows: lines.map(([name, { count, least, most, mean }]) => [
      writer.line(name),
      String(count),
      ...[least, most, mean].map((it) => moveText(it)[writer.language]),
    ]),
  });
}

function writeInputs(writer: Writer, { changes }: Comparison): void {
  writer.section(words('Inputs', 'Исходные данные'));
  if (changes.length === 0)
    return writer.say(rich`No input has changed.`, rich`Исходные данные не изменились.`);
  const cut = (text: string) =>
    (text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text).replace(/\s*\n\s*/g, ' ');
  writer.table({
    caption: words('Inputs that changed', 'Изменившиеся исходные данные'),
    columns: [words('Input', 'Параметр'), words('Before', 'Было'), words('After', 'Стало')].map((it) => ({
      heads: [it],
      align: 'left',
    })),
    rows: changes.map(({ field, before, after }) =>
      [field, before, after].map((it) => cut(it[writer.language])),
    ),
  });
}

function writeMovement(writer: Writer, movement: Movement, product: Product, largest: number): void {
  const { table, earlier, moves } = movement;
  const [format, { least, most }] = [rateFormatOf(product.document), spanOfMoves(moves)];
  const { cell } = exampleCell([{ ...table, gross: moves }]);
  const { group, label } = itemAt(columnHeads(table.columns), cell % table.columns.length);
  const ages = itemAt(table.rows, Math.floor(cell / table.columns.length)).join('/');
  const [was, is] = [earlier, table.gross].map((it) =>
    fixed(format.per * itemAt(it, cell), format.decimals, writer.language),
  );
  const example = rich`${ages} (${group[writer.language].toLowerCase()}, ${label})`;
  const unit = rateUnit(format, product.programmes[table.programme]);
  const extremes = new Set([least, most]);
  writeHeatMap(writer, {
    caption: rich`${nameOf(movement)}${words(', change, %', ', изменение, %')}`,
    note: words(
      rich`Change in the gross rate, per cent of the earlier one; a rise is red, and a dash has no earlier or no later rate. At age ${example} the rate was ${was ?? ''} and is ${is ?? ''}, ${unit}.`,
      rich`Изменение брутто-ставки в процентах к прежней; рост выделен красным, прочерк — ставки нет хотя бы в одной из редакций. Например, для возраста ${example} ставка ${unit} была ${was ?? ''}, стала ${is ?? ''}.`,
    ),
    table,
    shares: moves,
    decimals: 2,
    tint: (move) => -move / largest || 0,
    isNotable: (move) => extremes.delete(move),
  });
}

/** `product` is the later one, with its decimals stated. */
export function composeChangeNote(
  product: Product,
  comparison: Comparison,
  editions: Record<'before' | 'after', Edition>,
): Document {
  const writer = new Writer(product.document?.language ?? 'ru');
  const title = writer.pick(
    `Note of changes\nto the product “${product.name}”`,
    `Справка об изменениях\nпо продукту «${product.name}»`,
  );
  const document = plainHead(writer, product, title);
  for (const [side, role] of [
    ['before', words('Earlier', 'Прежняя редакция')],
    ['after', words('Later', 'Новая редакция')],
  ] as const) {
    const { name, fingerprint } = editions[side];
    writer.say(
      rich`${role}: ${name}. Fingerprint: ${fingerprint}.`,
      rich`${role}: ${name}. Отпечаток: ${fingerprint}.`,
    );
  }
  writeSummary(writer, comparison);
  writeInputs(writer, comparison);
  const moved = comparison.movements.filter(({ moves }) => spanOfMoves(moves).moved > 0);
  if (moved.length > 0) {
    writer.section(words('Changes by age and term', 'Изменение ставок по возрастам и срокам'));
    writer.say(
      rich`A long table shows round ages, the first and the last, and those with the least and the greatest change.`,
      rich`В длинных таблицах приведены круглые и крайние возрасты, а также возрасты с наименьшим и наибольшим изменением.`,
    );
  }
  for (const it of moved)
    writeMovement(writer, it, product, Math.max(-comparison.span.least, comparison.span.most));
  // The date in the product is that of its filing, not of this note.
  writeSignature(writer, {
    ...product,
    document: { actuary: { ...product.document?.actuary, date: undefined } },
  });
  return document;
}
