import { annuitantSurvival, paymentYears } from '../benefits/interest-notation';
import type { Block, Equation } from '../document/model';
import { readAs, type Scope } from '../document/writer';
import { Evaluator, type Definition, type Input } from '../formula/evaluate';
import { f, g, horizon, m, membersOf, n, S, survivalTo, x } from '../formula/symbols';
import type { Sex } from '../mortality/table';
import { itemAt, lastOf, remembered } from '../numeric/lists';
import { yearsOfPayments } from '../pricing/discounting-by-term';
import type { Insured } from '../pricing/policy';
import type { PricedPolicy } from '../pricing/quote';
import { variantNumber } from '../pricing/tariff';

/** The scopes of the basis: what holds for everyone, and what holds for each sex. */
export interface LifeScopes {
  common: Scope;
  bySex: ReadonlyMap<Sex, Scope>;
}

export interface BasisScopes extends LifeScopes {
  /** The expenses of each filed loading, the main one first. */
  variants: readonly Scope[];
  annuitants: LifeScopes | undefined;
}

export interface PrintedForm extends Definition {
  number: number;
}

export type PolicyTerms = Pick<PricedPolicy, 'policy' | 'cover' | 'tariff' | 'valuation'>;

export type Equations = ReadonlyMap<number, Equation>;

export const equationsOf = (blocks: readonly Block[]): Equations =>
  new Map(blocks.flatMap((block) => (block.kind === 'equation' ? [[block.number, block]] : [])));

/** A symbol's first formula defines it. Any other form of it must give the same values. */
export function formsIn(equations: Equations, scopes: readonly Scope[]) {
  const definitions = new Map<string, PrintedForm>();
  const equalForms: PrintedForm[] = [];
  for (const citation of scopes.flatMap(({ formulas }) => [...formulas.values()])) {
    const { number } = citation;
    const equation = equations.get(number);
    if (!equation) throw new ReferenceError(`Formula (${number}) is cited but not printed`);
    const symbol = readAs(equation.symbol, citation);
    const forms = equation.forms.map((body) => ({ number, symbol, body: readAs(body, citation) }));
    if (definitions.has(symbol.key)) equalForms.push(...forms);
    else {
      definitions.set(symbol.key, lastOf(forms));
      equalForms.push(...forms.slice(0, -1));
    }
  }
  return { definitions, equalForms, stated: new Map(scopes.flatMap(({ inputs }) => [...inputs])) };
}

/** Computes a programme's rates from the formulas that stand in a document, and from nothing else. */
export class LiteralProgramme {
  private readonly equations: Equations;
  private readonly shared = new Map<string, Evaluator>();

  constructor(
    blocks: readonly Block[],
    private readonly basis: BasisScopes,
    private readonly programme: Scope,
  ) {
    this.equations = equationsOf(blocks);
  }

  forms(sex: Sex, variant = 0) {
    const { common, bySex, variants } = this.basis;
    return formsIn(
      this.equations,
      [common, bySex.get(sex) ?? [], variants[variant] ?? [], this.programme].flat(),
    );
  }

  /** With `instead`, that form replaces its symbol's definition. */
  evaluator({ policy, cover, tariff, valuation }: PolicyTerms, instead?: PrintedForm): Evaluator {
    const members = membersOf(policy.lives.length).flatMap(({ age, survival }, index): [string, Input][] => {
      const insured = itemAt(policy.lives, index);
      if (age === x) return [];
      // Another life's survival is the formula for x, read for that life's own sex and age.
      const own = this.forLife(insured, []).function(survivalTo);
      return [
        [age.key, insured.age],
        [survival.key, own],
      ];
    });
    const inputs: [string, Input][] = [
      ...members,
      ...[...this.programme.borrowed].map(([key, target]): [string, Input] => [
        key,
        this.forLife(itemAt(policy.lives, 1), []).function(target),
      ]),
      ...this.annuitant(itemAt(policy.lives, 0), cover.term),
      [n.key, cover.term],
      [paymentYears.key, yearsOfPayments(tariff.programme, cover)],
      [horizon.key, valuation.lives.horizon],
      [g.key, cover.paying],
      [m.key, typeof cover.frequency === 'number' ? cover.frequency : 1],
      [S.key, policy.sum],
      [f.key, tariff.loading.share],
    ];
    return this.forLife(itemAt(policy.lives, 0), inputs, variantNumber(tariff), instead);
  }

  private annuitant({ sex, age }: Insured, term: number): [string, Input][] {
    const { annuitants } = this.basis;
    if (!annuitants) return [];
    const { definitions, stated } = formsIn(
      this.equations,
      [annuitants.common, annuitants.bySex.get(sex) ?? []].flat(),
    );
    const own = new Evaluator(definitions, new Map([...stated, [x.key, age + term]]));
    return [[annuitantSurvival.key, own.function(survivalTo)]];
  }

  private forLife(
    { sex, age }: Insured,
    own: readonly [string, Input][],
    variant = 0,
    instead?: PrintedForm,
  ): Evaluator {
    const { definitions, stated } = this.forms(sex, variant);
    const inputs = new Map<string, Input>([...stated, [x.key, age], ...own]);
    if (instead) return new Evaluator(definitions.set(instead.symbol.key, instead), inputs);
    return new Evaluator(
      definitions,
      inputs,
      remembered(this.shared, `${sex} ${variant}`, () => new Evaluator(definitions, stated)),
    );
  }
}
