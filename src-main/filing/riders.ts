import { rich } from '../document/rich';
import type { Meaning, Scope, Writer } from '../document/writer';
import {
  add,
  divide,
  multiply,
  power,
  sqrt,
  subtract,
  symbol,
  type Expr,
  type Sym,
} from '../formula/expression';
import { f, n, S } from '../formula/symbols';
import { alphaOf, riderRates, UNKNOWN_SPREAD, type RiderRates } from '../pricing/riders';
import type { RateFormat } from '../product/defaults';
import { riderName } from '../product/names';
import { rateUnit } from '../product/rate-unit';
import type { Rider } from '../product/rider-schema';
import type { Product } from '../product/schema';
import { words, type Language, type Words } from '../text/language';
import { fixed, numberInBoth, percentInBoth } from '../text/numbers';
import type { PlainClaim } from './check';

const [q, alpha] = [symbol('q'), symbol('α')];

function symbolsIn(language: Language) {
  const indexed = (base: string, en: string, ru: string) =>
    symbol({ base, lowerRight: [words(en, ru)[language]] });
  return {
    claim: indexed('S', 'c', 'в'),
    deviation: indexed('R', 'c', 'в'),
    rates: {
      base: indexed('T', 'o', 'о'),
      margin: indexed('T', 'r', 'р'),
      net: indexed('T', 'n', 'н'),
      gross: indexed('T', 'g', 'б'),
    },
  };
}

function derive(writer: Writer, riders: readonly Rider[], per: number): (rider: Rider) => Scope[] {
  const { claim, deviation, rates } = symbolsIn(writer.language);
  const spread = (extra: Expr[]) => sqrt(divide(add(subtract(1, q), ...extra), multiply(n, q)));
  const opening = writer.scoped(() => {
    writer.say(
      rich`The base part of the net rate corresponds to the expected claims:`,
      rich`Основная часть нетто-ставки соответствует средним выплатам страховщика:`,
    );
    writer.equation(
      rates.base,
      multiply(per, q, divide(claim, S)),
      [q, 'the probability of a claim in a year', 'вероятность страхового случая в течение года'],
      [S, 'the mean sum insured', 'средняя страховая сумма'],
      [claim, 'the mean claim', 'средняя страховая выплата'],
    );
  });
  const meanings: Meaning[] = [
    [n, 'the expected number of contracts', 'ожидаемое число договоров'],
    [
      alpha,
      'the method’s coefficient for the chosen confidence level, the probability that premiums cover the claims',
      'коэффициент, зависящий от гарантии безопасности — вероятности того, что взносов хватит на выплаты',
    ],
  ];
  const margin = (known: boolean) =>
    writer.scoped(() => {
      if (!riders.some(({ claimDeviation }) => (claimDeviation !== undefined) === known)) return;
      const when = known
        ? words(
            rich`Where the standard deviation ${deviation} of a claim is known`,
            rich`Если известно среднеквадратическое отклонение выплат ${deviation}`,
          )
        : words(rich`Where there are no data on the spread of claims`, rich`Если данных о разбросе выплат нет`);
      writer.say(
        rich`${when}, the risk margin against claims above the mean is`,
        rich`${when}, рисковая надбавка на случай превышения выплат над средним уровнем равна`,
      );
      writer.equation(
        rates.margin,
        known
          ? multiply(rates.base, alpha, spread([power(divide(deviation, claim), 2)]))
          : multiply(UNKNOWN_SPREAD, rates.base, alpha, spread([])),
        ...(writer.saidIn('risk margin') ? [] : meanings),
      );
    }).scope;
  const [known, unknown] = [margin(true), margin(false)];
  const closing = writer.scoped(() => {
    writer.say(
      rich`The net rate, and the gross rate with the loading ${f}, are`,
      rich`Нетто-ставка и брутто-ставка при нагрузке ${f} равны`,
    );
    writer.equationList([
      [rates.net, add(rates.base, rates.margin)],
      [rates.gross, divide(rates.net, subtract(1, f))],
    ]);
  });
  return ({ claimDeviation }) => [opening.scope, claimDeviation === undefined ? unknown : known, closing.scope];
}

/** A rider's data, each under its symbol and the name that a workbook gives it. */
export function riderData(language: Language): [Words, Sym, string, (rider: Rider) => number | undefined][] {
  const { claim, deviation } = symbolsIn(language);
  return [
    [words('Probability of a claim', 'Вероятность страхового случая'), q, 'q', (it) => it.probability],
    [words('Mean sum insured, RUB', 'Средняя страховая сумма, руб.'), S, 'sum', (it) => it.meanSum],
    [words('Mean claim, RUB', 'Средняя выплата, руб.'), claim, 'claim', (it) => it.meanClaim],
    [
      words('Standard deviation of a claim, RUB', 'Среднеквадратическое отклонение выплат, руб.'),
      deviation,
      'deviation',
      (it) => it.claimDeviation,
    ],
    [words('Contracts', 'Число договоров'), n, 'contracts', (it) => it.contracts],
    [words('Coefficient', 'Коэффициент'), alpha, 'alpha', alphaOf],
    [words('Loading', 'Нагрузка'), f, 'loading', (it) => it.share],
  ];
}

export const RIDER_RATES: [keyof RiderRates, Words][] = [
  ['base', words('Base part', 'Основная часть')],
  ['margin', words('Risk margin', 'Рисковая надбавка')],
  ['net', words('Net rate', 'Нетто-ставка')],
  ['gross', words('Gross rate', 'Брутто-ставка')],
];

export function writeRiders(writer: Writer, { riders = [] }: Product, format: RateFormat): PlainClaim[] {
  if (riders.length === 0) return [];
  const [{ rates }, data] = [symbolsIn(writer.language), riderData(writer.language)];
  writer.section(words('Rates for the riders', 'Расчет тарифных ставок по дополнительным рискам'));
  writer.say(
    rich`Riders are written for one year at a time. Their rates follow Method (I) for non-life classes of insurance (Rosstrakhnadzor, 1993, No. 02-03-36) and are given ${rateUnit(format)}. The symbols below apply in this section only.`,
    rich`Дополнительные риски страхуются сроком на один год. Ставки по ним рассчитаны по Методике (I) расчета тарифных ставок по рисковым видам страхования (Росстрахнадзор, 1993, № 02-03-36) и выражены ${rateUnit(format)}. Вводимые ниже обозначения действуют только в этом разделе.`,
  );
  const scopesOf = derive(writer, riders, format.per);

  const rate = (key: keyof RiderRates) => (rider: Rider) =>
    fixed(riderRates(rider)[key] * format.per, format.decimals, writer.language);
  type Line = [Words, Sym | '', (rider: Rider) => Words | string];
  const lines = data.flatMap(([name, letter, , value]): Line[] => {
    const shown = (figure?: number) =>
      figure === undefined ? '—' : (letter === f ? percentInBoth : numberInBoth)(figure);
    const confidence: Line = [
      words('Confidence level', 'Гарантия безопасности'),
      '',
      (it) => numberInBoth(it.confidence),
    ];
    return [...(letter === alpha ? [confidence] : []), [name, letter, (it) => shown(value(it))]];
  });
  for (const [key, name] of RIDER_RATES) lines.push([name, rates[key], rate(key)]);
  writer.say(
    rich`Table ${writer.nextTable} gives the data and the resulting rates.`,
    rich`Исходные данные и результаты расчета приведены в таблице ${writer.nextTable}.`,
  );
  writer.table({
    caption: words('Riders: data and yearly rates', 'Дополнительные риски: исходные данные и годовые ставки'),
    note: writer.pick(`Rates are ${rateUnit(format).en}.`, `Ставки — ${rateUnit(format).ru}.`),
    columns: [
      { heads: [words('Quantity', 'Показатель')], align: 'left' },
      { heads: [words('Symbol', 'Обозначение')], align: 'centre' },
      ...riders.map((it) => ({ heads: [riderName(it)] })),
    ],
    rows: lines.map(([name, letter, value]) =>
      [name, letter, ...riders.map(value)].map((cell) => writer.line(cell)),
    ),
    keyColumns: 2,
  });

  return riders.flatMap((rider) => {
    const own = writer.scoped(() =>
      data.forEach(([, letter, , value]) => writer.given(letter, value(rider) ?? 0)),
    ).scope;
    const values = riderRates(rider);
    return RIDER_RATES.map(([key]) => ({
      place: rider.id,
      scopes: [...scopesOf(rider), own],
      expr: rates[key],
      value: values[key] * format.per,
    }));
  });
}
