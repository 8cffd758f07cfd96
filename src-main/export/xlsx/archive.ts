import { strToU8, zipSync } from 'fflate';
import { sumOf } from '../../numeric/lists';
import { address, letters, type Book, type Cell, type Sheet } from './book';
import { pagesOf } from './pages';
import { runStyle, Styles } from './styles';
import { cellText, escaped, part, RELATIONSHIPS, SCHEMAS } from './xml';

const TALLEST_ROW = 409;

const textXml = (text: string): string => `<t xml:space="preserve">${cellText(text)}</t>`;

function cellXml(cell: Cell, place: string, styles: Styles): string {
  const opening = `<c r="${place}" s="${styles.indexOf(cell)}"`;
  const runs = cell.runs
    ?.map(({ text, script }) => `<r>${runStyle(cell, script)}${textXml(text)}</r>`)
    .join('');
  if (typeof cell.value === 'string')
    return `${opening} t="inlineStr"><is>${runs ?? textXml(cell.value)}</is></c>`;
  const formula = cell.formula === undefined ? '' : `<f>${escaped(cell.formula)}</f>`;
  return `${opening}>${formula}${Number.isFinite(cell.value) ? `<v>${cell.value}</v>` : ''}</c>`;
}

/** Spreadsheets do not fit a row to merged cells, so heights are estimated here. */
function heightOf(cells: readonly (Cell | undefined)[], widthAt: (column: number) => number): number {
  let height = 14;
  cells.forEach((cell, column) => {
    if (typeof cell?.value !== 'string') return;
    const [letter, line] =
      cell.look === 'title' ? [1.5, 19] : [cell.look === 'head' ? 1.25 : 1.05, cell.runs ? 14.5 : 13];
    const lines = sumOf(cell.value.split('\n'), ({ length }) => Math.ceil((length * letter) / widthAt(column)));
    height = Math.max(height, lines * line + (cell.look === 'caption' ? 9 : 2));
  });
  return Math.min(TALLEST_ROW, height);
}

function paneXml({ frozen: { rows, columns } }: Sheet): string {
  if (rows === 0) return '';
  const split = columns > 0 ? `xSplit="${columns}" activePane="bottomRight"` : 'activePane="bottomLeft"';
  return `<pane ${split} ySplit="${rows}" topLeftCell="${address(rows, columns)}" state="frozen"/>`;
}

function sheetXml(sheet: Sheet, styles: Styles): string {
  const { orientation, scale, widths, breaks, ...pages } = pagesOf(sheet);
  const mergedTo = new Map(pages.merges.map(([row, first, last]) => [address(row, first), last]));
  const rows = pages.rows.map((cells, row) => {
    const height = heightOf(cells, (column) =>
      sumOf(widths.slice(column, (mergedTo.get(address(row, column)) ?? column) + 1), (width) => width),
    );
    const content = cells.map((cell, column) => (cell ? cellXml(cell, address(row, column), styles) : ''));
    return `<row r="${row + 1}" ht="${height}" customHeight="1">${content.join('')}</row>`;
  });
  const columns = widths.map(
    (width, at) => `<col min="${at + 1}" max="${at + 1}" width="${width}" customWidth="1"/>`,
  );
  const merges = pages.merges
    .filter(([, first, last]) => last > first)
    .map(([row, first, last]) => `<mergeCell ref="${address(row, first)}:${address(row, last)}"/>`);
  const cuts = breaks.map((column) => `<brk id="${column}" max="1048575" man="1"/>`);
  return part('worksheet', [
    `<sheetViews><sheetView showGridLines="0" workbookViewId="0">${paneXml(sheet)}</sheetView></sheetViews>`,
    `<cols>${columns.join('')}</cols>`,
    `<sheetData>${rows.join('')}</sheetData>`,
    merges.length > 0 ? `<mergeCells count="${merges.length}">${merges.join('')}</mergeCells>` : '',
    '<pageMargins left="0.4" right="0.4" top="0.6" bottom="0.7" header="0.3" footer="0.3"/>',
    `<pageSetup paperSize="9" scale="${scale}" orientation="${orientation}"/>`,
    '<headerFooter><oddFooter>&amp;L&amp;A&amp;R&amp;P / &amp;N</oddFooter></headerFooter>',
    cuts.length > 0
      ? `<colBreaks count="${cuts.length}" manualBreakCount="${cuts.length}">${cuts.join('')}</colBreaks>`
      : '',
  ]);
}

function workbookXml({ sheets, names }: Book): string {
  const tabs = sheets.map(
    ({ name }, at) => `<sheet name="${escaped(name)}" sheetId="${at + 1}" r:id="rId${at + 1}"/>`,
  );
  const titles = sheets.map(({ name, frozen: { first, rows, columns } }, at) => {
    const repeated = [...(columns > 0 ? [`$A:$${letters(columns - 1)}`] : []), `$${first + 1}:$${rows}`];
    const places = repeated.map((place) => `'${escaped(name)}'!${place}`).join();
    return rows > 0
      ? `<definedName name="_xlnm.Print_Titles" localSheetId="${at}">${places}</definedName>`
      : '';
  });
  const defined = [...names].map(
    ([name, place]) => `<definedName name="${name}">${escaped(place)}</definedName>`,
  );
  return part('workbook', [
    '<bookViews><workbookView/></bookViews>',
    `<sheets>${tabs.join('')}</sheets>`,
    `<definedNames>${titles.join('')}${defined.join('')}</definedNames>`,
    '<calcPr fullCalcOnLoad="1"/>',
  ]);
}

const links = (targets: readonly { kind: string; path: string }[]): string =>
  part(
    'Relationships',
    targets.map(
      ({ kind, path }, at) =>
        `<Relationship Id="rId${at + 1}" Type="${RELATIONSHIPS}/${kind}" Target="${path}"/>`,
    ),
    `xmlns="${SCHEMAS}/package/2006/relationships"`,
  );

const typeOf = (path: string, kind: string): string =>
  `<Override PartName="/xl/${path}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${kind}+xml"/>`;

/** The book as an .xlsx file. */
export function archive(book: Book): Uint8Array {
  const styles = new Styles();
  const parts = book.sheets.map((sheet, at) => ({
    kind: 'worksheet',
    path: `worksheets/sheet${at + 1}.xml`,
    xml: sheetXml(sheet, styles),
  }));
  parts.push({ kind: 'styles', path: 'styles.xml', xml: styles.toXml() });
  const types = [
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
    '<Default Extension="xml" ContentType="application/xml"/>',
    typeOf('workbook.xml', 'sheet.main'),
    ...parts.map(({ path, kind }) => typeOf(path, kind)),
  ];
  const files = {
    '[Content_Types].xml': part('Types', types, `xmlns="${SCHEMAS}/package/2006/content-types"`),
    '_rels/.rels': links([{ kind: 'officeDocument', path: 'xl/workbook.xml' }]),
    'xl/workbook.xml': workbookXml(book),
    'xl/_rels/workbook.xml.rels': links(parts),
    ...Object.fromEntries(parts.map(({ path, xml }) => [`xl/${path}`, xml])),
  };
  const bytes = Object.fromEntries(Object.entries(files).map(([path, xml]) => [path, strToU8(xml)]));
  // A zip holds local time, so a local date gives the same bytes in every zone.
  return zipSync(bytes, { level: 4, mtime: new Date(2000, 0, 1, 12) });
}
