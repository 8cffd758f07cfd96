import type { Benefit, BenefitOf } from '../product/benefit-schema';
import type { BenefitKind } from './benefit';
import { death } from './death';

const KINDS: { [Kind in Benefit['kind']]: BenefitKind<BenefitOf<Kind>> } = { death };

export const kindOf = (benefit: Benefit): BenefitKind<Benefit> => KINDS[benefit.kind];
