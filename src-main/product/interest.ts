import { z } from 'zod';
import { itemAt } from '../numeric/lists';
import { words } from '../text/language';
import { problemIf, type Problem } from '../text/problem';
import { interestRate, listOf } from './fields';
import { LIMITS } from './limits';

// A rate of interest: one figure, one for each policy year, or one for each band of terms.

const band = z.strictObject({ upTo: z.number().positive().max(LIMITS.years).optional(), rate: interestRate });

export const interestSchema = z.union([
  interestRate,
  z.strictObject({ byYear: listOf(interestRate) }),
  z.strictObject({ byTerm: listOf(band) }),
]);

export type Interest = z.infer<typeof interestSchema>;

export const isByYear = (it: Interest | undefined): it is { byYear: number[] } =>
  typeof it === 'object' && 'byYear' in it;

export const isByTerm = (it: Interest | undefined): it is Extract<Interest, { byTerm: unknown }> =>
  typeof it === 'object' && 'byTerm' in it;

/** The place of the band for a policy whose last possible payment is so many years off; 0 if there are no bands. */
export const bandOf = (interest: Interest, years: number): number =>
  isByTerm(interest) ? interest.byTerm.findIndex(({ upTo = Infinity }) => years <= upTo) : 0;

/** That policy's rate in each year; the last repeats. */
export const ratesByYear = (interest: Interest, years: number): number[] =>
  typeof interest === 'number'
    ? [interest]
    : isByYear(interest)
      ? interest.byYear
      : [itemAt(interest.byTerm, bandOf(interest, years)).rate];

export const allRates = (interest: Interest): number[] =>
  isByTerm(interest) ? interest.byTerm.map(({ rate }) => rate) : ratesByYear(interest, 0);

export function mapRates(interest: Interest, change: (rate: number) => number): Interest {
  if (typeof interest === 'number') return change(interest);
  return isByYear(interest)
    ? { byYear: interest.byYear.map(change) }
    : { byTerm: interest.byTerm.map((it) => ({ ...it, rate: change(it.rate) })) };
}

/** Paths are relative to the field. */
export function interestProblems(interest: Interest | undefined): Problem[] {
  if (!isByTerm(interest)) return [];
  return interest.byTerm.flatMap(({ upTo }, place, bands) => {
    const path = ['byTerm', place, 'upTo'];
    if (place === bands.length - 1)
      return problemIf(
        upTo !== undefined,
        path,
        words(
          'The last band serves all longer terms, so it has no "upTo". Add a band without one.',
          'Последняя ставка действует для всех более длинных сроков, поэтому предел "upTo" для нее не задается. Добавьте ставку без предела.',
        ),
      );
    return problemIf(
      upTo === undefined || upTo <= (bands[place - 1]?.upTo ?? 0),
      path,
      words(
        'Each band but the last needs an "upTo" that is longer than the one before.',
        'Для каждой ставки, кроме последней, нужен предельный срок "upTo", больший предыдущего.',
      ),
    );
  });
}
