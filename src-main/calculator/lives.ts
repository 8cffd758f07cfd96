import { rich } from '../document/rich';
import { writeMortality } from '../filing/basis/mortality';
import { mortalityStyle } from '../filing/basis/style';
import {
  add,
  at,
  divide,
  integral,
  multiply,
  power,
  stieltjes,
  subtract,
  sum,
  symbol,
  type Expr,
  type Mark,
  type Notation,
  type Sym,
} from '../formula/expression';
import { i, k, m, membersOf, n, r, statusSurvival, survivalTo, t, v, x } from '../formula/symbols';
import { survival, type FractionalAges } from '../mortality/life';
import { itemAt } from '../numeric/lists';
import { resolveMortality, type TableLibrary } from '../product/mortality-sources';
import { words } from '../text/language';
import { percentInBoth } from '../text/numbers';
import { refusal, within, type Path } from '../text/problem';
import type { Asked } from './questions';
import type { Sheet } from './sheet';

type Person = Asked<'life'>['lives'][number];

/** Prints one person's mortality as a filing would, and returns their survival as those formulas give it. */
function survivalOf(
  sheet: Sheet,
  { mortality: source, age }: Person,
  fractionalAges: FractionalAges,
  library: TableLibrary,
  path: Path,
  letter = x,
) {
  const { writer } = sheet;
  const mortality = within([...path, 'mortality'], () => resolveMortality(source, library, fractionalAges));
  const whole = Math.floor(age);
  if (
    whole < mortality.firstAge ||
    age >= mortality.omega ||
    survival(mortality.life(whole), age - whole) === 0
  ) {
    throw refusal(
      words(
        `This mortality covers ages from ${mortality.firstAge} to below ${mortality.omega}.`,
        `Смертность задана для возрастов от ${mortality.firstAge} до ${mortality.omega} (не включая последний).`,
      ),
      [...path, 'age'],
    );
  }
  const basis = { mortality: new Map([['unisex' as const, mortality]]), fractionalAges };
  const who = words(rich`the life aged ${letter}`, rich`лица в возрасте ${letter}`);
  const { scope, result } = writer.scoped(() => {
    writer.given(x, whole);
    writer.subsection(words('Mortality', 'Смертность'));
    return writeMortality(writer, basis, { ...mortalityStyle(basis), probabilities: true }, () => who);
  });
  return {
    alive: sheet.evaluator(scope, ...result.values()).function(survivalTo),
    years: Math.ceil(mortality.omega - whole),
  };
}

export function askSurvival(
  sheet: Sheet,
  { mortality, fractionalAges = 'uniform', age, years, deferral = 0 }: Asked<'survival'>,
  library: TableLibrary,
): void {
  const { writer } = sheet;
  const life = survivalOf(sheet, { mortality, age }, fractionalAges, library, []);
  const [part, wait, limit] = [symbol('s'), symbol('h'), symbol('T')];
  const fractional = !Number.isInteger(age);
  const inputs = [
    [survivalTo, life.alive],
    [part, age % 1],
    [wait, deferral],
    [n, years],
    [limit, life.years],
  ] as const;
  for (const [letter, value] of inputs) writer.given(letter, value);
  writer.subsection(words('Answers', 'Ответы'));
  writer.say(
    rich`Here ${x} = ${Math.floor(age)}, ${part} = ${age - Math.floor(age)}, ${n} = ${years} and ${wait} = ${deferral}; nobody lives ${limit} = ${life.years} years beyond ${x}.`,
    rich`Здесь ${x} = ${Math.floor(age)}, ${part} = ${age - Math.floor(age)}, ${n} = ${years}, ${wait} = ${deferral}; до конца таблицы от возраста ${x} остается ${limit} = ${life.years} (в годах).`,
  );
  const lowerRight: Mark[] = fractional ? [x, '+', part] : [x];
  const after = (time: Expr) =>
    fractional ? divide(at(survivalTo, add(part, time)), at(survivalTo, part)) : at(survivalTo, time);
  const named = (base: string, lowerLeft: Mark[]) => symbol({ base, lowerLeft, lowerRight });
  const [surviving, survives] = [words('Probability of surviving', 'Вероятность дожития'), named('p', [n])];
  // At a whole age the formula is already printed, with the mortality.
  if (fractional) sheet.answer('survival', surviving, survives, after(n));
  else sheet.restate('survival', surviving, survives, after(n));
  sheet.answer(
    'death',
    words('Probability of dying', 'Вероятность смерти'),
    named('q', [n]),
    subtract(1, survives),
  );
  if (deferral > 0)
    sheet.answer(
      'deferredDeath',
      words('Deferred probability of dying', 'Отложенная вероятность смерти'),
      named('q', [wait, '|', n]),
      subtract(after(wait), after(add(wait, n))),
    );
  const wholeYears = sum(k, fractional ? 2 : 1, limit, integral(t, subtract(k, 1), k, survivalTo));
  sheet.answer(
    'curtateExpectation',
    words('Curtate expectation of life', 'Средняя округленная продолжительность предстоящей жизни'),
    symbol({ base: 'e', lowerRight }),
    sum(k, 1, limit, after(k)),
  );
  sheet.answer(
    'completeExpectation',
    words('Complete expectation of life', 'Средняя продолжительность предстоящей жизни'),
    symbol({ base: 'e', upperRight: ['○'], lowerRight }),
    fractional ? divide(add(integral(t, part, 1, survivalTo), wholeYears), at(survivalTo, part)) : wholeYears,
  );
}

function defineStatus(
  sheet: Sheet,
  { lives, status = 'first-death', fractionalAges = 'uniform' }: Asked<'life'>,
  library: TableLibrary,
): { alive: Sym; years: number } {
  const members = membersOf(lives.length);
  const spans = members.map(({ age, survival: letter }, index) => {
    const life = survivalOf(sheet, itemAt(lives, index), fractionalAges, library, ['lives', index], age);
    return { letter, ...life };
  });
  for (const { letter, alive } of spans) sheet.writer.given(letter, alive);
  sheet.writer.subsection(words('Answers', 'Ответы'));
  const years = Math.max(...spans.map((it) => it.years));
  if (lives.length === 1) return { alive: survivalTo, years };
  const alive = statusSurvival(lives.length, status);
  const each = members.map((member) => member.survival);
  sheet.writer.say(
    rich`The lives are independent, so their status survives with probability`,
    rich`Продолжительности жизни независимы, поэтому вероятность сохранения статуса равна`,
  );
  sheet.writer.equation(
    alive,
    status === 'first-death' ? multiply(...each) : subtract(1, multiply(...each.map((it) => subtract(1, it)))),
  );
  return { alive, years };
}

export function askLife(sheet: Sheet, question: Asked<'life'>, library: TableLibrary): void {
  const { interest, term, deferral = 0, perYear = 12 } = question;
  const { writer } = sheet;
  const { alive, years } = defineStatus(sheet, question, library);
  const wait = symbol('h');
  const span = term ?? Math.max(0, years - deferral);
  for (const [letter, value] of [
    [i, interest],
    [n, span],
    [wait, deferral],
    [m, perYear],
  ] as const)
    writer.given(letter, value);
  writer.say(
    rich`With ${i} = ${percentInBoth(interest)}, ${n} = ${span}, ${wait} = ${deferral} and ${m} = ${perYear},`,
    rich`При ${i} = ${percentInBoth(interest)}, ${n} = ${span}, ${wait} = ${deferral}, ${m} = ${perYear}`,
  );
  writer.equation(v, divide(1, add(1, i)));

  const who = alive.notation.lowerRight ?? [];
  const named = (base: string, extra: Partial<Notation> = {}) =>
    symbol({
      base,
      lowerRight: term ? [...who, ':', { kind: 'angle', marks: [n] }] : who,
      ...(deferral > 0 ? { lowerLeft: [wait, '|'] } : {}),
      ...extra,
    });
  const start = deferral > 0 ? wait : 0;
  const overYears = (body: Expr) => sum(k, start, add(n, start, -1), body);
  const worth = (time: Expr) => multiply(power(v, time), at(alive, time));
  const onDeath: Partial<Notation> = term ? { upperRight: ['1'] } : {};
  const next = add(k, 1);

  const insurance = named('A', onDeath);
  sheet.answer(
    'insurance',
    words('Insurance, paid at the year’s end', 'Страхование с выплатой в конце года смерти'),
    insurance,
    overYears(multiply(power(v, next), subtract(at(alive, k), at(alive, next)))),
  );
  sheet.answer(
    'continuousInsurance',
    words('Insurance, paid at death', 'Страхование с выплатой в момент смерти'),
    named('A', { ...onDeath, accent: 'bar' }),
    overYears(stieltjes(t, k, next, power(v, t), subtract(1, alive))),
  );
  if (term) {
    const pure = symbol({ base: 'E', lowerLeft: deferral > 0 ? [wait, '+', n] : [n], lowerRight: who });
    sheet.answer('pureEndowment', words('Pure endowment', 'Чистое дожитие'), pure, worth(add(start, n)));
    sheet.answer('endowment', words('Endowment', 'Смешанное страхование'), named('A'), add(insurance, pure));
  }
  sheet.answer(
    'annuityDue',
    words('Annuity in advance', 'Рента пренумерандо'),
    named('a', { accent: 'dots' }),
    overYears(worth(k)),
  );
  sheet.answer(
    'annuityInArrears',
    words('Annuity in arrears', 'Рента постнумерандо'),
    named('a'),
    overYears(worth(next)),
  );
  if (perYear > 1) {
    const body = multiply(divide(1, m), overYears(sum(r, 0, subtract(m, 1), worth(add(k, divide(r, m))))));
    sheet.answer(
      'annuityDueInParts',
      words('Annuity in advance, in instalments', 'Рента пренумерандо, выплачиваемая частями'),
      named('a', { accent: 'dots', upperRight: ['(', m, ')'] }),
      body,
    );
  }
  sheet.answer(
    'continuousAnnuity',
    words('Continuous annuity', 'Непрерывная рента'),
    named('a', { accent: 'bar' }),
    overYears(integral(t, k, next, worth(t))),
  );
}
