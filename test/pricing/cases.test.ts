import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { withFilesRead } from '@main/files/product-file';
import { quoteReport } from '@main/justification/report';
import { priced } from '../support/products';
import { hasShared, SHARED, sharedJson } from '../support/shared';

describe
  .skipIf(!hasShared)
  .each(['model', 'mortality', 'products', 'justification', 'months', 'risks', 'terms'])(
  'reference cases: %s',
  (name) => {
    const cases = sharedJson(`cases/${name}.json`, [{}]);
    it.each(cases.map((it, index) => ({ ...it, index })))(
      '$index: $source',
      async ({ product, policy, expect: values, tolerance }) => {
        const whole = await withFilesRead(product, join(SHARED, 'cases', 'case.json'));
        const quote = quoteReport(whole, priced(whole, policy), 'en');
        for (const [path, expected] of Object.entries(values)) {
          const actual = path.split('.').reduce((holder, key) => holder[key], quote);
          const allowed = tolerance ?? 1e-9 * Math.abs(expected) + 1e-12 * (policy.sum ?? 1);
          expect(Math.abs(actual - expected), `${path}: ${actual} against ${expected}`).toBeLessThanOrEqual(
            allowed,
          );
        }
      },
    );
  },
);
