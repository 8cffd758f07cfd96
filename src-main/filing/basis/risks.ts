import { printOrCite } from '../../benefits/phrases';
import { joined } from '../../document/inputs';
import { rich, type Rich } from '../../document/rich';
import type { Meaning, Scope, Writer } from '../../document/writer';
import {
  add,
  at,
  cases,
  divide,
  min,
  multiply,
  subtract,
  symbol,
  when,
  type Expr,
  type Operand,
  type Sym,
} from '../../formula/expression';
import { k, ofAge, survivalTo, x } from '../../formula/symbols';
import type { Mortality } from '../../mortality/model';
import { bandsOf, statedRate } from '../../mortality/risks';
import type { Sex } from '../../mortality/table';
import { itemAt } from '../../numeric/lists';
import type { Pricing } from '../../pricing/tariff';
import type { Basis } from '../../product/basis';
import { SEX_NAMES } from '../../product/names';
import { words, type Words } from '../../text/language';
import { FOR_WHOM } from './mortality';
import { deathRate, hasLaw, riskRatesOf, usedRisks, type Yearly } from './risk-symbols';
import { isAdjusted, listRates, listRisks, stateAssumptions, statedSymbol } from './risk-tables';
import type { Style } from './style';
import { isPlain, PLAIN_RATE } from './table-formulas';

/** In a workbook: 1, or what turns the risks' rates into those that a profit test expects. */
export const riskScale = symbol('risk scale');

/** The probability of death of each year, where the basis has not given it yet. */
function deathRateFormulas(mortality: Mortality, style: Style, q: Yearly): [Sym, Expr][] {
  if ('law' in mortality.origin) {
    const later = at(survivalTo, add(k, 1));
    return [[q.symbol, cases([when(later, '=', 0, 1)], subtract(1, divide(later, at(survivalTo, k))))]];
  }
  const byAge: [Sym, Expr][] = isPlain(mortality, style) ? [[ofAge('q'), PLAIN_RATE]] : [];
  return q.select && !style.select ? [...byAge, [q.symbol, at(ofAge('q'), add(x, k))]] : byAge;
}

/** A risk's rate for one sex: stated outright, or as a formula if anything is done to it. */
function rateFormula(
  writer: Writer,
  basis: Basis,
  place: number,
  sex: Sex,
  rate: Yearly,
  q: Yearly,
): Expr | undefined {
  const risk = itemAt(basis.risks, place);
  const rates = risk.rates[sex];
  const stated = (age = 0) => (rates ? statedRate(risk, rates, age) : 0);
  if (!rates || !(writer.live || rates.ofMortality || isAdjusted(rates, rate)))
    return void writer.given(rate.symbol, stated);

  const input = (name: string, label: Words, value: number) =>
    writer.input(
      { name: `${name}_${place + 1}_${sex}`, label: joined(risk.name, ': ', label, ', ', SEX_NAMES[sex]) },
      value,
    );
  const age = add(x, rate.own);
  let source: Expr;
  if (rates.ofMortality) {
    source = multiply(
      input('risk_share', words('share of mortality', 'доля от смертности'), itemAt(rates.qx, 0)),
      q.after(rate.own),
    );
  } else {
    const own = statedSymbol(rate, writer.language);
    const label = joined(words(`Risk ${place + 1}, `, `Риск ${place + 1}, `), SEX_NAMES[sex]);
    writer.given(own, stated, {
      bands: bandsOf(risk, rates),
      label,
      title: joined(risk.name, ', ', SEX_NAMES[sex]),
    });
    source = at(own, age);
  }
  const factor = input('risk_factor', words('factor', 'множитель'), rates.factor);
  const capped = (selection: Operand) => {
    const adjusted = multiply(selection, factor, writer.live ? riskScale : 1, source);
    return risk.kind === 'repeated' ? adjusted : min(1, adjusted);
  };
  const ended = rates.ofMortality && risk.toAge < Infinity ? [when(risk.toAge, '≤', age, 0)] : [];
  const selected = rates.selectFactors.map((value, year) => {
    const label = words(`factor in year ${year + 1}`, `множитель ${year + 1}-го года`);
    return when(k, '=', year, capped(input(`risk_year${year + 1}`, label, value)));
  });
  return cases([...ended, ...selected], capped(1));
}

/** The risks that the programmes use. Their rates go into the scope of each sex. */
export function writeRisks(
  writer: Writer,
  { basis, tariffs }: Pricing,
  style: Style,
  scopes: ReadonlyMap<Sex, Scope>,
): void {
  const used = usedRisks(tariffs);
  if (used.length === 0) return;
  const [symbols, q] = [riskRatesOf(basis, style, writer.language), deathRate(basis, style)];
  writer.subsection(words('Risks besides death', 'Риски, отличные от смерти по любой причине'));
  listRisks(writer, basis, used, symbols);
  listRates(writer, basis, used, symbols);
  stateAssumptions(writer, basis, tariffs);

  const needsDeathRate =
    hasLaw(basis) ||
    used.some((place) => {
      const { kind, rates } = itemAt(basis.risks, place);
      return kind !== 'repeated' || Object.values(rates).some((it) => it?.ofMortality);
    });
  const years: Meaning = [
    k,
    'the number of whole years since the contract began',
    'число полных лет с начала страхования',
  ];
  const listFor = (sex: Sex): [Sym, Expr][] => [
    ...(needsDeathRate ? deathRateFormulas(basis.mortality.get(sex) as Mortality, style, q) : []),
    ...used.flatMap((place): [Sym, Expr][] => {
      const body = rateFormula(writer, basis, place, sex, itemAt(symbols, place), q);
      return body ? [[itemAt(symbols, place).symbol, body]] : [];
    }),
  ];
  const lists = [...scopes].map(([sex, scope]) => ({
    sex,
    scope,
    list: writer.scoped(() => listFor(sex), scope).result,
  }));
  const isCommon = (formula: [Sym, Expr]) =>
    lists.every(({ list }) => list.some((it) => JSON.stringify(it) === JSON.stringify(formula)));
  const print = (lead: Words<Rich>, list: [Sym, Expr][]) => {
    const fresh = list.filter((formula) => !writer.reuse(...formula));
    if (fresh.length === 0) return;
    writer.say(lead);
    writer.equationList(fresh, ...(fresh.some(([{ parameters }]) => parameters[0] === k) ? [years] : []));
  };
  for (const { scope, list } of lists) {
    const lead = words(
      rich`The yearly rates that price are found as follows:`,
      rich`Годовые вероятности и частоты, используемые в расчете, определяются следующим образом:`,
    );
    writer.scoped(() => print(lead, list.filter(isCommon)), scope);
  }
  for (const { sex, scope, list } of lists) {
    const [own, lead] = [
      list.filter((it) => !isCommon(it)),
      words(rich`For ${FOR_WHOM[sex]}, the rates are found`, rich`Для ${FOR_WHOM[sex]} частоты определяются`),
    ];
    if (own.length > 0) writer.scoped(() => printOrCite(writer, lead, own), scope);
  }
}
