import { sumOf } from '../../numeric/lists';
import { element, hex, setting, twips, wrap } from './xml';

export interface CellFormat {
  width: number;
  columns?: number;
  merge?: 'restart' | 'continue' | undefined;
  shade?: string | undefined;
}

export const cellProperties = ({ width, columns = 1, merge, shade }: CellFormat): string =>
  wrap(
    'w:tcPr',
    element('w:tcW', { 'w:w': twips(width), 'w:type': 'dxa' }),
    columns > 1 ? setting('w:gridSpan', columns) : '',
    merge ? setting('w:vMerge', merge) : '',
    shade ? element('w:shd', { 'w:val': 'clear', 'w:color': 'auto', 'w:fill': hex(shade) }) : '',
    setting('w:vAlign', 'center'),
  );

export const cellXml = (format: CellFormat, content: string): string =>
  wrap('w:tc', cellProperties(format), content);

export const rowXml = (cells: readonly string[], header = false): string =>
  wrap('w:tr', wrap('w:trPr', wrap('w:cantSplit'), header ? wrap('w:tblHeader') : ''), ...cells);

export const TABLE_END = '</w:tbl>';

export const tableStart = (
  style: 'TextTable' | 'FiguresTable' | 'FormulaTable',
  widths: readonly number[],
): string =>
  '<w:tbl>' +
  wrap(
    'w:tblPr',
    setting('w:tblStyle', style),
    element('w:tblW', { 'w:w': sumOf(widths, twips), 'w:type': 'dxa' }),
    element('w:tblLayout', { 'w:type': 'fixed' }),
  ) +
  wrap('w:tblGrid', ...widths.map((width) => element('w:gridCol', { 'w:w': twips(width) })));
