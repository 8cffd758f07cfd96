// An annuity's own mortality, which lives follow after the policy's term.

import { curveOf, type Curve, type Life } from '../mortality/life';
import type { Mortality, Survival } from '../mortality/model';
import type { Sex } from '../mortality/table';
import { remembered } from '../numeric/lists';
import type { Basis } from '../product/basis';
import { annuityWithBasis } from '../product/own-terms';
import { words } from '../text/language';
import type { Problem } from '../text/problem';
import type { Tariff } from './tariff';

export const serves = ({ firstAge, lastEntryAge }: Survival, age: number): boolean =>
  age >= firstAge && age <= lastEntryAge;

/** Lives that follow `before` for `term` years, and then enter `after`. */
function switched(before: Mortality, after: Mortality, term: number): Mortality {
  const curves = new Map<number, Curve>();
  const life = (age: number): Life => {
    const own = before.life(age);
    return own.length > term && serves(after, age + term)
      ? [...own.slice(0, term), ...after.life(age + term)]
      : own;
  };
  const curve = (age: number) => remembered(curves, age, () => curveOf(life(age)));
  return { ...before, select: true, life: (age) => curve(age).years(), curve, startOn: () => 0 };
}

const withAnnuitants = new WeakMap<Basis, Map<number, Basis>>();

/** The tariff whose mortality is that of a policy with this term, also after it. */
export function forTerm(tariff: Tariff, term: number): Tariff {
  const { mortality, inPayment } = tariff.basis;
  const after = inPayment?.mortality;
  if (!after) return tariff;
  const basis = remembered(
    remembered(withAnnuitants, tariff.basis, () => new Map()),
    term,
    () => ({
      ...tariff.basis,
      mortality: new Map(
        [...mortality].map(([sex, it]) => [sex, switched(it, after.get(sex) as Mortality, term)]),
      ),
    }),
  );
  return { ...tariff, basis };
}

/** The annuity's own table must have the age at which the annuity starts. */
export function unservedAnnuitant(
  { basis, programme, index }: Tariff,
  { sex, age }: { sex: Sex; age: number },
  term: number,
): Problem | undefined {
  const table = basis.inPayment?.mortality?.get(sex);
  if (!table || serves(table, age + term) || age + term >= (basis.mortality.get(sex) as Mortality).omega)
    return undefined;
  return {
    path: ['programmes', index, 'benefits', annuityWithBasis(programme), 'basis', 'mortality', sex],
    message: words(
      `The annuity would start at age ${age + term}, and its own table serves ages ${table.firstAge} to ${table.lastEntryAge}.`,
      `Рента началась бы в возрасте ${age + term}, а ее таблица смертности охватывает возрасты от ${table.firstAge} до ${table.lastEntryAge}.`,
    ),
  };
}
