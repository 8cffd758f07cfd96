import type { Block, Equation } from '../document/model';
import type { Scope } from '../document/writer';
import { Evaluator, type Definition, type Input } from '../formula/evaluate';
import { g, m, n, S, x } from '../formula/symbols';
import type { Sex } from '../mortality/table';
import { itemAt, lastOf, remembered } from '../numeric/lists';
import type { PricedPolicy } from '../pricing/quote';

/** The scopes of the basis: what holds for everyone, and what holds for each sex. */
export interface BasisScopes {
  common: Scope;
  bySex: ReadonlyMap<Sex, Scope>;
}

export interface PrintedForm extends Definition {
  number: number;
}

export type PolicyTerms = Pick<PricedPolicy, 'policy' | 'cover'>;

/** Computes a programme's rates from the formulas that stand in a document, and from nothing else. */
export class LiteralProgramme {
  private readonly equations: ReadonlyMap<number, Equation>;
  private readonly shared = new Map<Sex, Evaluator>();

  constructor(
    blocks: readonly Block[],
    private readonly basis: BasisScopes,
    private readonly programme: Scope,
  ) {
    this.equations = new Map(
      blocks.flatMap((block) => (block.kind === 'equation' ? [[block.number, block]] : [])),
    );
  }

  /** A symbol's first formula defines it. Any other form of it must give the same rates. */
  forms(sex: Sex): { definitions: Map<string, PrintedForm>; equalForms: PrintedForm[] } {
    const definitions = new Map<string, PrintedForm>();
    const equalForms: PrintedForm[] = [];
    for (const number of this.scopes(sex).flatMap(({ formulas }) => [...formulas])) {
      const equation = this.equations.get(number);
      if (!equation) throw new ReferenceError(`Formula (${number}) is cited but not printed`);
      const forms = equation.forms.map((body) => ({ number, symbol: equation.symbol, body }));
      if (definitions.has(equation.symbol.key)) equalForms.push(...forms);
      else {
        definitions.set(equation.symbol.key, lastOf(forms));
        equalForms.push(...forms.slice(0, -1));
      }
    }
    return { definitions, equalForms };
  }

  /** With `instead`, that form replaces its symbol's definition. */
  evaluator({ policy, cover }: PolicyTerms, instead?: Definition): Evaluator {
    const { sex, age } = itemAt(policy.lives, 0);
    const definitions = new Map<string, Definition>(this.forms(sex).definitions);
    const stated = new Map(this.scopes(sex).flatMap(({ inputs }) => [...inputs]));
    const inputs = new Map<string, Input>([
      ...stated,
      [x.key, age],
      [n.key, cover.term],
      [g.key, cover.paying],
      [m.key, typeof cover.frequency === 'number' ? cover.frequency : 1],
      [S.key, policy.sum],
    ]);
    if (instead) return new Evaluator(definitions.set(instead.symbol.key, instead), inputs);
    return new Evaluator(
      definitions,
      inputs,
      remembered(this.shared, sex, () => new Evaluator(definitions, stated)),
    );
  }

  private scopes(sex: Sex): Scope[] {
    return [this.basis.common, this.basis.bySex.get(sex) ?? [], this.programme].flat();
  }
}
