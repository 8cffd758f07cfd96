import { joined } from '../../document/inputs';
import { cited, rich, series, type Part } from '../../document/rich';
import type { Meaning, Writer } from '../../document/writer';
import {
  add,
  at,
  cases,
  multiply,
  power,
  product,
  subtract,
  symbol,
  when,
  type Expr,
} from '../../formula/expression';
import { k, x, y } from '../../formula/symbols';
import { improvementRate, type Improvement } from '../../mortality/improvement';
import type { Adjustments } from '../../mortality/model';
import type { Sex } from '../../mortality/table';
import { SEX_NAMES } from '../../product/names';
import { years } from '../../text/grammar';
import { words, type Words } from '../../text/language';
import { percentInBoth } from '../../text/numbers';

/** What mortality is multiplied by, k whole years after entry. */
export const multiplier = symbol({ base: 'c', lowerRight: [k] }, k);
const yearlyFall = symbol({ base: 'ρ', lowerRight: [x, ',', y] }, x, y);

export const variesByYear = ({ selectFactors = [], improvement }: Adjustments): boolean =>
  selectFactors.length > 0 || improvement !== undefined;

function improvementPhrase({ rate = 0, scale, baseYear, issueYear }: Improvement): Words<Part> {
  const pace = scale
    ? words<Part>(rich`by the scale “${scale.name ?? ''}”`, rich`по шкале «${scale.name ?? ''}»`)
    : words<Part>(rich`by ${percentInBoth(rate)} a year`, rich`на ${percentInBoth(rate)} в год`);
  return words(
    rich`mortality falls ${pace.en} from ${String(baseYear)}, and contracts start in ${String(issueYear)}`,
    rich`смертность снижается ${pace.ru} начиная с уровня ${String(baseYear)} года, договоры заключаются в ${String(issueYear)} году`,
  );
}

/** Says in words how a table or law is adjusted; `what` is the quantity that the factors multiply. */
export function stateAdjustments(writer: Writer, adjustments: Adjustments, what: Words): void {
  const { ageShift = 0, factor = 1, selectFactors = [], improvement } = adjustments;
  const shift = years(Math.abs(ageShift));
  const factors = series(selectFactors, writer.pick(', ', '; '));
  const phrases = [
    ageShift > 0 && words(rich`the age is raised by ${shift}`, rich`возраст увеличивается на ${shift}`),
    ageShift < 0 && words(rich`the age is lowered by ${shift}`, rich`возраст уменьшается на ${shift}`),
    factor !== 1 && words(rich`${what} is multiplied by ${factor}`, rich`${what} умножается на ${factor}`),
    selectFactors.length > 0 &&
      words(
        rich`mortality in the first policy years is multiplied by select factors (${factors})`,
        rich`в первые годы страхования смертность умножается на коэффициенты отбора (${factors})`,
      ),
    improvement && improvementPhrase(improvement),
  ].flatMap((phrase) => (phrase ? [phrase[writer.language]] : []));
  if (phrases.length === 0) return;
  writer.say(rich`Adjustments: ${series(phrases, '; ')}.`, rich`Применены поправки: ${series(phrases, '; ')}.`);
}

function improvementExpr(improvement: Improvement, ageShift: number): Expr {
  const { rate = 0, scale, baseYear, issueYear } = improvement;
  if (!scale) return power(subtract(1, rate), add(issueYear - baseYear, k));
  return product(y, baseYear + 1, add(issueYear, k), subtract(1, at(yearlyFall, add(x, k, ageShift), y)));
}

/** In a workbook: 1, or what turns the pricing mortality into that which a profit test expects. */
export const mortalityScale = symbol('scale');

export function factorOf(writer: Writer, sex: Sex, { factor = 1 }: Adjustments): Expr {
  const label = joined(words('Mortality factor, ', 'Коэффициент к смертности, '), SEX_NAMES[sex]);
  return multiply(writer.input({ name: `factor_${sex}`, label }, factor), writer.live ? mortalityScale : 1);
}

export function defineMultiplier(writer: Writer, sex: Sex, adjustments: Adjustments): void {
  const { ageShift = 0, selectFactors = [], improvement } = adjustments;
  const factor = factorOf(writer, sex, adjustments);
  const selection = cases(
    selectFactors.map((value, duration) => {
      const year = duration + 1;
      const label = joined(
        words(`Select factor in year ${year}, `, `Коэффициент отбора ${year}-го года, `),
        SEX_NAMES[sex],
      );
      return when(k, '=', duration, writer.input({ name: `select_${sex}_${year}`, label }, value));
    }),
    1,
  );
  const body = multiply(factor, improvement ? improvementExpr(improvement, ageShift) : 1, selection);
  const scaleMeaning: Meaning[] = [];
  if (improvement?.scale) {
    writer.given(yearlyFall, (age = 0, year = 0) => improvementRate(improvement, age, year));
    scaleMeaning.push([
      yearlyFall,
      rich`the scale’s fall in mortality at age ${x} in calendar year ${y}; beyond its edges the nearest value holds`,
      rich`снижение смертности по шкале в возрасте ${x} за календарный год ${y}; за границами шкалы берется ближайшее значение`,
    ]);
  }
  const printed = writer.reuse(multiplier, body);
  if (printed)
    return writer.say(
      rich`The factor applied to mortality is that of formula${cited(printed)}.`,
      rich`Поправочный множитель к смертности определяется формулой${cited(printed)}.`,
    );
  writer.say(rich`The factor applied to mortality is`, rich`Поправочный множитель к смертности равен`);
  writer.equation(
    multiplier,
    body,
    [k, 'the number of whole years since the contract began', 'число полных лет с начала страхования'],
    ...scaleMeaning,
  );
}
