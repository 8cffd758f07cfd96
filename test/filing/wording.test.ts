import { describe, expect, it } from 'vitest';
import { templateText } from '../support/wording';

describe('the natural premium', () => {
  it('is one year’s claims, with no sum of one term', () => {
    expect(templateText('credit-life', 'en')).toContain(
      '_pc_x = ((S·b_p^dth·(i/δ)·d_(x+p−1)·v^p)/(l_(x+p−1)·v^(p−1))).',
    );
  });
});
