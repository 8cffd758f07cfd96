import { heaviness } from '../../mortality/plausibility';
import { itemAt, lastOf, sumOf } from '../../numeric/lists';
import { words, type Words } from '../../text/language';
import { refusal } from '../../text/problem';
import type { Block } from '../finding/block';
import type { Candidate } from '../finding/candidates';
import type { CandidateColumn } from '../finding/columns';
import { firstOf, unitIn, UNITS, type Quantity, type Unit } from '../finding/vocabulary';
import { Question } from './answers';
import { given, type Figures } from './figures';

// What a column holds, and in what unit, where its header does not say.

const fallingShare = (values: readonly number[]): number =>
  sumOf(values.slice(1), (value, index) => Number(value <= itemAt(values, index))) /
  Math.max(1, values.length - 1);

const isRadix = (value: number, tolerance = 0): boolean =>
  value >= 1 && Math.abs(value / 10 ** Math.round(Math.log10(value)) - 1) <= tolerance;

const looksLikeSurvivors = (values: readonly number[]): boolean =>
  values.length > 2 &&
  fallingShare(values) >= 0.9 &&
  lastOf(values) < itemAt(values, 0) &&
  values.slice(0, 5).some((value) => isRadix(value));

function isContradicted(quantity: Quantity | undefined, values: readonly number[]): boolean {
  const rises = values.length > 2 && fallingShare(values) < 0.5;
  if (quantity === 'lx' || quantity === 'px') return rises;
  return quantity === 'dx' ? rises && values.every((value) => value <= 1) : looksLikeSurvivors(values);
}

export function quantityOf(
  { block }: Candidate,
  column: CandidateColumn,
  figures: Figures,
): { quantity: Quantity; remark?: Words } {
  const values = given(figures);
  const quantity = column.byName && isContradicted(column.quantity, values) ? undefined : column.quantity;
  const survivors = looksLikeSurvivors(values);
  if ((quantity === 'qx' || quantity === 'mx') && survivors && itemAt(values, 0) > 1) {
    const text = words(
      `The column is headed ${quantity}, but its figures fall like survivors. What does it hold?`,
      `Столбец озаглавлен ${quantity}, но его значения убывают, как числа доживших. Что в нем содержится?`,
    );
    throw new Question('column', text, 'lx');
  }
  if (quantity) return { quantity };
  if (block.declared)
    return { quantity: survivors || (fallingShare(values) === 1 && (values[0] ?? 0) > 1) ? 'lx' : 'qx' };
  if (survivors) {
    return {
      quantity: 'lx',
      remark: words(
        'No header names the quantity. It is read as survivors, lx: it falls from a round number.',
        'Величина в заголовке не названа. Столбец прочитан как числа доживших lx: значения убывают от круглого числа.',
      ),
    };
  }
  if (values.every((value) => value >= 0 && value <= 1) && lastOf(values) === 1 && fallingShare(values) < 0.5) {
    return {
      quantity: 'qx',
      remark: words(
        'No header names the quantity. It is read as probabilities of death, qx: it rises to exactly 1.',
        'Величина в заголовке не названа. Столбец прочитан как вероятности смерти qx: значения возрастают ровно до 1.',
      ),
    };
  }
  const likely = fallingShare(values) >= 0.9 ? 'lx' : Math.max(...values) <= 1 ? 'qx' : undefined;
  throw new Question(
    'column',
    words('No header says what the column holds.', 'Из заголовков не ясно, что содержит столбец.'),
    likely,
  );
}

/** A table's deaths add up to its radix; deaths that were merely observed do not, and give no table. */
export function requireTableDeaths(figures: Figures): void {
  if (
    isRadix(
      sumOf(given(figures), (it) => it),
      0.005,
    )
  )
    return;
  throw new Question(
    'column',
    words(
      'The deaths do not add up to a round number of births, so they may be observed deaths rather than a table’s dx. Confirm that they are dx.',
      'Сумма умерших не равна круглому числу родившихся: возможно, это наблюдаемые числа смертей, а не табличные dx. Подтвердите, что это dx.',
    ),
  );
}

/** Nobody reaches 90 almost for certain, so the rows of such survivors are something shorter than years. */
export function refuseImmortal({ rows }: Block, { values }: Figures): void {
  const alive = rows.flatMap(({ age }, row) =>
    values[row] === undefined ? [] : [{ age, count: values[row] }],
  );
  const [first, last] = [itemAt(alive, 0), lastOf(alive)];
  if (last.age < 90 || last.age - first.age < 30 || last.count < 0.9 * first.count || last.count > first.count)
    return;
  throw refusal(
    words(
      `Almost nobody dies between “ages” ${first.age} and ${last.age}, so the rows are not years of age. They may be days or months; such a table cannot be used.`,
      `Между «возрастами» ${first.age} и ${last.age} почти никто не умирает, значит, строки — не годы жизни. Возможно, это дни или месяцы; такую таблицу использовать нельзя.`,
    ),
  );
}

export const declaredUnit = ({ declared }: Block): Unit | undefined =>
  (Object.keys(UNITS) as Unit[]).find((unit) => declared?.scaling && UNITS[unit] === 10 ** declared.scaling);

const nearestUnit = (scale: number): Unit =>
  (Object.keys(UNITS) as Unit[]).reduce((best, unit) =>
    Math.abs(Math.log(UNITS[unit] / scale)) < Math.abs(Math.log(UNITS[best] / scale)) ? unit : best,
  );

/** The scale of a rate column, read off the survivors beside it. */
function scaleAgainst(survivors: Figures, { values }: Figures, quantity: Quantity): number | undefined {
  const ratios = values.flatMap((value, row) => {
    const [alive = 0, next = alive] = [survivors.values[row], survivors.values[row + 1]];
    return value && next < alive && next > 0
      ? [value / (quantity === 'px' ? next / alive : 1 - next / alive)]
      : [];
  });
  return ratios.sort((one, other) => one - other)[ratios.length >> 1];
}

export function unitOf(
  { context, block }: Candidate,
  column: CandidateColumn,
  quantity: Quantity,
  figures: Figures,
  survivors?: Figures,
): Unit {
  const stated = firstOf(column.heads, unitIn);
  const scale = survivors && scaleAgainst(survivors, figures, quantity);
  if (stated ?? scale) return stated ?? nearestUnit(scale ?? 1);
  const values = given(figures);
  const declared = declaredUnit(block);
  if (declared) return declared;
  const titled = firstOf(context.slice(0, -1), unitIn);
  const aboveOne = values.filter((value) => value > (quantity === 'mx' || quantity === 'mu' ? 3 : 1)).length;
  const ages = block.rows.map(({ age }) => age);
  const heavinessFrom = (first: number) =>
    heaviness(
      ages,
      ages.map((age, row) => (age < first ? 0 : (figures.values[row] ?? 0))),
    );
  const ratio = quantity === 'px' ? Math.max(...values) : heavinessFrom(0);
  // A stray value above 1 is a misprint, for the checks to name; many mean another unit.
  if (aboveOne <= Math.max(1, 0.05 * values.length) && !((aboveOne > 0 || titled) && (ratio ?? 0) > 30))
    return 'fraction';
  if (titled) return titled;
  const text = words(
    `The values of ${quantity} exceed 1, and nothing says in what unit they are.`,
    `Значения ${quantity} больше 1, а единицы измерения не указаны.`,
  );
  // Populations differ least in old age, so that shows the unit best.
  const shown = quantity === 'px' ? ratio : (heavinessFrom(70) ?? ratio);
  throw new Question('unit', text, shown && shown > 30 ? nearestUnit(shown) : undefined);
}
