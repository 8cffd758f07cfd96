import { C, D, M, N, R } from '../../benefits/commutation-symbols';
import { joined } from '../../document/inputs';
import type { Filing } from '../../filing/check';
import { liveFiling } from '../../filing/live';
import { ON_PRICING_BASIS } from '../../filing/live/model';
import { ofAge } from '../../formula/symbols';
import { testOf } from '../../justification/profit';
import { SEXES } from '../../mortality/table';
import { itemAt, range } from '../../numeric/lists';
import { examplePolicy } from '../../pricing/example-policy';
import { pricePolicy } from '../../pricing/quote';
import type { Pricing } from '../../pricing/tariff';
import { isPrinted } from '../../product/sections';
import { words, type Words } from '../../text/language';
import { writeBasis } from './basis-sheet';
import { Book, type Sheet } from './book';
import { valuesBecause, type Context } from './context';
import { SEX } from './formulas';
import { Homes } from './homes';
import { tableCells } from './mortality-sheet';
import { writePolicy, writeProfit } from './policy-sheets';
import { writeRates } from './rate-sheet';
import { writeRepayments } from './repayment-sheet';
import { writeRiderSheet } from './rider-sheet';
import { Slots } from './slots';
import { Compiler } from './sums';
import { writeSurrenders } from './surrender-sheet';
import { Unwritable } from './terms';
import { writeWorkings } from './workings';

/** The columns of each sex in full, as the filing's appendices have them, though the rates need only some rows. */
function compileColumns(compiler: Compiler, { basis }: Pricing): void {
  for (const [sex, { firstAge, omega }] of basis.mortality) {
    const at = { ...ON_PRICING_BASIS, [SEX]: SEXES.indexOf(sex) };
    for (const column of [ofAge('q'), ofAge('l'), ofAge('d'), D, N, C, M, R]) {
      const inTable =
        compiler.formulas.entry(ofAge('l').key, at[SEX]) && compiler.formulas.entry(column.key, at[SEX]);
      for (const age of inTable ? range(firstAge, omega - 1) : []) compiler.cell(column, at, age);
    }
  }
}

/** Every sheet, with formulas that have no results yet. The sheets named in `asValues` hold none, for that reason. */
export function composeBook(
  pricing: Pricing,
  filing: Filing,
  footer = '',
  asValues: ReadonlyMap<string, Words> = new Map(),
): Book {
  const { product, document } = filing;
  const [book, live, slots] = [new Book(document.language), liveFiling(pricing, filing), new Slots()];
  const workspace = { slots, homes: new Homes(product), tableCell: tableCells(book) };
  const remarks = filing.programmes.map((proof, index) => {
    const [compiler, said] = [new Compiler(itemAt(live.models, index), workspace), [] as Words[]];
    if (proof.basis.pricing.tariffs[0] === proof.tariff) compileColumns(compiler, proof.basis.pricing);
    const compiled = <T>(sheet: Sheet, compile: () => T) => {
      const known = asValues.get(sheet.name);
      const result = known ? new Unwritable(known) : slots.attempt(compile);
      sheet.approximate = compiler.approximates;
      if (!(result instanceof Unwritable)) return result;
      sheet.say(valuesBecause(result.reason), 'caption');
      said.push(
        joined(
          words(`The sheet “${sheet.name}” holds values: `, `На листе «${sheet.name}» приведены значения: `),
          result.reason,
          '.',
        ),
      );
      return undefined;
    };
    const context: Context = { ...proof, book, product, compiler, compiled };
    const example = pricePolicy(proof.tariff, examplePolicy(proof.tables, proof.tariff.loading.referenceSum));
    writePolicy(context, example);
    const test = testOf(product);
    if (test && isPrinted(product, 'profit')) writeProfit(context, example, test);
    if (isPrinted(product, 'reserves')) writeRepayments(context, example);
    writeRates(context);
    if (proof.tariff.programme.surrender && isPrinted(product, 'surrender')) writeSurrenders(context);
    return said;
  });
  writeWorkings(
    book,
    slots,
    writeBasis(book, pricing, live, [document.author, footer].filter(Boolean), remarks),
  );
  writeRiderSheet(book, product, filing);
  slots.resolve(book);
  return book;
}
