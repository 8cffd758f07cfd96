import { modeOf } from '../../benefits/benefit';
import { D } from '../../benefits/commutation-symbols';
import { guardedEarlyPayment, monthFactor, timingFactor } from '../../benefits/death-claims';
import { joined } from '../../document/inputs';
import { newScope, Writer, type Scope } from '../../document/writer';
import { cases, freeSymbols, when, type Expr, type Sym } from '../../formula/expression';
import { delta, f, g, horizon, i, m, membersOf, n, S, survivalTo, v, x } from '../../formula/symbols';
import { SEXES } from '../../mortality/table';
import { itemAt } from '../../numeric/lists';
import { reachOf } from '../../pricing/contract';
import type { SoldPolicy } from '../../pricing/quote';
import { tariffLoading, type Pricing } from '../../pricing/tariff';
import { FREQUENCIES } from '../../product/frequencies';
import { benefitName, programmeName } from '../../product/names';
import { usesRisks } from '../../product/risk-use';
import { isPrinted } from '../../product/sections';
import { words, type Label } from '../../text/language';
import { writeBasis } from '../basis';
import { mortalityScale } from '../basis/adjustments';
import { riskScale } from '../basis/risks';
import { styleOf } from '../basis/style';
import type { Filing, ProgrammeProof } from '../check';
import { hasBrokenTerms } from '../justification/parts';
import { profitPart } from '../justification/profit';
import { reservesPart, reserveSymbols } from '../justification/reserves';
import { equationsOf, formsIn, type Equations, type PrintedForm } from '../literal';
import { deriveProgramme } from '../programme';
import { benefitsOf } from '../programme/benefits';
import { instalmentFactor } from '../programme/rate-symbols';
import { modesOf, programmeSetting, type ProgrammeSetting } from '../programme/setting';
import { defineProfit, defineReserves, MOST_LIVE_EVENTS, writeProfitInputs } from './justification';
import {
  frequency,
  interestBasis,
  INTERESTS,
  mortalityBasis,
  ON_PRICING_BASIS,
  reach,
  sexOf,
  variant,
  type Coordinates,
  type Entries,
  type Formula,
  type Model,
} from './model';
import { Years } from './years';

export interface LiveFiling {
  /** The named inputs under their captions; those of a programme carry its index. */
  inputs: { caption: Label; scopes: Scope[]; programme?: number }[];
  models: Model[];
}

/** A symbol's form in commutation columns where the filing has one, and otherwise its definition. */
function preferredForms(equations: Equations, scope: Scope): Map<string, PrintedForm> {
  const { definitions, equalForms } = formsIn(equations, [scope]);
  for (const form of equalForms) {
    const { key } = form.symbol;
    if (form.symbol.parameters.length === 0 && freeSymbols(form.body).some((it) => it.key === D.key))
      definitions.set(key, form);
  }
  return definitions;
}

/** Its index names its exits, so like a mortality table it is the same in any programme. */
const isTableOfExits = ({ notation }: Sym): boolean => !!notation.upperRight && 'qldp'.includes(notation.base);

function entriesOf(
  writer: Writer,
  scope: Scope,
  home: Formula['home'],
  cite: (key: string) => Pick<Formula, 'number' | 'derivedIn'>,
): Entries {
  const entries: Entries = new Map();
  for (const [key, value] of scope.inputs)
    entries.set(key, { kind: 'stated', value, column: scope.columns.get(key) });
  for (const [key, form] of preferredForms(equationsOf(writer.blocks), scope))
    entries.set(key, {
      ...form,
      kind: 'formula',
      home: isTableOfExits(form.symbol) ? 'basis' : home,
      ...cite(key),
    });
  for (const [key, spare] of scope.spares) entries.set(key, { ...spare, kind: 'formula', home });
  for (const name of scope.named.keys()) entries.set(name, { kind: 'input' });
  return entries;
}

function entitle(entries: Entries, titles: readonly (readonly [Sym, Label])[]): void {
  for (const [{ key }, title] of titles) {
    const entry = entries.get(key);
    if (entry?.kind === 'formula') entries.set(key, { ...entry, title });
  }
}

/** What a document takes from the policy or states in its table of assumptions. */
function writeGeneralInputs(writer: Writer, { product, basis }: Pricing): Expr {
  const { share, referenceSum } = tariffLoading(product.loading);
  const interest = writer.input(
    { name: 'interest', label: words('Interest a year, i', 'Годовая норма доходности, i'), unit: 'share' },
    basis.interest,
  );
  const loading = (name: string, label: Label, value: number) =>
    writer.input({ name, label, unit: 'share' }, value);
  const main = loading(
    'loading',
    words('Loading, a share of the gross premium, f', 'Доля нагрузки в брутто-взносе, f'),
    share,
  );
  const variants = (product.loading?.variants ?? []).map((it, index) => {
    const label = words(`Loading, variant “${it.name}”`, `Доля нагрузки, вариант «${it.name}»`);
    return when(variant, '=', index + 1, loading(`loading_${index + 1}`, label, it.share));
  });
  writer.spare(f, cases(variants, main));
  const sum = words(
    'Sum insured, S, for which the workings are made',
    'Страховая сумма S, на которую ведется расчет',
  );
  writer.spare(S, writer.input({ name: 'sum_insured', label: sum, unit: 'money' }, referenceSum));
  return interest;
}

function titlesOf(setting: ProgrammeSetting, { rates }: ProgrammeProof): [Sym, Label][] {
  const { columns, symbols } = setting;
  const modes = modesOf(columns);
  return [
    ...[undefined, ...modes].flatMap((mode) =>
      benefitsOf(setting, mode).map(({ benefit, derivation }): [Sym, Label] => [
        derivation.rate,
        benefitName(benefit, setting.basis.risks),
      ]),
    ),
    [symbols.value('X', 'single'), words('Other expenses', 'Прочие расходы')],
    ...modes.flatMap((mode): [Sym, Label][] => {
      const { net, gross } = rates(
        columns.find((it) => modeOf(it.frequency) === mode) ?? { frequency: 'single' },
      );
      return [
        [instalmentFactor(mode), words('Instalment factor', 'Коэффициент рассрочки')],
        [symbols.value('Y', mode), words('Expenses from instalments of 1', 'Расходы из единичных взносов')],
        [net, words('Net premium', 'Нетто-взнос')],
        [gross, words('Gross premium', 'Брутто-взнос')],
      ];
    }),
  ];
}

/** Writes the filing's formulas again, with a live writer, and cites each by its number in the document. */
export function liveFiling(pricing: Pricing, filing: Filing): LiveFiling {
  const { product } = pricing;
  const { language, blocks } = filing.document;
  const [writer, style, printed] = [
    new Writer(language, true),
    { ...styleOf(pricing), share: true },
    equationsOf(blocks),
  ];
  const numbersIn = (scope: Scope | undefined) => {
    const known = scope && filing.derivations === blocks ? scope : newScope();
    const [forms, { definitions }] = [preferredForms(printed, known), formsIn(printed, [known])];
    return (key: string) => ({ number: forms.get(key)?.number, derivedIn: definitions.get(key)?.number });
  };
  const inDocument = (key: string) => ({
    number: [...printed.values()].findLast(({ symbol }) => symbol.key === key)?.number,
  });

  const { scope: general, result: interest } = writer.scoped(() => writeGeneralInputs(writer, pricing));
  const basis = writeBasis(writer, pricing, style);
  const test = isPrinted(product, 'profit') ? product.profitTest : undefined;
  const { scope: tested, result: bases } = writer.scoped(
    () => test && writeProfitInputs(writer, test, product),
  );
  writer.scoped(() => {
    const rates = INTERESTS.flatMap((name, index) => {
      const rate = name !== 'pricing' && bases?.[name];
      return rate ? [when(interestBasis, '=', index, rate)] : [];
    });
    writer.spare(i, cases(rates, interest));
    const scale = (expected?: Expr) => cases(expected ? [when(mortalityBasis, '=', 1, expected)] : [], 1);
    writer.spare(mortalityScale, scale(bases?.mortality));
    writer.spare(riskScale, scale(bases?.risks));
  }, general);
  const common = new Map([
    ...entriesOf(writer, basis.common, 'basis', numbersIn(filing.basis.common)),
    ...[general, tested].flatMap((scope) => [...entriesOf(writer, scope, 'basis', inDocument)]),
    ...entriesOf(
      writer,
      writer.scoped(() => reservesPart.explain(writer, product, hasBrokenTerms(product))).scope,
      'reserves',
      inDocument,
    ),
    ...entriesOf(
      writer,
      writer.scoped(() => test && profitPart.explain(writer, product, hasBrokenTerms(product))).scope,
      'profit',
      inDocument,
    ),
  ]);
  entitle(common, [
    [v, words('Discount factor', 'Дисконтирующий множитель')],
    [delta, words('Force of interest', 'Интенсивность процентов')],
    [guardedEarlyPayment, words('Factor for claims paid at once', 'Поправка на немедленную выплату')],
    [
      monthFactor,
      words('Factor for the timing of claims within a month', 'Поправка на момент выплаты внутри месяца'),
    ],
    [timingFactor, words('Factor for the timing of claims', 'Поправка на момент выплаты')],
  ]);
  const bySex = SEXES.map((sex): Entries => {
    const scope = basis.bySex.get(sex);
    return scope ? entriesOf(writer, scope, 'basis', numbersIn(filing.basis.bySex.get(sex))) : new Map();
  });

  const programmes = filing.programmes.map((proof) => {
    const { tariff, tables, rates } = proof;
    const { columns, sexes } = itemAt(tables, 0);
    const setting = programmeSetting(
      writer,
      tariff,
      columns,
      sexes.length,
      style,
      itemAt(tables, 0).parts !== undefined,
    );
    const { scope } = writer.scoped(() => deriveProgramme(setting));
    const entries = new Map([...common, ...entriesOf(writer, scope, 'programme', numbersIn(proof.scope))]);
    entitle(entries, titlesOf(setting, proof));
    const members = membersOf(sexes.length);
    members.forEach(({ age, survival }, life) => {
      // Another life's survival is the formula for x, read for that life's own sex and age.
      const at = { [x.key]: age.key, [sexOf(0).key]: sexOf(life).key };
      if (age === x) return;
      for (const [key, target] of [[survival.key, survivalTo] as const, ...scope.borrowed])
        entries.set(key, { kind: 'elsewhere', target, at });
    });
    const { netPremium, grossPremium } = reserveSymbols(language);
    for (const [symbol, kind] of [
      [netPremium, 'net'],
      [grossPremium, 'gross'],
    ] as const) {
      const choices = [...new Set(columns.map((it) => it.frequency))].map((it) =>
        when(frequency, '=', FREQUENCIES.indexOf(it), rates({ frequency: it })[kind]),
      );
      entries.set(symbol.key, { kind: 'formula', symbol, body: cases(choices, 0), home: 'programme' });
    }
    writer.scoped(() => {
      const years = new Years(setting, entries);
      defineReserves(years, entries);
      if (test && tariff.use.events.length <= MOST_LIVE_EVENTS) defineProfit(years, entries, test);
    }, scope);
    for (const name of scope.named.keys()) entries.set(name, { kind: 'input' });
    const ages = members.map(({ age }) => age.key);
    const keys = [
      ...(product.loading?.variants?.length ? [variant] : []),
      ...members.map((_, life) => sexOf(life)),
    ];
    const policy = [...keys.map(({ key }) => key), ...ages, frequency.key, n.key, g.key];
    const caption = joined(
      words(`Programme ${tariff.index + 1}. `, `Программа ${tariff.index + 1}. `),
      programmeName(tariff.programme),
    );
    return {
      model: { programme: tariff.index, entries, bySex, policy, ages },
      inputs: { caption, scopes: [scope], programme: tariff.index },
    };
  });

  return {
    inputs: [
      {
        caption: words('Interest and loading', 'Норма доходности и нагрузка'),
        scopes: [general, basis.common],
      },
      {
        caption: product.programmes.some(usesRisks)
          ? words('Mortality and risks', 'Смертность и риски')
          : words('Mortality', 'Смертность'),
        scopes: [...basis.bySex.values()],
      },
      ...programmes.map(({ inputs }) => inputs),
      ...(test ? [{ caption: profitPart.title, scopes: [tested] }] : []),
    ],
    models: programmes.map(({ model }) => model),
  };
}

/** `variantNumber` is 0 under the main loading. */
export function coordinatesOf(
  { policy, cover, contract, valuation }: SoldPolicy,
  variantNumber = 0,
): Coordinates {
  const years = valuation.lives.horizon;
  const sure = contract.benefits.filter(({ subject }) => subject === 'certain').map(({ to }) => to);
  const at: Record<string, number> = {
    [variant.key]: variantNumber,
    [frequency.key]: FREQUENCIES.indexOf(cover.frequency),
    [n.key]: cover.term,
    [g.key]: cover.paying,
    [m.key]: typeof cover.frequency === 'number' ? cover.frequency : 1,
    [horizon.key]: years,
    [reach.key]: Math.max(Math.min(years, reachOf(contract, cover.term)), ...sure),
    ...ON_PRICING_BASIS,
  };
  membersOf(policy.lives.length).forEach(({ age }, life) => {
    const insured = itemAt(policy.lives, life);
    at[age.key] = insured.age;
    at[sexOf(life).key] = SEXES.indexOf(insured.sex);
  });
  return at;
}
