import { z } from 'zod';
import { words, type Words } from '../text/language';
import { problemIf, under, type Problem } from '../text/problem';
import { amount, interestRate, listOf, name } from './fields';
import { LIMITS } from './limits';

export const REQUIRED_AMOUNTS = ['death', 'survival', 'surrender'] as const;
const PREMIUM_BASES = ['total', 'paid', 'yearly'] as const;

/** Both ends are included, and either may be open. */
const span = z
  .strictObject({ from: z.number().min(0).optional(), to: z.number().min(0).optional() })
  .optional();

const row = z.strictObject({
  amount: z.enum(REQUIRED_AMOUNTS),
  ages: span,
  terms: span,
  payment: z.enum(['single', 'instalments']).optional(),
  keyRate: span,
  /** The policy years in which a death or surrender amount is tested. */
  years: span,
  multiple: z.number().min(0).max(1e6),
  of: z.enum(PREMIUM_BASES).optional(),
});

/** Least amounts as multiples of the gross premiums, as the actuary entered them. None ships with the program. */
export const requirementSchema = z.strictObject({
  name,
  date: z.iso.date(),
  /** The key rate that applies. */
  keyRate: interestRate.optional(),
  exempt: z.strictObject({ programmes: listOf(name).optional(), premiumFrom: amount.optional() }).optional(),
  rows: z.array(row).min(1).max(LIMITS.members),
});

export type Requirement = z.infer<typeof requirementSchema>;
export type RequirementRow = z.infer<typeof row>;
export type Bounds = NonNullable<RequirementRow['ages']>;

export const AMOUNT_NAMES: Record<RequirementRow['amount'], Words> = {
  death: words('death', 'смерть'),
  survival: words('survival', 'дожитие'),
  surrender: words('surrender', 'выкуп'),
};

export const PAYMENT_NAMES = {
  single: words('single', 'единовременно'),
  instalments: words('instalments', 'в рассрочку'),
};

export const PREMIUM_BASE_NAMES: Record<(typeof PREMIUM_BASES)[number], Words> = {
  total: words('all premiums', 'все взносы'),
  paid: words('paid so far', 'уплаченные взносы'),
  yearly: words('yearly premium', 'годовой взнос'),
};

/** A surrender value is measured against what has been paid, and the other amounts against all the premiums. */
export const baseOf = (it: RequirementRow) => it.of ?? (it.amount === 'surrender' ? 'paid' : 'total');

export function requirementProblems({
  requirements = [],
  programmes,
}: {
  requirements?: Requirement[] | undefined;
  programmes: { id: string }[];
}): Problem[] {
  return requirements.flatMap(({ rows, keyRate, exempt }, index) =>
    under(
      ['requirements', index],
      [
        ...problemIf(
          keyRate === undefined && rows.some((it) => it.keyRate),
          ['keyRate'],
          words(
            'Some rows depend on the key rate. Give the one that applies.',
            'Часть строк зависит от ключевой ставки. Укажите действующую.',
          ),
        ),
        ...(exempt?.programmes ?? []).flatMap((id, place) =>
          problemIf(
            !programmes.some((it) => it.id === id),
            ['exempt', 'programmes', place],
            words(`The product has no programme "${id}".`, `В продукте нет программы «${id}».`),
          ),
        ),
        ...rows.flatMap(({ ages, terms, keyRate: rates, years }, place) =>
          problemIf(
            [ages, terms, rates, years].some((it) => (it?.to ?? Infinity) < (it?.from ?? 0)),
            ['rows', place],
            words(
              `In row ${place + 1}, a range ends before it starts.`,
              `В строке ${place + 1} конец диапазона меньше его начала.`,
            ),
          ),
        ),
      ],
    ),
  );
}
