// The rates of a risk: one column, by age or by band of ages.

import type { Series, SeriesRow } from '../../mortality/series';
import { itemAt, lastOf, range } from '../../numeric/lists';
import { words } from '../../text/language';
import { withoutNoise } from '../../text/numbers';
import { ageLabel, bandEnd } from '../age-labels';
import { shareOf } from '../finding/age-order';
import { cellAt, type Block } from '../finding/block';
import { endsBands, type Candidate } from '../finding/candidates';
import { firstOf, unitIn, UNITS, type Unit } from '../finding/vocabulary';
import { IMPORT_LIMITS } from '../limits';
import { Question, type Answers } from './answers';
import { cutOff } from './cut-off';
import { figuresOf, given, lateStart, strayRows, unreadableCells } from './figures';
import { declaredUnit } from './meaning';
import { UNIT_NAMES } from './names';

/** Few risks are this likely at a middle age, and a rate per mille or per cent often is. */
const SUSPECT = 0.1;

function unitOf({ block, context, columns }: Candidate, values: readonly number[]): Unit {
  const stated = firstOf(itemAt(columns, 0).heads, unitIn) ?? declaredUnit(block);
  const titled = firstOf(context.slice(0, -1), unitIn);
  // The Society of Actuaries keeps a source's "per 1,000" in the description of a table that it has made fractions.
  if (stated ?? (titled && !block.declared)) return (stated ?? titled) as Unit;
  const middle = itemAt(
    values.toSorted((one, other) => one - other),
    values.length >> 1,
  );
  if (middle < SUSPECT && Math.max(...values) <= 1) return 'fraction';
  const text = words(
    'The rates are high for fractions, and the file does not settle their unit.',
    'Для долей единицы частоты велики, а из файла единицы измерения не ясны.',
  );
  throw new Question('unit', text, titled);
}

interface Band {
  from: number;
  /** Where the file gives it. */
  to: number | undefined;
  open: boolean;
  rate: number;
}

function bandsOf(block: Block, values: readonly (number | undefined)[]): Band[] {
  const { rows, ageColumn } = block;
  const twin = endsBands(block, ageColumn + 1);
  return rows.flatMap((row, place) => {
    const [rate, cell] = [values[place], cellAt(block, row, ageColumn)];
    if (rate === undefined) return [];
    if (place === 0 && /^(до|under|below|up to|моложе|младше)\s*\d/i.test(String(cell)))
      return [{ from: 0, to: Math.min(row.age, (rows[1]?.age ?? row.age) - 1), open: false, rate }];
    const beside = twin ? ageLabel(cellAt(block, row, ageColumn + 1))?.age : undefined;
    return [
      { from: row.age, to: bandEnd(cell) ?? beside, open: row.open || (twin && beside === undefined), rate },
    ];
  });
}

const BETWEEN_NOTES = {
  bands: words(
    'Each rate of the source holds from its age until the next one; the last, for as many years as the one before.',
    'Каждая частота источника действует со своего возраста до следующего; последняя — столько же лет, сколько предыдущая.',
  ),
  linear: words(
    'Between the ages of the source, the rates are interpolated linearly.',
    'Между возрастами источника частоты найдены линейной интерполяцией.',
  ),
};

function rowsOf(bands: readonly Band[], between: Answers['between']): SeriesRow[] {
  return bands.flatMap(({ from, to, open, rate }, place) => {
    const [next, before] = [bands[place + 1], bands[place - 1]];
    const width = next ? next.from - from : between === 'bands' && before && !open ? from - before.from : 1;
    const last = Math.min(IMPORT_LIMITS.age, Math.max(from, to ?? (between ? from + width - 1 : from)));
    const slope = between === 'linear' && next && width > 0 ? (next.rate - rate) / width : 0;
    return range(from, last).map((age) => ({ age, qx: withoutNoise(rate + slope * (age - from)) }));
  });
}

export function readIncidence(candidate: Candidate, answers: Answers): Series {
  const { block, label } = candidate;
  const column = itemAt(candidate.columns, 0);
  const figures = figuresOf(block, column, answers.decimal);
  const unit = figures.signed ? 'fraction' : (answers.unit ?? unitOf(candidate, given(figures)));
  const bands = bandsOf(
    block,
    figures.values.map((value) => value && withoutNoise(value / UNITS[unit])),
  );

  const steps = bands
    .slice(1)
    .flatMap(({ from }, place) => (bands[place]?.to === undefined ? from - itemAt(bands, place).from : []));
  const sparse = shareOf(steps, (step) => step > 1) > 0.5;
  if (sparse && !answers.between) {
    const text = words(
      'The ages skip. Does each rate hold until the next age (bands), or is it for its own age, with a straight line between (linear)?',
      'Возрасты идут с пропусками. Действует ли каждая частота до следующего возраста (bands) или относится только к своему, а между ними нужна интерполяция (linear)?',
    );
    throw new Question('between', text);
  }
  const between = sparse ? answers.between : undefined;
  const axis = block.declared?.across;
  const head = column.heads[0] ?? '';
  const inUnit = words(
    `The rates are read ${UNIT_NAMES[unit].en}.`,
    `Частоты прочитаны ${UNIT_NAMES[unit].ru}.`,
  );
  return {
    label,
    sex: answers.sex ?? candidate.sex,
    incidence: true,
    open: lastOf(bands).open,
    rows: rowsOf(bands, between),
    pricedBy: 'qx',
    rounding: { qx: { ...figures.rounding, step: figures.rounding.step / UNITS[unit] } },
    notes: [
      ...(between ? [BETWEEN_NOTES[between]] : []),
      ...(axis === undefined
        ? []
        : [
            words(
              `The source also varies by “${axis}”; its column ${head} is used at every duration.`,
              `В источнике частоты зависят и от «${axis}»; для всех лет страхования взят столбец ${head}.`,
            ),
          ]),
    ],
    remarks: [
      ...(unit === 'fraction' ? [] : [{ severity: 'note' as const, age: null, message: inUnit }]),
      ...unreadableCells(block, column, figures).map((it) => (between ? { ...it, age: null } : it)),
      ...lateStart(block, column, figures),
      ...strayRows(block, column, figures),
      ...cutOff(block),
    ],
  };
}
