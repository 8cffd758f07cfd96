import { rich, type Rich } from '../document/rich';
import { loadingRange } from '../pricing/printed-rates';
import type { RateTable } from '../pricing/rate-tables';
import { words, type Words } from '../text/language';
import { percentInBoth } from '../text/numbers';

export const shareSpan = (values: readonly number[]): Words<Rich> => {
  const [low, high] = [Math.min(...values), Math.max(...values)].map((it) => percentInBoth(it)) as [
    Words,
    Words,
  ];
  return low.en === high.en
    ? words(rich`${low}`, rich`${low}`)
    : words(rich`from ${low} to ${high}`, rich`от ${low} до ${high}`);
};

/** All that is not net rate or safety loading, over every cell of these tables. */
export const wholeLoading = (tables: readonly RateTable[]): Words<Rich> =>
  shareSpan(loadingRange(tables).map((it) => Number(it.toFixed(4))));
