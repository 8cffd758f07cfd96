import { LARGEST_YEARLY_FALL, type ImprovementScale } from '../../mortality/improvement';
import { itemAt } from '../../numeric/lists';
import { words } from '../../text/language';
import { withoutNoise } from '../../text/numbers';
import { refusal } from '../../text/problem';
import type { Candidate } from '../finding/candidates';
import { firstOf, unitIn, UNITS } from '../finding/vocabulary';
import { Question, type Answers } from './answers';
import { figuresOf, given } from './figures';

/** No real scale has mortality move by a fifth in a year. */
const LARGEST_FRACTION = 0.2;

export function readScale({ block, columns, context, label }: Candidate, answers: Answers): ImprovementScale {
  const figures = columns.map((column) => figuresOf(block, column, answers.decimal));
  const large = figures.some((it) => given(it).some((value) => Math.abs(value) > LARGEST_FRACTION));
  const unit =
    answers.unit ?? (large ? firstOf([...itemAt(columns, 0).heads, ...context], unitIn) : 'fraction');
  if (!unit)
    throw new Question(
      'unit',
      words(
        'The scale’s values are too large for fractions, and no unit is given.',
        'Значения шкалы слишком велики для долей единицы, а единицы не указаны.',
      ),
      'percent',
    );

  const rows = block.rows
    .map(({ age }, row) => ({ age, rates: figures.flatMap(({ values }) => values[row] ?? []) }))
    .filter(({ rates }) => rates.length > 0);
  const firstAge = rows[0]?.age ?? 0;
  const years = columns.map(({ heads }) => Number(heads[0]));
  const firstYear = columns.length > 1 ? itemAt(years, 0) : undefined;
  const gap = rows.find(({ age, rates }, index) => age !== firstAge + index || rates.length < columns.length);
  if (
    gap ||
    rows.length === 0 ||
    (firstYear !== undefined && years.some((year, index) => year !== firstYear + index))
  ) {
    const age = gap?.age ?? firstAge;
    throw refusal(
      words(
        `The scale has a gap in its ages or years, near age ${age}.`,
        `В шкале есть пропуск по возрастам или годам около возраста ${age}.`,
      ),
    );
  }
  const rates = rows.map((row) => row.rates.map((rate) => withoutNoise(rate / UNITS[unit])));
  const wild = rates.findIndex((row) => row.some((rate) => Math.abs(rate) > LARGEST_YEARLY_FALL));
  if (wild >= 0)
    throw refusal(
      words(
        `At age ${firstAge + wild} mortality would move by more than half in a year. Check the unit; these may be factors, not yearly rates of improvement.`,
        `В возрасте ${firstAge + wild} смертность менялась бы более чем наполовину за год. Проверьте единицы: возможно, это коэффициенты, а не годовые темпы снижения.`,
      ),
    );
  return { name: label, firstAge, ...(firstYear === undefined ? {} : { firstYear }), rates };
}
