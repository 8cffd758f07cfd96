import type { Sex } from '../../mortality/table';
import type { Insured } from '../../pricing/policy';
import type { Pricing } from '../../pricing/tariff';
import type { Book } from './book';
import type { LifeColumns, Lives } from './lives';
import type { WithinYear } from './within-year';
import type { YearColumns } from './year-columns';

/** What the sheets of every programme refer to. */
export interface Context {
  pricing: Pricing;
  book: Book;
  lives: ReadonlyMap<Sex, Lives>;
  withinYear: WithinYear;
  years: YearColumns;
}

export function columnsFor({ lives }: Context, { sex, age }: Insured): LifeColumns {
  const mortality = lives.get(sex);
  if (!mortality) throw new RangeError(`No mortality for ${sex}`);
  return mortality.from(age);
}
