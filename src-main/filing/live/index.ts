import { modeOf } from '../../benefits/benefit';
import { D } from '../../benefits/commutation-symbols';
import { timingFactor } from '../../benefits/death-claims';
import { annuitantSurvival, interestNotation, paymentYears } from '../../benefits/interest-notation';
import { joined } from '../../document/inputs';
import { merged, newScope, Writer, type Scope } from '../../document/writer';
import { cases, freeSymbols, when, type Sym } from '../../formula/expression';
import { g, horizon, m, membersOf, n, survivalTo, x } from '../../formula/symbols';
import { testOf } from '../../justification/profit';
import { SEXES } from '../../mortality/table';
import { itemAt } from '../../numeric/lists';
import { reachOf } from '../../pricing/contract';
import { yearsOfPayments } from '../../pricing/discounting-by-term';
import type { SoldPolicy } from '../../pricing/quote';
import { variantNumber, type Pricing } from '../../pricing/tariff';
import { FREQUENCIES } from '../../product/frequencies';
import { bandOf, isByTerm } from '../../product/interest';
import { benefitName, programmeName } from '../../product/names';
import { usesRisks } from '../../product/risk-use';
import { isPrinted } from '../../product/sections';
import { words, type Label } from '../../text/language';
import { writeBases, type WrittenBasis } from '../basis';
import { programmesPhrase } from '../basis/groups';
import type { Filing, ProgrammeProof } from '../check';
import { hasBrokenTerms, type JustificationPart } from '../justification/parts';
import { profitPart } from '../justification/profit';
import { reserveSymbols } from '../justification/reserve-symbols';
import { reservesPart } from '../justification/reserves';
import { equationsOf, formsIn, type Equations, type PrintedForm } from '../literal';
import { deriveProgramme } from '../programme';
import { benefitsOf } from '../programme/benefits';
import { instalmentFactor } from '../programme/rate-symbols';
import { modesOf, settingOfTables, type ProgrammeSetting } from '../programme/setting';
import { defineProfit, defineReserves, whyProfitIsValues, writeProfitInputs } from './justification';
import {
  annuitantAge,
  annuitantTable,
  frequency,
  NO_BAND_END,
  ON_PRICING_BASIS,
  reach,
  sexOf,
  variant,
  type Coordinates,
  type Entries,
  type Entry,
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

/** A rate of interest that a profit test's bases replace. */
const isInterest = ({ notation }: Sym): boolean => notation.base === 'i' && !notation.upperRight;

const BASIS_TITLES = [
  ['v', words('Discount factor', 'Дисконтирующий множитель')],
  ['delta', words('Force of interest', 'Интенсивность процентов')],
  ['early', words('Factor for claims paid at once', 'Поправка на немедленную выплату')],
  [
    'month',
    words('Factor for the timing of claims within a month', 'Поправка на момент выплаты внутри месяца'),
  ],
] as const;

function inputsOf({
  pricing,
  suffix,
  common,
  variants,
  bySex,
  annuitants,
}: WrittenBasis): LiveFiling['inputs'] {
  const whose = suffix && joined(words(' for ', ' по '), programmesPhrase(pricing));
  const tables = pricing.product.programmes.some(usesRisks)
    ? words('Mortality and risks', 'Смертность и риски')
    : words('Mortality', 'Смертность');
  return [
    {
      caption: joined(words('Interest and loading', 'Норма доходности и нагрузка'), whose),
      scopes: [common, ...variants],
    },
    { caption: joined(tables, whose), scopes: [...bySex.values()] },
    {
      caption: joined(words('Mortality of the annuity in payment', 'Смертность в периоде выплат ренты'), whose),
      scopes: [...(annuitants?.bySex.values() ?? [])],
    },
  ];
}

/** Writes the filing's formulas again, with a live writer, and cites each by its number in the document. */
export function liveFiling(pricing: Pricing, filing: Filing): LiveFiling {
  const { product } = pricing;
  const { language, blocks } = filing.document;
  const [writer, printed] = [new Writer(language, true), equationsOf(blocks)];
  const numbersIn = (scope: Scope | undefined) => {
    const known = scope && filing.derivations === blocks ? scope : newScope();
    const [forms, { definitions }] = [preferredForms(printed, known), formsIn(printed, [known])];
    return (key: string) => ({ number: forms.get(key)?.number, derivedIn: definitions.get(key)?.number });
  };
  const inDocument = (key: string) => ({
    number: [...printed.values()].findLast(({ symbol }) => symbol.key === key)?.number,
  });

  const bases = writeBases(writer, pricing);
  const test = isPrinted(product, 'profit') ? testOf(product) : undefined;
  const { scope: tested, result: otherRates } = writer.scoped(() => writeProfitInputs(writer, test, product));
  const explained = (home: Formula['home'], part: JustificationPart) =>
    entriesOf(
      writer,
      writer.scoped(() => part.explain(writer, product, hasBrokenTerms(product))).scope,
      home,
      inDocument,
    );
  const ofAll = [
    ...entriesOf(writer, tested, 'basis', inDocument),
    ...explained('reserves', reservesPart),
    ...(test ? explained('profit', profitPart) : []),
  ];

  function basisEntries(basis: WrittenBasis, document: WrittenBasis): [Entries, Entries[]] {
    const entries = (scope: Scope | undefined, numbered: Scope | undefined): Entries =>
      scope ? entriesOf(writer, scope, 'basis', numbersIn(numbered)) : new Map<string, Entry>();
    const { annuitants } = basis;
    const common = new Map([
      ...basis.variants.toReversed().flatMap((scope) => [...entries(scope, undefined)]),
      ...entries(annuitants?.common, document.annuitants?.common),
      ...entries(basis.common, merged(document.common, ...document.variants.slice(0, 1))),
    ]);
    for (const [key, entry] of common)
      if (entry.kind === 'formula' && isInterest(entry.symbol))
        common.set(key, { ...entry, body: cases(otherRates, entry.body) });
    const { symbols } = interestNotation(basis.pricing.basis.interest, true);
    entitle(common, [
      ...BASIS_TITLES.map(([name, title]) => [symbols[name], title] as const),
      [timingFactor, words('Factor for the timing of claims', 'Поправка на момент выплаты')],
    ]);
    const bySex = [
      ...SEXES.map((sex) => entries(basis.bySex.get(sex), document.bySex.get(sex))),
      ...SEXES.map((sex) => entries(annuitants?.bySex.get(sex), document.annuitants?.bySex.get(sex))),
    ];
    const at = { [x.key]: annuitantAge.key, [sexOf(0).key]: annuitantTable.key };
    if (annuitants) common.set(annuitantSurvival.key, { kind: 'elsewhere', target: survivalTo, at });
    return [new Map([...common, ...ofAll]), bySex];
  }

  const programmes = filing.programmes.map((proof) => {
    const { tariff, tables, rates } = proof;
    const basis = itemAt(bases, tariff.index);
    const [[common, bySex], { style, suffix }] = [basisEntries(basis, proof.basis), basis];
    const setting = settingOfTables(writer, tariff, tables, style);
    const { columns, sexes } = itemAt(tables, 0);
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
      if (test && !whyProfitIsValues(tariff, test)) defineProfit(years, entries, test);
    }, scope);
    for (const name of scope.named.keys()) entries.set(name, { kind: 'input' });
    const ages = members.map(({ age }) => age.key);
    const keys = [...(tariff.loadings.length > 1 ? [variant] : []), ...members.map((_, life) => sexOf(life))];
    const policy = [...keys.map(({ key }) => key), ...ages, frequency.key, n.key, g.key];
    if (isByTerm(tariff.basis.interest)) policy.push(paymentYears.key);
    const caption = joined(
      words(`Programme ${tariff.index + 1}. `, `Программа ${tariff.index + 1}. `),
      programmeName(tariff.programme),
    );
    return {
      model: {
        programme: tariff.index,
        variants: tariff.loadings.slice(1).map(({ name = '' }) => name),
        suffix,
        entries,
        bySex,
        policy,
        ages: [...ages, annuitantAge.key],
      },
      inputs: { caption, scopes: [scope], programme: tariff.index },
    };
  });

  return {
    inputs: [
      ...[...new Set(bases)].flatMap(inputsOf),
      ...programmes.map(({ inputs }) => inputs),
      ...(test ? [{ caption: profitPart.title, scopes: [tested] }] : []),
    ],
    models: programmes.map(({ model }) => model),
  };
}

export function coordinatesOf({ tariff, policy, cover, contract, valuation }: SoldPolicy): Coordinates {
  const [years, { interest }, first] = [valuation.lives.horizon, tariff.basis, itemAt(policy.lives, 0)];
  const sure = contract.benefits.filter(({ subject }) => subject === 'certain').map(({ to }) => to);
  const at: Record<string, number> = {
    [variant.key]: variantNumber(tariff),
    // Every length within a band stands for the band, so that its policies share their discounting.
    [paymentYears.key]: isByTerm(interest)
      ? (interest.byTerm[bandOf(interest, yearsOfPayments(tariff.programme, cover))]?.upTo ?? NO_BAND_END)
      : 0,
    [annuitantAge.key]: first.age + cover.term,
    [annuitantTable.key]: SEXES.length + SEXES.indexOf(first.sex),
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
