import { joined } from '../../document/inputs';
import { Writer } from '../../document/writer';
import type { Filing } from '../../filing/check';
import { equationsOf, formsIn } from '../../filing/literal';
import { RIDER_RATES, riderData, writeRiders } from '../../filing/riders';
import type { Expr, Sym } from '../../formula/expression';
import { itemAt } from '../../numeric/lists';
import { rateFormatOf } from '../../product/defaults';
import { riderName } from '../../product/names';
import { rateUnit } from '../../product/rate-unit';
import type { Product } from '../../product/schema';
import { words } from '../../text/language';
import { LINE_WIDTHS } from './basis-sheet';
import { decimalsCode, input, type Book } from './book';
import { figure } from './context';
import { headCell } from './heads';
import { operated, reference, type Operation, type Term } from './terms';

/** Riders' formulas have no sums, and each of their symbols is a named line. */
export function writeRiderSheet(book: Book, product: Product, { document }: Filing): void {
  const { riders = [] } = product;
  if (riders.length === 0) return;
  const [format, writer] = [rateFormatOf(product.document), new Writer(book.language)];
  const claims = writeRiders(writer, product, format);
  const printed = [...equationsOf(document.blocks).values()];
  const sheet = book.sheet(words('Riders', 'Дополнительные риски'), 'riders');
  sheet.widths.push(...LINE_WIDTHS);
  sheet.say(sheet.name, 'title');
  const method = words('Method (I) of 1993. Yearly rates, ', 'Методика (I) 1993 года. Годовые ставки ');
  sheet.say(joined(method, rateUnit(format), '.'), 'note');

  riders.forEach((rider, at) => {
    sheet.say(riderName(rider), 'caption');
    const names = new Map<string, string>();
    const nameOf = ({ key }: Sym, quantity: string) =>
      names.set(key, `rider_${at + 1}_${quantity}`).get(key) as string;
    const compile = (it: Expr): Term =>
      it.kind === 'symbol' ? reference(names.get(it.key) as string) : operated(it as Operation, compile);
    for (const [title, expr, quantity, valueOf] of riderData(book.language)) {
      const value = valueOf(rider);
      if (value !== undefined)
        book.line(
          sheet,
          nameOf(expr, quantity),
          headCell({ title, expr }, book.language, 'label'),
          input(value),
        );
    }
    RIDER_RATES.forEach(([quantity, title], place) => {
      const { scopes, expr, value } = itemAt(claims, at * RIDER_RATES.length + place);
      const body = formsIn(equationsOf(writer.blocks), scopes).definitions.get((expr as Sym).key)?.body as Expr;
      const number = printed.findLast(({ forms }) => JSON.stringify(forms) === JSON.stringify([body]))?.number;
      const cell = figure(value, format.per, decimalsCode(format.decimals), compile(body));
      book.line(
        sheet,
        nameOf(expr as Sym, quantity),
        headCell({ title, expr, number }, book.language, 'label'),
        cell,
      );
    });
  });
}
