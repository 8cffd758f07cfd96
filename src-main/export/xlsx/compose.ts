import type { Filing } from '../../filing/check';
import type { Pricing } from '../../pricing/tariff';
import { words } from '../../text/language';
import { BasisSheet, writeCommonInputs, writeDerived, writeProgrammeInputs } from './basis-sheet';
import { Book } from './book';
import type { Context } from './context';
import { statusOf, withCoverage } from './coverage';
import { Lives } from './lives';
import { writeRates } from './rate-sheet';
import { writeRiders } from './rider-sheet';
import { WithinYear } from './within-year';
import { writeWorkedPolicy } from './worked-policy';
import { Workings } from './workings';
import { YearColumns } from './year-columns';

/** Every sheet, with formulas that have no results yet. */
export function composeBook(pricing: Pricing, { document, programmes }: Filing, footer?: string): Book {
  const book = new Book(document.language);
  const lines = [document.author, footer ?? ''].filter((line) => line !== '');
  const basis = new BasisSheet(book, pricing.product.name, lines);
  const lives = new Map(
    [...pricing.basis.mortality].map(([sex, mortality]) => [sex, new Lives(book, sex, mortality)]),
  );
  const covered = withCoverage(programmes);

  writeCommonInputs(basis, pricing);
  basis.caption(words('Mortality', 'Смертность'));
  for (const mortality of lives.values()) mortality.writeInputs(basis);
  for (const { proof, coverage } of covered) writeProgrammeInputs(basis, proof.tariff, statusOf(coverage));
  writeDerived(basis);

  const context: Context = {
    pricing,
    book,
    lives,
    withinYear: new WithinYear(book, basis, pricing),
    years: new YearColumns(book),
  };
  for (const { proof, coverage } of covered) {
    const source = coverage.rates ?? new Workings(context, proof.tariff);
    writeRates(context, proof, source);
    writeWorkedPolicy(context, proof, source instanceof Workings ? source : undefined, coverage.policy);
  }
  writeRiders(book, pricing.product);
  return book;
}
