import { joined, type BandColumn, type SourceColumn, type TableColumn } from '../../document/inputs';
import { agesText } from '../../filing/basis/risk-tables';
import { closeTable, RADIX, type MortalityTable } from '../../mortality/table';
import { itemAt, remembered } from '../../numeric/lists';
import { words } from '../../text/language';
import { address, FORMATS, input, type Book, type Sheet } from './book';
import { AGE } from './homes';

const [Q, L] = [1, 2];

/** The table as it was given: the column that prices is the input, and the other follows it. */
function writeTable(book: Book, { table, label }: TableColumn): Sheet {
  const sheet = book.sheet(joined(words('Mortality, ', 'Смертность, '), label), 'mortality');
  sheet.widths.push(12, 24, 24);
  sheet.say(sheet.name, 'title');
  const closure = words('The last age has q = 1.', 'В последнем возрасте q = 1.');
  const select = table.select
    ? words(' The select rates are built into the formulas.', ' Селективные вероятности заложены в формулы.')
    : '';
  sheet.say(joined(table.name ? joined(table.name, '. ') : '', closure, select), 'note');
  sheet.heads([AGE, 'qx', 'lx']);
  sheet.freeze();
  const { firstAge, lx, qx } = closeTable(table);
  lx.forEach((alive, index) => {
    const row = sheet.rows.length;
    const [before, here, after] = [address(row - 1, L), address(row, L), address(row + 1, L)];
    const q = table.lx ? { formula: `(${here}-${after})/${here}` } : input(itemAt(qx, index));
    const l = index === 0 ? { value: RADIX } : { formula: `${before}*(1-${address(row - 1, Q)})` };
    sheet.add(
      { value: firstAge + index, format: 'General' },
      { ...(index === lx.length - 1 ? { value: 1 } : q), format: FORMATS.factor },
      { ...(table.lx ? input(alive) : l), format: FORMATS.money },
    );
  });
  return sheet;
}

function writeBands(book: Book, { bands, label, title }: BandColumn): Sheet {
  const sheet = book.sheet(label, 'mortality');
  sheet.widths.push(18, 24);
  sheet.say(title, 'title');
  sheet.heads([AGE, words('Yearly rate', 'Годовая частота')]);
  sheet.freeze();
  for (const band of bands) sheet.add(sheet.text(agesText(band)), input(band.rate, FORMATS.factor));
  return sheet;
}

/** Finds the cells of mortality tables, and writes each table's sheet when it is first needed. */
export function tableCells(book: Book): (column: SourceColumn, age: number) => string | undefined {
  const sheets = new Map<MortalityTable, Map<string, Sheet>>();
  const ofRisks = new Map<BandColumn, Sheet>();
  return (source, age) => {
    if ('bands' in source) {
      const sheet = remembered(ofRisks, source, () => writeBands(book, source));
      const band = source.bands.findIndex(({ from, to }) => age >= from && age <= to);
      return band < 0 ? undefined : sheet.at(sheet.frozen.rows + band, Q);
    }
    const { table, label, column } = source;
    const sheet = remembered(
      remembered(sheets, table, () => new Map()),
      label.en,
      () => writeTable(book, source),
    );
    const row = sheet.frozen.rows + age - table.firstAge;
    return age >= table.firstAge && row < sheet.rows.length ? sheet.at(row, column === 'q' ? Q : L) : undefined;
  };
}
