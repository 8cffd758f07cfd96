// Finds the loading, interest or sum insured that meets a target. Every trial prices the product as an answer would
// leave it, so applying the answer gives exactly what was found.

import { itemAt, lastOf, sumOf } from '../numeric/lists';
import { rootsAmong } from '../numeric/roots';
import { policyName, type Policy } from '../pricing/policy';
import { pricePolicy, variantNamed } from '../pricing/quote';
import { policyAt, rateTables } from '../pricing/rate-tables';
import { preparePricing, type Tariff } from '../pricing/tariff';
import type { Goal } from '../product/goal-schema';
import { LIMITS } from '../product/limits';
import type { TableLibrary } from '../product/mortality-sources';
import type { Product } from '../product/schema';
import { inBoth, listed, words, type Words } from '../text/language';
import { numberInBoth, percentInBoth } from '../text/numbers';
import { withEdits, type Edit } from '../text/paths';
import { InputError, problemIf, refuseIfAny } from '../text/problem';
import { mixProfit, pricedMix, type Weighted } from './mix';
import { testOf, type Test } from './profit';
import { marginsOf, yieldOf } from './profit-measures';
import { unknownOf, type Unknown } from './unknowns';

export interface Solution {
  value: number;
  shown: Words;
  /** What writes it, rounded as it would be filed, into the product. */
  edits: Edit[];
  /** Over a table: the cell that just meets the target. */
  worst?: Policy;
}

export interface Solved {
  name: Words;
  solutions: Solution[];
  /** What was found, in a sentence. */
  statement: Words;
}

export interface Request extends Goal {
  product: Product;
  library: TableLibrary;
  programme: number;
  variant?: string | undefined;
  /** Only for one policy. */
  policy?: Policy | undefined;
}

const MEASURE_NAMES: Record<Goal['measure'], Words> = {
  premium: words('the gross premium', 'брутто-взнос'),
  margin: words('the margin', 'маржа'),
  irr: words('the internal rate of return', 'внутренняя норма доходности'),
};

/** The product with one value of the unknown. */
class Trial {
  readonly tariff: Tariff;
  private readonly test: Test | undefined;

  constructor(
    private readonly request: Request,
    product: Product,
  ) {
    const { library, programme, variant, measure, target } = request;
    const own = itemAt(product.programmes, programme);
    const [tariff] = preparePricing({ ...product, programmes: [own] }, library).tariffs;
    this.tariff = variantNamed({ ...(tariff as Tariff), index: programme }, variant);
    const test = testOf(product);
    // The yield is the target exactly where profit, discounted at the target, is worth nothing.
    this.test =
      measure === 'premium'
        ? undefined
        : test && { ...test, ...(measure === 'irr' && { requiredReturn: target }) };
  }

  /** One policy, or else the mix. */
  private mixOf(policy?: Policy): Weighted[] {
    const { tariff, request } = this;
    if (!policy) return pricedMix(tariff);
    const sum = request.unknown === 'sum' ? tariff.loading.referenceSum : policy.sum;
    return [{ priced: pricePolicy(tariff, { ...policy, sum }), share: 1 }];
  }

  /** The premium or margin of one policy, or of the mix. */
  measure(policy?: Policy): number {
    const mix = this.mixOf(policy);
    return this.test
      ? mixProfit(mix, this.test).margin
      : sumOf(mix, ({ priced, share }) => share * priced.premiums.gross);
  }

  yield(policy?: Policy) {
    return yieldOf(mixProfit(this.mixOf(policy), this.test as Test).signature);
  }

  /** The cell with the highest premium or the lowest margin. */
  worst(): Policy {
    const { tariff, test } = this;
    let worst: { value: number; policy?: Policy } = { value: Infinity };
    const loading = { ...tariff.loading, name: undefined };
    const alone = { ...tariff, loading, loadings: [loading] };
    for (const table of rateTables({ tariffs: [alone] }))
      (test ? marginsOf(alone, table, test) : table.gross.map((it) => -it)).forEach((value, cell) => {
        if (value < worst.value) worst = { value, policy: policyAt(table, cell, tariff.loading.referenceSum) };
      });
    return worst.policy as Policy;
  }
}

function unlessRefused<T>(step: () => T, otherwise: T): T {
  try {
    return step();
  } catch (error) {
    if (error instanceof InputError) return otherwise;
    throw error;
  }
}

const MOST_ROUNDS = 12;

function refuseUnfit({ product, programme, measure, over, target }: Request): void {
  refuseIfAny([
    ...problemIf(
      measure !== 'premium' && !product.profitTest,
      ['profitTest'],
      words(
        'A margin or a rate of return needs a profit test. Add one.',
        'Для подбора по марже или доходности нужен тест прибыльности. Добавьте его.',
      ),
    ),
    ...problemIf(
      over === 'mix' && !product.programmes[programme]?.mix,
      ['programmes', programme, 'mix'],
      words(
        'The programme has no mix of policies. Give one.',
        'Для программы не задана структура продаж. Задайте ее.',
      ),
    ),
    ...problemIf(
      measure === 'premium' ? target <= 0 : target > LIMITS.highestInterest || target < LIMITS.lowestInterest,
      ['target'],
      measure === 'premium'
        ? words('The premium must be above zero.', 'Взнос должен быть больше нуля.')
        : words('The target must be from −50% to 1000%.', 'Цель должна быть в пределах от −50 до 1000 %.'),
    ),
  ]);
}

function statementOf(
  { measure, target }: Request,
  unknown: Unknown,
  solutions: readonly Solution[],
  values: readonly number[],
): Words {
  const shown = (value: number) =>
    measure === 'premium'
      ? numberInBoth(Number(value >= 100 ? value.toFixed(2) : value.toPrecision(8)))
      : percentInBoth(value, 4);
  const [what, goal, name] = [MEASURE_NAMES[measure], shown(target), unknown.name];
  const found = inBoth((language) =>
    listed(
      solutions.map((it) => it.shown[language]),
      language,
    ),
  );
  if (solutions.length === 1) return words(`${name.en}: ${found.en}.`, `${name.ru}: ${found.ru}.`);
  if (solutions.length > 1)
    return words(
      `There is more than one solution. ${name.en}: ${found.en}.`,
      `Решение не единственно. ${name.ru}: ${found.ru}.`,
    );
  const [from, to] = [unknown.show(itemAt(unknown.points, 0)), unknown.show(lastOf(unknown.points))];
  const [least, most] = [Math.min(...values), Math.max(...values)];
  if (most - least < 1e-9 * Math.max(1, Math.abs(most)))
    return words(
      `There is no solution: ${what.en} does not depend on this quantity.`,
      `Решения нет: ${what.ru} от этой величины не зависит.`,
    );
  const [low, high] = [shown(least), shown(most)];
  const span =
    measure === 'irr'
      ? least > 0
        ? words(' It is always higher.', ' Она всегда выше.')
        : words(' It is always lower.', ' Она всегда ниже.')
      : words(` It runs from ${low.en} to ${high.en}.`, ` Достижимы значения от ${low.ru} до ${high.ru}.`);
  return words(
    `There is no solution: between ${from.en} and ${to.en}, ${what.en} is never ${goal.en}.${span.en}`,
    `Решения нет: при значениях от ${from.ru} до ${to.ru} ${what.ru} не принимает значения ${goal.ru}.${span.ru}`,
  );
}

export function solve(request: Request): Solved {
  refuseUnfit(request);
  const { product, over, measure } = request;
  const present = new Trial(request, product);
  const unknown = unknownOf(product, present.tariff, request);
  const trialAt = (value: number) => new Trial(request, withEdits(product, unknown.edits(value)));
  const level = measure === 'irr' ? 0 : request.target;
  // A table is solved for its worst cells alone. An answer is then tried on every cell, which may add a worse one.
  const cells = [over === 'table' ? present.worst() : over === 'policy' ? request.policy : undefined];
  present.measure(cells[0]);
  const worstOf = (trial: Trial) =>
    (measure === 'premium' ? Math.max : Math.min)(...cells.map((it) => trial.measure(it)));
  const excess = (value: number) => unlessRefused(() => worstOf(trialAt(value)) - level, NaN);
  const addsWorse = (value: number) => {
    const cell = unlessRefused(() => trialAt(value).worst(), undefined);
    const isNew = cell && !cells.some((it) => policyName(it as Policy).en === policyName(cell).en);
    return isNew ? cells.push(cell) > 0 : false;
  };
  let found = rootsAmong(excess, unknown.points);
  for (let round = 0; over === 'table' && round < MOST_ROUNDS; round++) {
    const ends = [itemAt(unknown.points, 0), lastOf(unknown.points)];
    if (!(found.roots.length > 0 ? found.roots.slice(0, 3) : ends).map(addsWorse).includes(true)) break;
    found = rootsAmong(excess, unknown.points);
  }

  const values = found.values.map((it) => it + level);
  const constant = Math.max(...values) - Math.min(...values) < 1e-9 * Math.max(1, Math.abs(level));
  const solutions = (constant ? [] : found.roots).map((value): Solution => {
    const trial = trialAt(value);
    const distance = (cell?: Policy) => Math.abs(trial.measure(cell) - level);
    const worst =
      over === 'table'
        ? cells.reduce((one, other) => (distance(other) < distance(one) ? other : one))
        : undefined;
    return {
      value,
      shown: unknown.show(value),
      edits: unknown.edits(unknown.rounded(value)),
      ...(worst && { worst }),
    };
  });
  const [only] = solutions.length === 1 ? solutions : [];
  const doubt =
    only && measure === 'irr' ? trialAt(only.value).yield(only.worst ?? cells[0]).irrNote : undefined;
  const cell = only?.worst && policyName(only.worst);
  const remarks = [cell && words(`The worst cell: ${cell.en}.`, `Худшая ячейка: ${cell.ru}.`), doubt].filter(
    (it) => it !== undefined,
  );
  const said = [statementOf(request, unknown, solutions, values), ...remarks];
  return {
    name: unknown.name,
    solutions,
    statement: inBoth((language) =>
      said
        .map((it) => it[language])
        .join(' ')
        .replace('..', '.'),
    ),
  };
}
