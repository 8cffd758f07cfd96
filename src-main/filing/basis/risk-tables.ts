// What the basis says of the risks in words and tables.

import { rich, series, type Part } from '../../document/rich';
import type { Writer } from '../../document/writer';
import { symbol, type Sym } from '../../formula/expression';
import { x } from '../../formula/symbols';
import { bandsOf, firstLacking, statedRate, type Risk, type RiskRates } from '../../mortality/risks';
import { itemAt } from '../../numeric/lists';
import type { Tariff } from '../../pricing/tariff';
import type { Basis } from '../../product/basis';
import { FRACTIONAL_AGE_NAMES, SEX_NAMES } from '../../product/names';
import { capitalised, inBoth, labelIn, words, type Language, type Words } from '../../text/language';
import { fixed, percentInBoth } from '../../text/numbers';
import { exactDecimals } from '../appendices/age-columns';
import { usedRisks, type Yearly } from './risk-symbols';

/** More bands than this go to an appendix, by age. */
const MOST_BANDS = 14;

export const isLong = (risk: Risk, rates: RiskRates): boolean => bandsOf(risk, rates).length > MOST_BANDS;

/** A risk's different sets of rates, each with the sexes that it serves. */
export function ratesBySex({ mortality }: Basis, risk: Risk): { who: Words; rates: RiskRates }[] {
  const sexes = [...mortality.keys()].filter((sex) => risk.rates[sex]);
  return [...new Set(sexes.map((sex) => risk.rates[sex] as RiskRates))].map((rates) => {
    const [sex, other] = sexes.filter((it) => risk.rates[it] === rates);
    return { who: SEX_NAMES[other || !sex ? 'unisex' : sex], rates };
  });
}

export function agesText({ from, to }: { from: number; to: number }): Words {
  if (to < Infinity) return inBoth(() => (from === to ? `${from}` : `${from}–${to}`));
  return from === 0 ? words('any', 'любой') : words(`${from} and over`, `${from} и старше`);
}

/** The table's own symbol, before any factor. */
export const statedSymbol = ({ symbol: { notation } }: Yearly, language: Language): Sym =>
  symbol(
    {
      base: notation.base,
      lowerRight: [x],
      upperRight: [words('tab', 'таб')[language], ',', ...(notation.upperRight ?? [])],
    },
    x,
  );

export const isAdjusted = ({ factor, selectFactors }: RiskRates, { select }: Yearly): boolean =>
  factor !== 1 || selectFactors.length > 0 || select;

export function listRisks(
  writer: Writer,
  basis: Basis,
  used: readonly number[],
  symbols: readonly Yearly[],
): void {
  const meaning = {
    cause: words('probability of death from this cause', 'вероятность смерти от этой причины'),
    first: words('probability of a first occurrence', 'вероятность первого наступления'),
    repeated: words('expected number of claims', 'ожидаемое число случаев'),
  };
  writer.say(
    rich`Besides death, the rates allow for the risks in Table ${writer.nextTable}. Each has a yearly rate, by the attained age of the person whom it concerns.`,
    rich`Помимо смерти, в расчете учтены риски, перечисленные в таблице ${writer.nextTable}. Каждый из них задан годовой частотой в зависимости от достигнутого возраста лица, к которому он относится.`,
  );
  writer.table({
    caption: words('The risks', 'Страховые риски'),
    columns: [
      { heads: [words('Risk', 'Риск')], align: 'left' },
      { heads: [words('Symbol', 'Обозначение')], align: 'centre' },
      { heads: [words('The yearly rate is the', 'Смысл годовой частоты')], align: 'left' },
      { heads: [words('Source', 'Источник')], align: 'left' },
    ],
    rows: used.map((place) => {
      const risk = itemAt(basis.risks, place);
      const facts = [
        risk.origin,
        ...ratesBySex(basis, risk).flatMap(({ rates }) => [rates.name, rates.origin, ...(rates.notes ?? [])]),
      ];
      const said = [
        ...new Set(
          facts.map((it) =>
            labelIn(it ?? '', writer.language)
              .trim()
              .replace(/\.$/, ''),
          ),
        ),
      ];
      const source = said.filter(Boolean).join('. ') || words('Not stated', 'Не указан');
      return [risk.name, itemAt(symbols, place).symbol, meaning[risk.kind], source].map((cell) =>
        writer.line(cell),
      );
    }),
  });
}

export function listRates(
  writer: Writer,
  basis: Basis,
  used: readonly number[],
  symbols: readonly Yearly[],
): void {
  const sexes = [...basis.mortality.keys()];
  const rows = used.flatMap((place) => {
    const [risk, own] = [itemAt(basis.risks, place), itemAt(symbols, place)];
    const all = sexes.map((sex) => risk.rates[sex]);
    const edges = all.flatMap((rates) => {
      const bands = rates ? bandsOf(risk, rates) : [];
      const listed = rates && isLong(risk, rates) ? bands.slice(0, 1) : bands;
      return [...listed.map(({ from }) => from), (bands.at(-1)?.to ?? Infinity) + 1];
    });
    const ages = [...new Set([...edges, risk.toAge, Infinity])].sort((one, other) => one - other);
    const decimals = exactDecimals(
      all.flatMap((rates) => (rates && !rates.ofMortality ? rates.qx : [])),
      12,
    );
    const shown = (rates: RiskRates | undefined, age: number): Part => {
      if (!rates || firstLacking(risk, rates, age, 1) !== undefined) return '—';
      const rate = statedRate(risk, rates, age);
      if (age >= risk.toAge) return 0;
      if (isLong(risk, rates)) return words('in an appendix', 'в приложении');
      return rates.ofMortality
        ? words(rich`${percentInBoth(rate)} of mortality`, rich`${percentInBoth(rate)} от смертности`)
        : fixed(rate, decimals, writer.language);
    };
    const names = new Map(
      all.flatMap((rates) => {
        const name =
          rates && isAdjusted(rates, own) && !rates.ofMortality
            ? statedSymbol(own, writer.language)
            : own.symbol;
        return rates ? [[name.key, name]] : [];
      }),
    );
    return ages
      .slice(0, -1)
      .map((from, band) => [
        agesText({ from, to: itemAt(ages, band + 1) - 1 }),
        ...all.map((rates) => shown(rates, from)),
      ])
      .filter((line) => line.slice(1).some((cell) => cell !== '—'))
      .map((line, index) => [
        ...(index === 0 ? [risk.name, series([...names.values()], ', ')] : ['', '']),
        ...line,
      ]);
  });
  writer.say(
    rich`Table ${writer.nextTable} gives the rates. They are not extended beyond the ages shown.`,
    rich`Частоты приведены в таблице ${writer.nextTable}. За пределы указанных возрастов они не продлеваются.`,
  );
  writer.table({
    caption: words('Yearly rates of the risks', 'Годовые частоты страховых рисков'),
    columns: [
      { heads: [words('Risk', 'Риск')], align: 'left' },
      { heads: [words('Symbol', 'Обозначение')], align: 'centre' },
      { heads: [words('Age', 'Возраст')], align: 'centre' },
      ...sexes.map((sex) => ({ heads: [capitalised(SEX_NAMES[sex][writer.language])] })),
    ],
    rows: rows.map((row) => row.map((cell) => writer.line(cell))),
    dense: true,
  });
}

export function stateAssumptions(writer: Writer, basis: Basis, tariffs: readonly Tariff[]): void {
  const kinds = usedRisks(tariffs).map((place) => itemAt(basis.risks, place).kind);
  const assumptions = [
    kinds.includes('first') &&
      (basis.riskRates === 'independent'
        ? words(
            'death and the risks act independently, and each rate is what it would be without the others',
            'смерть и остальные риски действуют независимо, а каждая частота задана так, как если бы других причин выбытия не было',
          )
        : words(
            'each rate already allows for the other exits (dependent probabilities), so the rates are added',
            'каждая частота уже учитывает действие остальных причин выбытия (зависимые вероятности), поэтому частоты складываются',
          )),
    words(
      rich`within a year all exits together follow the rule for fractional ages (${FRACTIONAL_AGE_NAMES[basis.fractionalAges]}), and each cause keeps a constant share of them`,
      rich`внутри года выбытие по всем причинам в совокупности следует правилу для дробных возрастов (${FRACTIONAL_AGE_NAMES[basis.fractionalAges]}), а доли причин постоянны`,
    ),
    kinds.includes('cause') &&
      words(
        'death from a given cause is a part of mortality from all causes, and cannot exceed it',
        'смерть от отдельной причины входит в смертность по любой причине и не может ее превышать',
      ),
    kinds.some((kind) => kind !== 'cause') &&
      words(
        'mortality is the same before and after an insured event',
        'смертность до и после страхового случая одинакова',
      ),
    kinds.includes('first') &&
      words(
        'nobody recovers from a first event',
        'выздоровление после однократного страхового случая не учитывается',
      ),
    tariffs.some(({ use }) => use.ending.length > 0) &&
      words(
        'where a risk ends the contract, the mortality table still counts the deaths that follow it, which overstates the claims and understates the survivors',
        'если риск прекращает договор, таблица смертности по-прежнему включает смерти, наступающие после него, что завышает выплаты и занижает число доживших',
      ),
  ].filter((it) => it !== false);
  writer.say(rich`The following is assumed:`, rich`Приняты следующие допущения:`);
  assumptions.forEach((it, index) =>
    writer.item('–', rich`${it}${index === assumptions.length - 1 ? '.' : ';'}`),
  );
}
