// A programme may replace fields of the product's basis, and its whole loading.

import { InputError, type Problem } from '../text/problem';
import { stepsOf, type Benefit, type BenefitOf } from './benefit-schema';
import type { Product, Programme } from './schema';

/** The product as one programme sees it. */
export const productFor = (product: Product, { basis, loading }: Programme): Product =>
  basis || loading
    ? { ...product, basis: { ...product.basis, ...basis }, loading: loading ?? product.loading }
    : product;

/** Moves a problem with the basis or the loading to the programme's own field, if that is the one in force. */
export function placedIn({ basis, loading }: Programme, index: number, problem: Problem): Problem {
  const [part, field = ''] = problem.path;
  const isOwn = part === 'loading' ? loading : part === 'basis' && basis && field in basis;
  return isOwn ? { ...problem, path: ['programmes', index, ...problem.path] } : problem;
}

export function withinProgramme<T>(programme: Programme, index: number, step: () => T): T {
  try {
    return step();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.problems.map((problem) => placedIn(programme, index, problem)));
  }
}

/** The term is then an accumulation period, and payments follow it. */
export const isDeferred = (benefit: Benefit): benefit is BenefitOf<'annuity'> =>
  benefit.kind === 'annuity' && benefit.start === 'term-end';

/** How long payments can go on after the term. */
export const yearsAfterTerm = ({ benefits }: Programme): number =>
  benefits.reduce(
    (most, it) => (isDeferred(it) ? Math.max(most, typeof it.years === 'number' ? it.years : Infinity) : most),
    0,
  );

/** The place of the annuity whose own basis takes over at the term's end, or −1. */
export const annuityWithBasis = ({ benefits }: Programme): number =>
  benefits.findIndex((it) => isDeferred(it) && (it.basis?.interest !== undefined || it.basis?.mortality));

export const annuityBasisOf = (programme: Programme): BenefitOf<'annuity'>['basis'] =>
  (programme.benefits[annuityWithBasis(programme)] as BenefitOf<'annuity'> | undefined)?.basis;

/** Its sum follows a debt, so the law on early repayment applies. */
export const coversLoan = ({ benefits }: Programme): boolean =>
  benefits.some((it) => ('schedule' in it && it.schedule?.kind === 'loan') || stepsOf(it) > 1);
