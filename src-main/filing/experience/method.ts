// The formulas that lead from a study's totals to its table. They are evaluated against that table.

import { rich, type Part } from '../../document/rich';
import type { Meaning, Writer } from '../../document/writer';
import { boundReached } from '../../experience/graduation';
import { agesIn, type Credibility, type Joins, type StudyRates } from '../../experience/rates';
import {
  add,
  at,
  cases,
  divide,
  exp,
  ln,
  min,
  multiply,
  negate,
  power,
  sqrt,
  subtract,
  sum,
  symbol,
  when,
  type Case,
  type Expr,
  type Sym,
} from '../../formula/expression';
import { x } from '../../formula/symbols';
import { EXTENDED_TO, EXTENSION_NAMES, type Tail } from '../../mortality/extension';
import type { Study } from '../../mortality/study';
import { itemAt, lastOf } from '../../numeric/lists';
import { years, yearsGenitive } from '../../text/grammar';
import { labelIn, words, type Words } from '../../text/language';
import { numberInBoth, percentInBoth } from '../../text/numbers';
import { studySymbols, type StudySymbols } from './symbols';

const [first, last] = [symbol({ base: 'x', lowerRight: ['1'] }), symbol({ base: 'x', lowerRight: ['2'] })];

/** A second table by the same method cites the formulas of the first. */
function state(
  writer: Writer,
  lead: Words<Part>,
  list: readonly (readonly [Sym, Expr])[],
  ...meanings: Meaning[]
): void {
  const known = writer.cite(list);
  const how = known
    ? rich`${known}.`
    : list.length > 1
      ? words('as follows:', 'по формулам')
      : words('as', 'по формуле');
  writer.say(rich`${lead} ${how}`);
  if (!known) writer.equationList(list, ...meanings);
}

function standardForce(writer: Writer, { standard }: Study, symbols: StudySymbols): [Sym, Expr] {
  writer.given(symbols.standard, (age = 0) => standard?.qx[age - standard.firstAge] ?? NaN);
  return [symbols.standardForce, negate(ln(subtract(1, symbols.standard)))];
}

function writeGraduation(
  writer: Writer,
  study: Study,
  lambda: number,
  estimated: boolean,
  theta: readonly number[],
): void {
  const { exposure, events, theta: log } = studySymbols(writer.language);
  const smoothing = symbol('λ');
  writer.given(log, (age = 0) => theta[age - study.firstAge] ?? NaN);
  const chosen = estimated
    ? words(
        'maximises the marginal likelihood in Laplace’s approximation, between 0.01 and 10⁸',
        'найден по максимуму маргинального правдоподобия в приближении Лапласа в пределах от 0,01 до 10⁸',
      )
    : words('was chosen by the actuary', 'задан актуарием');
  const [again, bound] = [writer.saidIn('graduation'), boundReached(study)];
  const caution = bound ? rich` ${bound}` : '';
  writer.say(
    rich`The rates at ages ${first} = ${study.firstAge} to ${last} = ${lastOf(agesIn(study))} are graduated by the Whittaker–Henderson method. The smoothing parameter ${smoothing} = ${numberInBoth(lambda)} ${chosen}.${caution} The logarithms ${log} of the force maximise the penalised Poisson likelihood${again ? ` of section ${again}.` : ''}`,
    rich`Частоты в возрастах от ${first} = ${study.firstAge} до ${last} = ${lastOf(agesIn(study))} сглажены методом Уиттекера — Хендерсона. Параметр сглаживания ${smoothing} = ${numberInBoth(lambda)} ${chosen}.${caution} Логарифмы интенсивности ${log} доставляют максимум пуассоновскому правдоподобию со штрафом за негладкость${again ? ` (п.\u00a0${again}).` : ''}`,
  );
  if (again) return;
  const bend = add(at(log, add(x, 2)), negate(multiply(2, at(log, add(x, 1)))), log);
  writer.display(
    subtract(
      sum(x, first, last, subtract(multiply(events, log), multiply(exposure, exp(log)))),
      multiply(divide(smoothing, 2), sum(x, first, subtract(last, 2), power(bend, 2))),
    ),
  );
}

function writeTail(writer: Writer, { law, a, b, from, to }: Tail): Expr {
  const [level, slope] = [symbol('a'), symbol('b')];
  writer.given(level, a);
  writer.given(slope, b);
  writer.say(
    rich`Later ages follow ${EXTENSION_NAMES[law]}, fitted by least squares to the graduated force at ages ${from} to ${to}: ${level} = ${numberInBoth(a)}, ${slope} = ${numberInBoth(b)}. The table is closed at age ${EXTENDED_TO}.`,
    rich`Для старших возрастов использован ${EXTENSION_NAMES[law]}, подобранный методом наименьших квадратов по сглаженной интенсивности в возрастах от ${from} до ${yearsGenitive(to)}: ${level} = ${numberInBoth(a)}; ${slope} = ${numberInBoth(b)}. Таблица замкнута в возрасте ${years(EXTENDED_TO)}.`,
  );
  const growth = exp(add(level, multiply(slope, x)));
  return law === 'gompertz' ? growth : divide(growth, add(1, growth));
}

function writeJoins(writer: Writer, study: Study, { young, old, end }: Joins, younger: boolean) {
  const { standardForce: usual } = studySymbols(writer.language);
  const [low, high, closing] = [
    symbol({ base: 'ρ', lowerRight: ['1'] }),
    symbol({ base: 'ρ', lowerRight: ['2'] }),
    symbol({ base: 'x', lowerRight: ['3'] }),
  ];
  writer.given(low, young.ratio);
  writer.given(high, old.ratio);
  writer.given(closing, end);
  const name = labelIn(study.standard?.name ?? '', writer.language);
  const span = ({ ages }: Joins['old']) => `${itemAt(ages, 0)}–${lastOf(ages)}`;
  const below = younger
    ? words(
        rich` Younger ages keep the ratio of ages ${span(young)}, ${low} = ${numberInBoth(young.ratio, 6)}.`,
        rich` В младших возрастах сохраняется отношение, найденное для возрастов ${span(young)}: ${low} = ${numberInBoth(young.ratio, 6)}.`,
      )
    : '';
  writer.say(
    rich`Other ages follow the standard table “${name}”. At ages ${span(old)} the graduated force is ${high} = ${numberInBoth(old.ratio, 6)} times its force; that ratio fades evenly to 1 at its last age, ${closing} = ${end}.${below}`,
    rich`Для остальных возрастов использована стандартная таблица «${name}». В возрастах ${span(old)} отношение сглаженной интенсивности к табличной равно ${high} = ${numberInBoth(old.ratio, 6)}; далее оно равномерно приближается к 1 к последнему возрасту таблицы ${closing} = ${end}.${below}`,
  );
  const fading = add(1, multiply(subtract(high, 1), divide(subtract(closing, x), subtract(closing, last))));
  return { before: younger ? [when(x, '<', first, multiply(low, usual))] : [], after: multiply(fading, usual) };
}

function writeCredibility(
  writer: Writer,
  study: Study,
  confidence: number,
  tolerance: number,
  found: Credibility,
): void {
  const symbols = studySymbols(writer.language);
  const [actual, expected, weight, multiple] = [
    symbol('D'),
    symbol({ base: 'D', upperRight: [writer.pick('std', 'ст')] }),
    symbol('Z'),
    symbol('κ'),
  ];
  const [quantile, within] = [symbol('z'), symbol('r')];
  const [from, to] = [itemAt(found.ages, 0), lastOf(found.ages)];
  writer.given(first, from);
  writer.given(last, to);
  writer.given(quantile, found.quantile);
  writer.given(within, tolerance);
  const name = labelIn(study.standard?.name ?? '', writer.language);
  writer.say(
    rich`The table is a multiple of the standard table “${name}”, weighted by credibility in the sense of limited fluctuation. The data earns full weight once its count is within ${within} = ${percentInBoth(tolerance)} of its mean with probability ${percentInBoth(confidence)} (the normal quantile ${quantile} = ${numberInBoth(found.quantile, 7)}), which takes ${Math.round(found.full)} events.`,
    rich`Таблица получена поправкой к стандартной таблице «${name}» с учетом достоверности данных (метод ограниченных колебаний). Данные считаются полностью достоверными, если число событий с вероятностью ${percentInBoth(confidence)} отклоняется от своего среднего не более чем на ${within} = ${percentInBoth(tolerance)} (квантиль нормального распределения ${quantile} = ${numberInBoth(found.quantile, 7)}); необходимое для этого число событий — ${Math.round(found.full)}.`,
  );
  state(
    writer,
    words(
      rich`Over ages ${first} = ${from} to ${last} = ${to}, the multiple ${multiple} is found`,
      rich`По данным для возрастов от ${first} = ${from} до ${last} = ${to} поправочный множитель ${multiple} находится`,
    ),
    [
      standardForce(writer, study, symbols),
      [actual, sum(x, first, last, symbols.events)],
      [expected, sum(x, first, last, multiply(symbols.exposure, symbols.standardForce))],
      [weight, min(1, sqrt(divide(actual, power(divide(quantile, within), 2))))],
      [multiple, add(multiply(weight, divide(actual, expected)), 1, negate(weight))],
      [symbols.force, multiply(multiple, symbols.standardForce)],
    ],
    [symbols.standard, 'the standard table’s rate', 'вероятность по стандартной таблице'],
    [weight, 'the credibility of the data', 'коэффициент достоверности'],
    [symbols.force, 'the force that is adopted', 'принятая интенсивность'],
  );
  const figures = rich`${actual} = ${found.actual}; ${expected} = ${numberInBoth(found.expected, 6)}; ${weight} = ${numberInBoth(found.weight, 4)}; ${multiple} = ${numberInBoth(found.multiple, 6)}`;
  writer.say(rich`Here ${figures}.`, rich`В данном случае ${figures}.`);
}

/** Returns the symbol of the table's rate. */
export function writeMethod(writer: Writer, study: Study, rates: StudyRates): Sym {
  const symbols = studySymbols(writer.language);
  const [{ method, margin = 0 }, { graduation, credibility, tail, joins }] = [study, rates];
  if (method.kind === 'credibility' && credibility)
    writeCredibility(writer, study, method.confidence, method.tolerance, credibility);
  if (method.kind === 'graduation' && graduation) {
    writer.given(first, study.firstAge);
    writer.given(last, lastOf(agesIn(study)));
    writeGraduation(writer, study, method.lambda, method.estimated, graduation.theta);
    const outer: { before: Case[]; after: Expr } | undefined = tail
      ? { before: [], after: writeTail(writer, tail) }
      : joins && writeJoins(writer, study, joins, rates.firstAge < study.firstAge);
    const inner = exp(symbols.theta);
    state(
      writer,
      words('The force is found', 'Интенсивность находится'),
      [
        [symbols.force, outer ? cases([...outer.before, when(x, '≤', last, inner)], outer.after) : inner],
        ...(joins ? [standardForce(writer, study, symbols)] : []),
      ],
      ...(joins
        ? [[symbols.standard, 'the standard table’s rate', 'вероятность по стандартной таблице'] as const]
        : []),
    );
  }
  const [loading, plain] = [symbol('ε'), subtract(1, exp(negate(symbols.force)))];
  writer.given(loading, margin);
  const lead =
    margin === 0
      ? words(
          'No margin is added, and the table’s rate is found',
          'Надбавка не вводится; табличная вероятность находится',
        )
      : words(
          rich`With a margin of ${loading} = ${percentInBoth(margin)}, the table’s rate is found`,
          rich`С учетом надбавки ${loading} = ${percentInBoth(margin)} табличная вероятность находится`,
        );
  state(writer, lead, [[symbols.rate, margin === 0 ? plain : min(1, multiply(add(1, loading), plain))]]);
  return symbols.rate;
}
