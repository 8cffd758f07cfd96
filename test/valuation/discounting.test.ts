import { expect, test } from 'vitest';
import { alone, tableYear } from '@main/mortality/life';
import { Cohort } from '@main/valuation/cohort';
import { Discounting } from '@main/valuation/discounting';
import { flowOf, ON_DEATH } from '@main/valuation/flow';
import { Lives } from '@main/valuation/lives';
import { PresentValues } from '@main/valuation/present-values';
import { Valuation } from '@main/valuation/valuation';
import { Spread } from '@main/valuation/variance';
import { expectClose } from '../support/products';

test.each(['uniform', 'balducci'])('each policy year is discounted at its own rate: %s', (rule) => {
  const life = [0.1, 0.2, 0.5, 1].map((q) => tableYear(q, 1 - q, rule));
  const discounting = new Discounting([0.25, 0.6], { at: 'period-end', perYear: 1 });
  const benefits = [flowOf(ON_DEATH, 'insured', 0, 3, 1)];
  // Deaths of 0.1, 0.18 and 0.36 are paid 0.8, 0.5 and 0.3125 in today's money.
  const [mean, square] = [0.08 + 0.09 + 0.1125, 0.064 + 0.045 + 0.03515625];
  const [cohort, rows] = [
    new Cohort({ members: [alone(life)], status: 'first-death', events: new Map() }, 3),
    { first: 0, end: 1 },
  ];
  const valuation = new Valuation(
    new Lives({ members: [life], status: 'first-death', events: new Map() }),
    discounting,
    3,
  );
  const spread = new Spread(cohort.exits('insured'), discounting, []).follow(
    { benefits, refunds: [], instalments: [] },
    rows,
  );

  expectClose(new PresentValues(cohort, discounting).of(benefits, rows)[0], mean);
  expectClose(valuation.presentValue(benefits), mean);
  expectClose(valuation.valueAt(benefits, 2), 0.5 / 1.6);
  expectClose(spread.of(0, { benefits: 1, refunds: 0, instalments: 0 }).loss, square - mean ** 2);
  expect(valuation.valueAt(benefits, 3)).toBe(0);
});
