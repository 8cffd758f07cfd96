// A programme's tables of exits, and each cause's share of them.

import { printOrCite, quotedName } from '../../benefits/phrases';
import { enumeration, rich, type Part } from '../../document/rich';
import type { Meaning } from '../../document/writer';
import {
  add,
  cases,
  divide,
  floor,
  ln,
  min,
  multiply,
  product,
  subtract,
  when,
  type Expr,
  type Operand,
  type Sym,
} from '../../formula/expression';
import { j, k, statusSurvival, survivalTo, t, x, y } from '../../formula/symbols';
import { DEATHS, onRisk } from '../../mortality/risks';
import { RADIX } from '../../mortality/table';
import { itemAt } from '../../numeric/lists';
import { words } from '../../text/language';
import type { Yearly } from '../basis/risk-symbols';
import { survivalFormulas } from '../basis/table-formulas';
import { ENTRANTS, ofPayer, type ExitSymbols } from './exit-notation';
import type { ProgrammeSetting } from './setting';

type Formulas = [Sym, Expr][];

const ratesIn = ({ exits }: ProgrammeSetting, { risks }: ExitSymbols, year: Operand): Sym[] =>
  [exits.q, ...risks.map((risk) => itemAt(exits.rates, risk))].map((rate) => rate.after(year));

function printTable(setting: ProgrammeSetting, table: ExitSymbols, lead: Part): void {
  const { writer, basis, survival } = setting;
  const { q, l, d } = table;
  const rates = ratesIn(setting, table, q.own);
  const leaving =
    rates.length === 1
      ? add(...rates)
      : basis.riskRates === 'dependent'
        ? min(1, add(...rates))
        : subtract(1, multiply(...rates.map((rate) => subtract(1, rate))));
  const list: Formulas = [
    [q.symbol, leaving],
    [l.symbol, multiply(ENTRANTS, product(j, 0, subtract(k, 1), subtract(1, q.after(j))))],
    [d.symbol, multiply(l.symbol, q.after(k))],
  ];
  const now = floor(t);
  const [atAnyTime, meanings] = survival.counts
    ? [[], []]
    : survivalFormulas(basis.fractionalAges, table.survival, {
        q: q.after(now),
        l: l.after(now),
        d: d.after(now),
        entrants: ENTRANTS,
      });
  writer.given(ENTRANTS, RADIX);
  const columns: Meaning[] = [
    [
      q.symbol,
      'the probability of leaving the table within a year',
      'вероятность выбытия из таблицы в течение года',
    ],
    [
      l.symbol,
      rich`the number still in the table after ${k} years, of ${ENTRANTS} = ${RADIX} who enter at age ${x}`,
      rich`число остающихся в таблице через ${k} лет из ${ENTRANTS} = ${RADIX} лиц, застрахованных в возрасте ${x}`,
    ],
    [d.symbol, 'the number who leave it in the next year', 'число выбывающих в течение следующего года'],
  ];
  const staying: Meaning[] = survival.counts
    ? []
    : [
        [
          table.survival,
          rich`the probability of staying in it for ${t} years`,
          rich`вероятность остаться в таблице через ${t} лет`,
        ],
      ];
  const explained = writer.saidIn('exits') ? [] : [...columns, ...staying, ...meanings];
  printOrCite(writer, lead, [...list, ...atAnyTime], explained, table.index.at(-1));
}

/** Whether some rate of these risks reaches 1 while the insured can still survive the year. */
function reachesOne({ basis }: ProgrammeSetting, risks: readonly number[]): boolean {
  return risks.some((place) => {
    const risk = itemAt(basis.risks, place);
    return Object.values(risk.rates).some(
      (it) => it && Math.max(...it.qx) * it.factor * Math.max(1, ...it.selectFactors) >= 1,
    );
  });
}

/** The share of one exit of a table: of death, or of the risk at `place`. */
function shareOf(setting: ProgrammeSetting, table: ExitSymbols, share: Yearly, place?: number): [Sym, Expr] {
  const [death, ...others] = ratesIn(setting, table, share.own) as [Sym, ...Sym[]];
  const own = place === undefined ? death : itemAt(others, table.risks.indexOf(place));
  const total = table.q.after(share.own);
  const edges = [when(death, '=', 1, place === undefined ? 1 : 0), when(own, '=', 0, 0)];
  if (setting.basis.riskRates === 'dependent')
    return [share.symbol, cases(edges, divide(own, add(death, ...others)))];
  const certain = add(...others.map((rate) => floor(rate)));
  const equally = reachesOne(setting, table.risks) ? [when(0, '<', certain, divide(floor(own), certain))] : [];
  return [share.symbol, cases([...edges, ...equally], divide(ln(subtract(1, own)), ln(subtract(1, total))))];
}

function printShare(setting: ProgrammeSetting, table: ExitSymbols, place?: number): void {
  const share = setting.exits.weights.get(place === undefined ? DEATHS : onRisk(place));
  if (!share) return;
  const whose =
    place === undefined
      ? words('deaths', 'случаев смерти')
      : words(rich`the risk ${nameOf(setting, place)}`, rich`риска ${nameOf(setting, place)}`);
  const lead = words(
    rich`The share of ${whose} in the exits of a year is found`,
    rich`Доля ${whose} в выбытии за год определяется`,
  );
  printOrCite(
    setting.writer,
    lead,
    [shareOf(setting, table, share, place)],
    [],
    setting.exits.indices[place ?? -1],
  );
}

function printCause(setting: ProgrammeSetting, place: number): void {
  const { weights, rates, q, indices } = setting.exits;
  const share = weights.get(onRisk(place)) as Yearly;
  const [dying, rate] = [q.after(share.own), itemAt(rates, place).after(share.own)];
  const body = cases(
    [when(dying, '=', 0, 0)],
    multiply(setting.weight(DEATHS, share.own), min(1, divide(rate, dying))),
  );
  const among = weights.has(DEATHS) ? words('exits', 'выбытии') : words('deaths', 'числе умерших');
  const lead = words(
    rich`The risk ${nameOf(setting, place)} is a part of all deaths. Its share in the ${among} of a year is found`,
    rich`Риск ${nameOf(setting, place)} — часть смертности по любой причине. Его доля в ${among} за год определяется`,
  );
  printOrCite(setting.writer, lead, [[share.symbol, body]], [], indices[place]);
}

const nameOf = ({ basis }: ProgrammeSetting, place: number) => quotedName(itemAt(basis.risks, place).name);
const marked = ({ index }: ExitSymbols) => quotedName(index.join(''));

function printOwn(setting: ProgrammeSetting, own: ExitSymbols): void {
  const names = enumeration(own.risks.map((risk) => nameOf(setting, risk)));
  const several = own.risks.length > 1;
  printTable(
    setting,
    own,
    own.risks.length > 0
      ? words(
          rich`The contract ends on death, and also on ${several ? 'any of the risks' : 'the risk'} ${names}. Below, to survive means to meet none of these. They form one table of exits, which has the index ${marked(own)} and is found`,
          rich`Договор прекращается в случае смерти, а также при наступлении ${several ? 'любого из рисков' : 'риска'} ${names}. Далее дожитие означает, что ни одно из этих событий не произошло. Они образуют единую таблицу выбытия с индексом ${marked(own)}, которая строится`,
        )
      : words(
          rich`With risks, mortality is read by whole years of age. Its table has the index ${marked(own)} and is found`,
          rich`При наличии рисков смертность учитывается по целым годам возраста. Ее таблица имеет индекс ${marked(own)} и строится`,
        ),
  );
  for (const place of [undefined, ...own.risks]) printShare(setting, own, place);
}

function printPayer(setting: ProgrammeSetting): void {
  const { writer, exits, tariff } = setting;
  const { payer, own } = exits;
  const { waiver } = tariff.use;
  if (payer) {
    const stops =
      waiver === undefined
        ? ''
        : words(
            rich` or the risk ${nameOf(setting, waiver)}`,
            rich` или наступления риска ${nameOf(setting, waiver)}`,
          );
    printTable(
      setting,
      payer,
      words(
        rich`The payer pays until their own death${stops}. Their table of exits is read at their own sex and age ${y}; it has the index ${marked(payer)} and is found`,
        rich`Плательщик уплачивает взносы до своей смерти${stops}. Его таблица выбытия берется для его пола и возраста ${y}; она имеет индекс ${marked(payer)} и строится`,
      ),
    );
    writer.borrow(ofPayer(payer.survival), payer.survival);
  }
  const lead = words(
    rich`An instalment is paid only if the policy is in force and the payer still pays. That probability, after ${t} years, is found`,
    rich`Взнос поступает, только если договор действует и плательщик продолжает платить. Вероятность этого через ${t} лет определяется`,
  );
  const both = multiply(own?.survival ?? survivalTo, ofPayer(payer?.survival ?? survivalTo));
  printOrCite(writer, lead, [[statusSurvival(2, 'first-death'), both]]);
}

export function deriveExits(setting: ProgrammeSetting): void {
  const { writer, exits, tariff, basis } = setting;
  const causes = tariff.use.weighed.filter((place) => itemAt(basis.risks, place).kind === 'cause');
  if (exits.own || exits.added.size > 0 || causes.length > 0)
    writer.subsection(words('The table of exits', 'Таблица выбытия'));
  if (exits.own) printOwn(setting, exits.own);
  for (const place of causes) printCause(setting, place);
  for (const [place, table] of exits.added) {
    printTable(
      setting,
      table,
      words(
        rich`The risk ${nameOf(setting, place)} leaves the contract in force, so it is valued on a table to which it is added as one more exit. That table has the index ${marked(table)} and is found`,
        rich`Риск ${nameOf(setting, place)} не прекращает договора и оценивается по таблице, в которую он добавлен как еще одна причина выбытия. Она имеет индекс ${marked(table)} и строится`,
      ),
    );
    printShare(setting, table, place);
  }
  if (tariff.programme.status === 'payer') printPayer(setting);
}
