import { words, type Words } from '../text/language';

export const AGE_RULES = ['last-birthday', 'nearest-birthday', 'calendar-year'] as const;

export type AgeRule = (typeof AGE_RULES)[number];

export const AGE_RULE_NAMES: Record<AgeRule, Words> = {
  'last-birthday': words('age last birthday', 'число полных лет'),
  'nearest-birthday': words('age nearest birthday', 'возраст на ближайший день рождения'),
  'calendar-year': words(
    'year of the start less year of birth',
    'разность года начала страхования и года рождения',
  ),
};

/** One born on 29 February has their birthday on the 28th in other years. */
function birthday(born: Date, age: number): number {
  const [year, month] = [born.getUTCFullYear() + age, born.getUTCMonth()];
  return Math.min(Date.UTC(year, month, born.getUTCDate()), Date.UTC(year, month + 1, 0));
}

/** Dates are ISO. Exactly halfway between two birthdays, the nearest is the next. */
export function ageOn(birth: string, start: string, rule: AgeRule = 'last-birthday'): number {
  const [born, day] = [new Date(birth), new Date(start)];
  const years = day.getUTCFullYear() - born.getUTCFullYear();
  if (rule === 'calendar-year') return years;
  const whole = years - Number(birthday(born, years) > +day);
  const nearerNext = +day - birthday(born, whole) >= birthday(born, whole + 1) - +day;
  return whole + Number(rule === 'nearest-birthday' && nearerNext);
}
