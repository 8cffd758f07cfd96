import { joined } from '../../document/inputs';
import { rich, series, type Part } from '../../document/rich';
import type { Writer } from '../../document/writer';
import {
  add,
  at,
  cases,
  divide,
  exp,
  floor,
  integral,
  ln,
  multiply,
  negate,
  power,
  subtract,
  sum,
  symbol,
  when,
  type Expr,
  type Operand,
  type Sym,
} from '../../formula/expression';
import { j, k, ofAge, omega, survivalTo, t, x, y } from '../../formula/symbols';
import { omegaOf, type Law } from '../../mortality/laws';
import type { Mortality } from '../../mortality/model';
import type { Sex } from '../../mortality/table';
import { LAW_NAMES, SEX_NAMES } from '../../product/names';
import { years } from '../../text/grammar';
import { words } from '../../text/language';
import { defineMultiplier, factorOf, multiplier, stateAdjustments, variesByYear } from './adjustments';

const force = ofAge('μ');
const accumulated = symbol({ base: 'Λ', brackets: [x] }, x);
const overWholeYears = symbol({ base: 'Λ', lowerRight: [k] }, k);

const [A, B, D, H, K, a, alpha, beta, kappa] = [...'ABDHKaαβκ'].map((letter) => symbol(letter)) as [
  Sym,
  Sym,
  Sym,
  Sym,
  Sym,
  Sym,
  Sym,
  Sym,
  Sym,
];

interface LawFormulas {
  parameters: [Sym, number][];
  force: Expr;
  /** The force integrated from birth to x, where that has a closed form. */
  accumulated?: Expr;
}

function lawFormulas(law: Law): LawFormulas {
  const growth = exp(multiply(alpha, x));
  const ageing = multiply(divide(B, alpha), subtract(growth, 1));
  switch (law.law) {
    case 'de-moivre':
      return {
        parameters: [],
        force: divide(1, subtract(law.omega, x)),
        accumulated: ln(divide(law.omega, subtract(law.omega, x))),
      };
    case 'gompertz':
      return {
        parameters: [
          [B, law.B],
          [alpha, law.alpha],
        ],
        force: multiply(B, growth),
        accumulated: ageing,
      };
    case 'makeham':
      return {
        parameters: [
          [A, law.A],
          [B, law.B],
          [alpha, law.alpha],
        ],
        force: add(A, multiply(B, growth)),
        accumulated: add(multiply(A, x), ageing),
      };
    case 'makeham-2':
      return {
        parameters: [
          [A, law.A],
          [H, law.H],
          [B, law.B],
          [alpha, law.alpha],
        ],
        force: add(A, multiply(H, x), multiply(B, growth)),
        accumulated: add(multiply(A, x), divide(multiply(H, power(x, 2)), 2), ageing),
      };
    case 'weibull':
      return {
        parameters: [
          [kappa, law.k],
          [beta, law.n],
        ],
        force: multiply(kappa, power(x, beta)),
        accumulated: divide(multiply(kappa, power(x, add(beta, 1))), add(beta, 1)),
      };
    case 'perks':
      return {
        parameters: [
          [A, law.A],
          [B, law.B],
          [alpha, law.alpha],
          [D, law.D],
          [K, law.K ?? 0],
        ],
        force: divide(
          add(A, multiply(B, growth)),
          add(multiply(K, exp(negate(multiply(alpha, x)))), 1, multiply(D, growth)),
        ),
      };
    case 'erlang':
      return {
        parameters: [[a, law.a]],
        force: divide(x, multiply(a, add(x, a))),
        accumulated: subtract(divide(x, a), ln(add(1, divide(x, a)))),
      };
  }
}

function defineSurvival(writer: Writer, sex: Sex, { adjustments }: Mortality): void {
  const { ageShift = 0 } = adjustments;
  const between = (from: Operand, to: Operand) =>
    subtract(at(accumulated, add(x, to, ageShift)), at(accumulated, add(x, from, ageShift)));
  let exponent = negate(multiply(factorOf(writer, sex, adjustments), between(0, t)));
  if (variesByYear(adjustments)) {
    defineMultiplier(writer, sex, adjustments);
    writer.say(
      rich`Over the first ${k} years the adjusted force adds up to`,
      rich`За первые ${k} лет интенсивность с поправками накапливается до величины`,
    );
    writer.equation(
      overWholeYears,
      sum(j, 0, subtract(k, 1), multiply(at(multiplier, j), between(j, add(j, 1)))),
    );
    exponent = subtract(
      negate(at(overWholeYears, floor(t))),
      multiply(at(multiplier, floor(t)), between(floor(t), t)),
    );
  }
  writer.say(
    rich`The probability that a person aged ${x} lives another ${t} years is`,
    rich`Вероятность того, что лицо в возрасте ${x} проживет еще ${t} лет, равна`,
  );
  writer.equation(survivalTo, cases([when(t, '<', subtract(omega, x), exp(exponent))], 0));
}

export function writeLaw(writer: Writer, who: Part, sex: Sex, law: Law, mortality: Mortality): void {
  const formulas = lawFormulas(law);
  formulas.parameters.forEach(([parameter, value], index) => {
    const label = joined(
      words(`The law’s parameter ${parameter.key}, `, `Параметр закона ${parameter.key}, `),
      SEX_NAMES[sex],
    );
    writer.given(parameter, value, { name: `law_${sex}_${index + 1}`, label });
  });
  const values = series(
    formulas.parameters.map(([parameter, value]) => rich`${parameter} = ${{ kind: 'number', value }}`),
    writer.pick(', ', '; '),
  );
  const withValues =
    formulas.parameters.length > 0 ? words(rich` with ${values}`, rich` с параметрами ${values}`) : '';
  writer.say(
    rich`For ${who}, mortality follows ${LAW_NAMES[law.law]}${withValues}, exactly at fractional ages too. Whoever
    reaches the law’s limiting age of ${years(omegaOf(law))} dies at it; for the insured, ${omega} = ${mortality.omega}.
    The force of mortality and its integral from birth are`,
    rich`Для ${who} применяется ${LAW_NAMES[law.law]}${withValues}, в том числе для дробных возрастов. Предельный
    возраст по закону — ${years(omegaOf(law))}, дожившие до него считаются умершими в этом возрасте; для застрахованных
    ${omega} = ${mortality.omega}. Интенсивность смертности и ее интеграл от рождения равны`,
  );
  writer.equationList([
    [force, formulas.force],
    [accumulated, [integral(y, 0, x, at(force, y)), formulas.accumulated ?? []].flat()],
  ]);
  stateAdjustments(writer, mortality.adjustments, words('the force of mortality', 'интенсивность смертности'));
  defineSurvival(writer, sex, mortality);
}
