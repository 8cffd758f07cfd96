import type { Law } from '../mortality/laws';
import type { FractionalAges } from '../mortality/life';
import type { RiskRateRule } from '../mortality/risks';
import type { Sex } from '../mortality/table';
import { months, years, yearsGenitive } from '../text/grammar';
import { inBoth, words, type Label, type Words } from '../text/language';
import type { Benefit } from './benefit-schema';
import type { Scenario } from './justification-schema';
import type { Expense, Loading } from './loading-schema';
import type { Rider } from './rider-schema';
import type { RiskEntry } from './risk-schema';
import { riskOfBenefit } from './risk-use';
import type { Frequency, PayingTerm, Programme, Term } from './schema';

export const SEX_NAMES: Record<Sex, Words> = {
  male: words('men', 'мужчины'),
  female: words('women', 'женщины'),
  unisex: words('both sexes', 'оба пола'),
};

export const PERSON_NAMES: Record<Sex, Words> = {
  male: words('man', 'мужчина'),
  female: words('woman', 'женщина'),
  unisex: words('person of either sex', 'лицо любого пола'),
};

const CHILD_NAMES: Record<Sex, Words> = {
  male: words('boy', 'мальчик'),
  female: words('girl', 'девочка'),
  unisex: words('child', 'ребенок'),
};

export const personName = (sex: Sex, age: number): Words => (age < 18 ? CHILD_NAMES : PERSON_NAMES)[sex];

export const FREQUENCY_NAMES: Record<Frequency, Words> = {
  single: words('single', 'единовременно'),
  1: words('yearly', 'ежегодно'),
  2: words('half-yearly', 'раз в полгода'),
  4: words('quarterly', 'ежеквартально'),
  12: words('monthly', 'ежемесячно'),
  continuous: words('continuously', 'непрерывно'),
};

export const RATE_NAMES = {
  net: words('net rates', 'нетто-ставки'),
  gross: words('gross rates', 'брутто-ставки'),
};

export function termName(term: Term | PayingTerm): Words {
  if (term === 'life') return words('for life', 'пожизненно');
  if (term === 'term') return words('whole term', 'весь срок');
  if (typeof term === 'number') return years(term);
  if ('months' in term) return months(term.months);
  return words(`to age ${term.toAge}`, `до ${yearsGenitive(term.toAge).ru}`);
}

export const programmeName = ({ id, name }: Programme): string => name?.trim() || id;

export const FRACTIONAL_AGE_NAMES: Record<FractionalAges, Words> = {
  uniform: words('uniform distribution of deaths', 'равномерное распределение смертей'),
  'constant-force': words('constant force of mortality', 'постоянная интенсивность смертности'),
  balducci: words('Balducci’s assumption', 'предположение Балдуччи'),
};

export const LAW_NAMES: Record<Law['law'], Words> = {
  'de-moivre': words('de Moivre’s law', 'закон де Муавра'),
  gompertz: words('Gompertz’s law', 'закон Гомперца'),
  makeham: words('Makeham’s law', 'закон Мейкхема'),
  'makeham-2': words('Makeham’s second law', 'второй закон Мейкхема'),
  weibull: words('Weibull’s law', 'закон Вейбулла'),
  perks: words('Perks’s law', 'закон Перкса'),
  erlang: words('Erlang’s law', 'закон Эрланга'),
};

export const SEVERITY_NAMES = {
  error: words('error', 'ошибка'),
  warning: words('warning', 'предупреждение'),
  note: words('note', 'примечание'),
};

export const FIT_METHOD_NAMES = {
  moments: words('method of moments', 'метод моментов'),
  likelihood: words('maximum likelihood', 'метод максимального правдоподобия'),
};

export const BENEFIT_NAMES: Record<Benefit['kind'], Words> = {
  death: words('Death', 'Смерть'),
  event: words('Insured event', 'Страховой случай'),
  survival: words('Survival', 'Дожитие'),
  'fixed-date': words('Fixed date', 'Выплата к сроку'),
  annuity: words('Annuity', 'Рента'),
  'family-income': words('Family income', 'Семейный доход'),
  'reversionary-annuity': words('Reversionary annuity', 'Реверсивная рента'),
  'premium-refund': words('Refund of premiums', 'Возврат взносов'),
};

export const EXPENSE_BASE_NAMES: Record<Expense['base'], Words> = {
  premium: words('share of each premium', 'доля каждого взноса'),
  sum: words('share of the sum insured, yearly', 'доля страховой суммы, ежегодно'),
  policy: words('roubles a contract, yearly', 'рублей на договор, ежегодно'),
  claim: words('roubles a death claim', 'рублей на случай смерти'),
};

export const RIDER_RISK_NAMES: Record<NonNullable<Rider['risk']>, Words> = {
  accident: words('Accident', 'Несчастный случай'),
  disability: words('Disability', 'Инвалидность'),
  'critical-illness': words('Critical illness', 'Критическое заболевание'),
};

export const riderName = ({ id, name, risk }: Rider): Label =>
  name?.trim() || (risk ? RIDER_RISK_NAMES[risk] : id);

export const FACTOR_NAMES: Record<Scenario['factor'], Words> = {
  interest: words('Interest', 'Доходность'),
  mortality: words('Mortality', 'Смертность'),
  risks: words('Rates of risks', 'Частоты рисков'),
  expenses: words('Expenses', 'Расходы'),
  lapses: words('Lapses', 'Расторжения'),
};

export const riskName = ({ id, name }: Pick<RiskEntry, 'id' | 'name'>): string => name?.trim() || id;

export const RISK_KIND_NAMES: Record<RiskEntry['kind'], Words> = {
  cause: words('cause of death', 'причина смерти'),
  first: words('first occurrence', 'первое наступление'),
  repeated: words('repeated claims', 'повторяющиеся случаи'),
};

export const RISK_RATE_NAMES: Record<RiskRateRule, Words> = {
  independent: words('independent', 'независимые'),
  dependent: words('dependent', 'зависимые'),
};

/** A benefit as a column or a row names it: an event by its risk. */
export function benefitName(benefit: Benefit, risks: readonly Pick<RiskEntry, 'id' | 'name'>[] = []): Words {
  const risk = risks.find(({ id }) => id === riskOfBenefit(benefit));
  const kind = BENEFIT_NAMES[benefit.kind];
  if (!risk) return kind;
  return inBoth((language) => (benefit.kind === 'event' ? '' : `${kind[language]}: `) + riskName(risk));
}

export const expenseName = ({ name }: Expense, index: number, loading: Loading | undefined): Words | string =>
  name?.trim() ||
  (index === 0 && loading?.shareByYear
    ? words('Loading', 'Нагрузка')
    : words(`Expense ${index + 1}`, `Расходы ${index + 1}`));

export function issueName({ number, name }: { number: number; name: string | null }): Words {
  const own = name ? `: ${name}` : '';
  return words(`Issue ${number}${own}`, `Выпуск ${number}${own}`);
}

/** A study's lives, whose sex may be unknown. */
export const livesName = (sex: Sex | null): Words =>
  sex ? SEX_NAMES[sex] : words('all lives', 'все застрахованные');
