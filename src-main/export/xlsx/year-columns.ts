import { range, remembered } from '../../numeric/lists';
import { words, type Words } from '../../text/language';
import { FORMATS, live, type Book, type Sheet } from './book';

export const YEAR = words('Policy year', 'Год страхования');

/** Amounts that change by policy year, a column each. Equal columns are written once. */
export class YearColumns {
  private readonly columns = new Map<string, number>();

  constructor(private readonly book: Book) {}

  /** Writes the amounts of years `from` to `to`, and returns a way to refer to them up to any year. */
  column(label: Words, from: number, to: number, amount: (year: number) => string): (end: number) => string {
    const { sheet } = this;
    const top = sheet.frozen.rows;
    const amounts = range(from, to - 1).map(amount);
    const column = remembered(this.columns, `${from} ${amounts.join(' ')}`, () => {
      const next = this.columns.size + 1;
      sheet.set(top - 1, next, sheet.text(label, 'head'));
      for (const year of range(0, to - 1)) sheet.set(top + year, 0, { value: year + 1 });
      amounts.forEach((text, at) => {
        const value = Number(text);
        sheet.set(
          top + from + at,
          next,
          Number.isNaN(value) ? live(text, FORMATS.amount) : { value, format: FORMATS.amount },
        );
      });
      return next;
    });
    return (end) => sheet.at(top + from, column, end - from);
  }

  private get sheet(): Sheet {
    return this.book.sheet(words('By year', 'По годам'), 'helper', (sheet) => {
      sheet.say(words('Amounts by policy year', 'Величины по годам страхования'), 'title', 5);
      sheet.heads([YEAR]);
      sheet.freeze(1);
    });
  }
}
