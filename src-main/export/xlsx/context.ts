import { joined } from '../../document/inputs';
import type { ProgrammeProof } from '../../filing/check';
import { programmeName } from '../../product/names';
import type { Product } from '../../product/schema';
import { words, type Words } from '../../text/language';
import type { Book, Cell, Section, Sheet } from './book';
import { cellOf } from './slots';
import type { Compiler } from './sums';
import type { Term } from './terms';

/** What the sheets of one programme share. */
export interface Context extends ProgrammeProof {
  book: Book;
  product: Product;
  compiler: Compiler;
  /** Compiles the formulas of a sheet. Where they cannot be had, the sheet says why, and this gives undefined. */
  compiled<T>(sheet: Sheet, compile: () => T): T | undefined;
}

/** A programme's sheets carry its number: "Rates 1". */
export function programmeSheet({ book, tariff }: Context, section: Section, name: Words, title: Words): Sheet {
  const sheet = book.sheet(joined(name, ` ${tariff.index + 1}`), section);
  sheet.say(joined(title, ': ', programmeName(tariff.programme)), 'title');
  return sheet;
}

/** A result of the engine: the formula that must give it, or without one the value itself. */
export const figure = (value: number, unit: number, format: string, term: Term | undefined): Cell =>
  term === undefined
    ? { value, format, look: 'fixed' }
    : { ...cellOf(term), format, expected: { value, unit } };

export const valuesBecause = (reason: Words): Words =>
  joined(
    words(
      'These are values computed by Tarifnik, and do not follow the inputs: ',
      'Это значения, рассчитанные в Тарифнике; при изменении исходных данных они не пересчитываются: ',
    ),
    reason,
    '.',
  );
