import type { Finding, Series } from '../../mortality/series';
import { itemAt } from '../../numeric/lists';
import { words, type Words } from '../../text/language';
import { withoutNoise } from '../../text/numbers';
import { refusal, refuseIfAny } from '../../text/problem';
import { isAbridged } from '../finding/age-runs';
import type { Candidate } from '../finding/candidates';
import type { CandidateColumn } from '../finding/columns';
import { UNITS, type QUANTITIES, type Quantity } from '../finding/vocabulary';
import { Question, type Answers } from './answers';
import { abridgedBody, singleYearBody, type Columns } from './conversion';
import { cutOff } from './cut-off';
import { figuresOf, given, lateStart, strayRows, unreadableCells, type Figures } from './figures';
import { spanDoubts, spanQuestion } from './grouped-rates';
import { quantityOf, refuseImmortal, requireTableDeaths, unitOf } from './meaning';
import { UNIT_NAMES } from './names';
import { selectRates, selectRemarks, settledSelect, skipsEntryAges, withoutSelect } from './select';

interface Read {
  column: CandidateColumn;
  quantity: Quantity;
  figures: Figures;
  /** What the written values were divided by. */
  scale: number;
}

const scaled = (figures: Figures, scale: number): Figures => ({
  ...figures,
  values: figures.values.map((value) =>
    value === undefined || scale === 1 ? value : withoutNoise(value / scale),
  ),
  rounding: { ...figures.rounding, step: figures.rounding.step / scale },
});

/** The user's `column` picks one of several, or says what the only one holds. */
function chosenColumns({ columns }: Candidate, asked: Quantity | undefined): CandidateColumn[] {
  if (!asked) return columns;
  const wanted =
    columns.length === 1
      ? columns
      : columns.filter(({ quantity }) => quantity === asked || (asked === 'nqx' && quantity === 'qx'));
  if (wanted.length > 0) return [{ ...itemAt(wanted, 0), quantity: asked }];
  const held = columns.map(({ quantity }) => quantity).join(', ');
  throw new Question(
    'column',
    words(`The table has no ${asked} column; it has ${held}.`, `В таблице нет столбца ${asked}; есть ${held}.`),
  );
}

function readColumns(candidate: Candidate, answers: Answers, remarks: Words[]): Read[] {
  const raw = chosenColumns(candidate, answers.column).map((column) => {
    const figures = figuresOf(candidate.block, column, answers.decimal);
    const { quantity, remark } = answers.column
      ? { quantity: answers.column, remark: undefined }
      : quantityOf(candidate, column, figures);
    if (remark) remarks.push(remark);
    return { column, quantity, figures };
  });
  const survivors = raw.find(({ quantity }) => quantity === 'lx')?.figures;
  const hasRates = raw.some(({ quantity }) => ['lx', 'qx', 'nqx', 'px'].includes(quantity));
  return raw
    .filter(({ quantity }) => (quantity !== 'mx' && quantity !== 'mu') || !hasRates)
    .map((it) => {
      if (it.quantity === 'lx' || it.quantity === 'dx') return { ...it, scale: 1 };
      const unit = it.figures.signed
        ? 'fraction'
        : (answers.unit ?? unitOf(candidate, it.column, it.quantity, it.figures, survivors));
      const name = UNIT_NAMES[unit];
      if (unit !== 'fraction')
        remarks.push(
          words(`${it.quantity} is read ${name.en}.`, `Значения ${it.quantity} прочитаны ${name.ru}.`),
        );
      return { ...it, scale: UNITS[unit], figures: scaled(it.figures, UNITS[unit]) };
    })
    .sort((one, other) => ORDER.indexOf(one.quantity) - ORDER.indexOf(other.quantity));
}

/** Which column a table rests on, where it has several. */
const ORDER: readonly (typeof QUANTITIES)[number][] = ['lx', 'qx', 'nqx', 'px', 'mx', 'mu', 'dx'];

function misnaming({ misnamed }: Candidate): Finding[] {
  if (misnamed === undefined) return [];
  const message = words(
    `The name “${misnamed}” suggests something else, but the header and the figures are those of mortality, and are read as such.`,
    `Название «${misnamed}» говорит о другом, но заголовок и числа соответствуют таблице смертности и так и прочитаны.`,
  );
  return [{ severity: 'warning', age: null, message }];
}

/** Reads a found table as mortality. Throws a `Question` where the file leaves something open. */
export function readSeries(candidate: Candidate, answers: Answers): Series {
  const { block, label } = candidate;
  const select = candidate.select && settledSelect(candidate.select, answers);
  const said: Words[] = [];
  const read = readColumns(candidate, answers, said);
  const [main] = read;
  if (!main || given(main.figures).length === 0) {
    throw refusal(
      words(
        'The select rates are not followed by an ultimate table; the file may be cut off.',
        'За селективными вероятностями не следует предельная таблица; возможно, файл оборван.',
      ),
    );
  }
  if (main.quantity === 'dx' && !answers.column) requireTableDeaths(main.figures);
  const abridged = isAbridged(block.rows);
  if (abridged && main.quantity === 'qx' && !answers.column) throw spanQuestion(block, main.figures);
  if (main.quantity === 'lx') refuseImmortal(block, main.figures);

  const columns: Columns = Object.fromEntries(read.map(({ quantity, figures }) => [quantity, figures]));
  const ages = block.rows.map((row) => ({
    ...row,
    age: row.age + (select?.sameRows ? select.columns.length : 0),
  }));
  const body = abridged
    ? abridgedBody(ages, columns, main.figures, answers.expand)
    : singleYearBody(ages, columns);
  const priced = read.find(({ quantity }) => quantity === body.pricedBy) ?? main;
  const unreadable = unreadableCells(block, priced.column, priced.figures);
  const remarks = [
    ...said.map((message) => ({ severity: 'note' as const, age: null, message })),
    ...body.remarks,
    // Expansion and shifting give those ages rows, which must not hide the error.
    ...(abridged || select?.sameRows ? unreadable.map((it) => ({ ...it, age: null })) : unreadable),
    ...lateStart(block, priced.column, priced.figures),
    ...(abridged && (main.quantity === 'qx' || main.quantity === 'nqx')
      ? spanDoubts(block, main.figures, main.quantity)
      : []),
    ...misnaming(candidate),
    ...strayRows(block, priced.column, priced.figures),
    ...cutOff(block),
  ];
  const series = { label, sex: answers.sex ?? candidate.sex, ...body, remarks };
  if (!select) return series;
  if (skipsEntryAges(select)) return withoutSelect(series, select);
  const byYear = select.columns.map((column) => {
    const figures = figuresOf(select.block, column, answers.decimal);
    // Unread, a select rate would silently give way to the ultimate one.
    refuseIfAny(unreadableCells(select.block, column, figures).map(({ message }) => ({ path: [], message })));
    return scaled(figures, main.scale).values;
  });
  const rates = selectRates(select, byYear, main);
  return { ...series, select: rates, remarks: [...remarks, ...selectRemarks(select, rates, answers)] };
}
