import type { Part } from '../document/rich';
import type { Risk } from '../mortality/risks';
import type { Benefit, BenefitOf } from '../product/benefit-schema';
import { isDeferred } from '../product/own-terms';
import type { Programme } from '../product/schema';
import { words } from '../text/language';
import { annuity } from './annuity';
import type { BenefitKind } from './benefit';
import { death } from './death';
import { event } from './event';
import { fixedDate } from './fixed-date';
import { premiumRefund } from './premium-refund';
import { survival } from './survival';
import { familyIncome, reversionaryAnnuity } from './survivor-income';

const KINDS: { [Kind in Benefit['kind']]: BenefitKind<BenefitOf<Kind>> } = {
  death,
  event,
  survival,
  'fixed-date': fixedDate,
  annuity,
  'family-income': familyIncome,
  'reversionary-annuity': reversionaryAnnuity,
  'premium-refund': premiumRefund,
};

export const kindOf = (benefit: Benefit): BenefitKind<Benefit> => KINDS[benefit.kind];

export const dependsOnPremium = (benefit: Benefit): boolean => kindOf(benefit).perPremium === true;

/** The first policy year, from 0, in which a death is a claim under any of these; Infinity if in none. */
export const firstClaimYear = (benefits: readonly Benefit[]): number =>
  Math.min(...benefits.map((benefit) => kindOf(benefit).firstClaimYear?.(benefit) ?? Infinity));

/** Before a deferred annuity the term is its accumulation period, and the insurance goes on after it. */
export function describeBenefits({ benefits }: Programme, risks: readonly Risk[]): Part[] {
  const during = benefits.some(isDeferred)
    ? words('during the accumulation period', 'в периоде накопления')
    : words('during the term', 'в течение срока страхования');
  return benefits.map((benefit) => kindOf(benefit).describe(benefit, risks, during));
}
