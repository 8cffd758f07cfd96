import { strToU8, zipSync } from 'fflate';
import { range, sumOf } from '../../numeric/lists';
import { address, type Book, type Cell, type Sheet } from './book';
import { Styles } from './styles';
import { cellText, escaped, part, RELATIONSHIPS, SCHEMAS } from './xml';

const USUAL_WIDTH = 20;
const TALLEST_ROW = 409;
const widthOf = (sheet: Sheet, column: number): number => sheet.widths[column] ?? USUAL_WIDTH;

function cellXml(cell: Cell, place: string, styles: Styles): string {
  const opening = `<c r="${place}" s="${styles.indexOf(cell)}"`;
  if (typeof cell.value === 'string')
    return `${opening} t="inlineStr"><is><t xml:space="preserve">${cellText(cell.value)}</t></is></c>`;
  const formula = cell.formula === undefined ? '' : `<f>${escaped(cell.formula)}</f>`;
  return `${opening}>${formula}${cell.value === undefined ? '' : `<v>${cell.value}</v>`}</c>`;
}

/** Spreadsheets do not fit a row to merged cells, so heights are estimated here. */
function heightOf(sheet: Sheet, cells: readonly (Cell | undefined)[], mergedTo: number | undefined): number {
  let height = 14;
  cells.forEach((cell, column) => {
    if (typeof cell?.value !== 'string') return;
    const width = sumOf(range(column, Math.max(column, mergedTo ?? 0)), (it) => widthOf(sheet, it));
    const [letter, line] = cell.look === 'title' ? [1.5, 19] : [cell.look === 'head' ? 1.35 : 1.1, 13];
    const lines = sumOf(cell.value.split('\n'), ({ length }) => Math.ceil((length * letter) / width));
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
  const mergedTo = new Map(sheet.merges.map(([row, , last]) => [row, last]));
  const rows = sheet.rows.map((cells, row) => {
    const height = heightOf(sheet, cells, mergedTo.get(row));
    const content = cells.map((cell, column) => (cell ? cellXml(cell, address(row, column), styles) : ''));
    return `<row r="${row + 1}" ht="${height}" customHeight="1">${content.join('')}</row>`;
  });
  const count = sheet.rows.reduce(
    (most, { length }) => Math.max(most, length),
    Math.max(0, ...new Set(mergedTo.values())) + 1,
  );
  const widths = range(0, count - 1).map((column) => widthOf(sheet, column));
  const columns = widths.map(
    (width, at) => `<col min="${at + 1}" max="${at + 1}" width="${width}" customWidth="1"/>`,
  );
  const merges = sheet.merges
    .filter(([, first, last]) => last > first)
    .map(([row, first, last]) => `<mergeCell ref="${address(row, first)}:${address(row, last)}"/>`);
  const across = sumOf(widths, (width) => width);
  const page = `orientation="${across > 130 ? 'landscape' : 'portrait'}" fitToWidth="${Math.ceil(across / 280)}"`;
  return part('worksheet', [
    '<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>',
    `<sheetViews><sheetView showGridLines="0" workbookViewId="0">${paneXml(sheet)}</sheetView></sheetViews>`,
    `<cols>${columns.join('')}</cols>`,
    `<sheetData>${rows.join('')}</sheetData>`,
    merges.length > 0 ? `<mergeCells count="${merges.length}">${merges.join('')}</mergeCells>` : '',
    '<pageMargins left="0.5" right="0.5" top="0.6" bottom="0.7" header="0.3" footer="0.3"/>',
    `<pageSetup paperSize="9" ${page} fitToHeight="0"/>`,
    '<headerFooter><oddFooter>&amp;L&amp;A&amp;R&amp;P / &amp;N</oddFooter></headerFooter>',
  ]);
}

function workbookXml({ sheets, names }: Book): string {
  const tabs = sheets.map(
    ({ name }, at) => `<sheet name="${escaped(name)}" sheetId="${at + 1}" r:id="rId${at + 1}"/>`,
  );
  const titles = sheets.map(({ name, frozen: { rows } }, at) =>
    rows > 0
      ? `<definedName name="_xlnm.Print_Titles" localSheetId="${at}">'${escaped(name)}'!$1:$${rows}</definedName>`
      : '',
  );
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
