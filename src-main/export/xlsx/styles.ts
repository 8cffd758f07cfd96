import { itemAt, remembered } from '../../numeric/lists';
import type { Cell, Look, Run } from './book';
import { escaped, part } from './xml';

const font = (size: number, colour: string, weight = '') =>
  `<font>${weight}<sz val="${size}"/><color rgb="FF${colour}"/><name val="Arial"/></font>`;
const fill = (colour: string) =>
  `<fill><patternFill patternType="solid"><fgColor rgb="FF${colour}"/></patternFill></fill>`;
const border = (line: string) =>
  `<border>${['left', 'right', 'top', 'bottom'].map((side) => `<${side}${line}</${side}>`).join('')}</border>`;

const FONTS = [
  font(10, '000000'),
  font(10, '000000', '<b/>'),
  font(13, '1F3864', '<b/>'),
  font(10, '0000FF'),
  font(9, '555555'),
];
const FILLS = [
  // The format reserves the first two.
  ...['none', 'gray125'].map((pattern) => `<fill><patternFill patternType="${pattern}"/></fill>`),
  ...['FFF2CC', 'DDE5F2', 'EDEDED'].map(fill),
];
const BORDERS = [border('>'), border(' style="thin"><color rgb="FFBFBFBF"/>')];

const PROSE = 'horizontal="left" vertical="center" wrapText="1"';
const FIGURE = 'horizontal="right" vertical="center"';

const LOOKS: Record<Look, [font: number, fill: number, border: number, alignment: string]> = {
  plain: [0, 0, 1, FIGURE],
  input: [3, 2, 1, FIGURE],
  fixed: [0, 4, 1, FIGURE],
  title: [2, 0, 0, PROSE],
  caption: [1, 0, 0, PROSE],
  note: [4, 0, 0, PROSE],
  head: [1, 3, 1, 'horizontal="center" vertical="center" wrapText="1"'],
  label: [0, 0, 1, `${PROSE} indent="1"`],
};

/** A piece of a cell's text names its font in full. */
export const runStyle = ({ look = 'plain' }: Cell, script: Run['script']): string =>
  `<rPr>${itemAt(FONTS, LOOKS[look][0])
    .replace(/<\/?font>/g, '')
    .replace('<name', '<rFont')}${script ? `<vertAlign val="${script}"/>` : ''}</rPr>`;

const FIRST_OWN_FORMAT = 164;
const DEFAULT_STYLE = '<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>';

const list = (tag: string, items: readonly string[]) =>
  `<${tag} count="${items.length}">${items.join('')}</${tag}>`;

/** Numbers the combinations of look and number format as cells ask for them. */
export class Styles {
  private readonly formats = new Map<string, number>();
  private readonly indexes = new Map<string, number>();
  private readonly styles = [DEFAULT_STYLE];

  indexOf({ look = 'plain', format = 'General' }: Cell): number {
    return remembered(this.indexes, `${look} ${format}`, () => {
      const [font, fill, border, alignment] = LOOKS[look];
      const id =
        format === 'General' ? 0 : remembered(this.formats, format, () => FIRST_OWN_FORMAT + this.formats.size);
      const applied = ['NumberFormat', 'Font', 'Fill', 'Border', 'Alignment'].map((it) => `apply${it}="1"`);
      const parts = `numFmtId="${id}" fontId="${font}" fillId="${fill}" borderId="${border}" xfId="0"`;
      return this.styles.push(`<xf ${parts} ${applied.join(' ')}><alignment ${alignment}/></xf>`) - 1;
    });
  }

  toXml(): string {
    const formats = [...this.formats].map(
      ([code, id]) => `<numFmt numFmtId="${id}" formatCode="${escaped(code)}"/>`,
    );
    return part('styleSheet', [
      list('numFmts', formats),
      list('fonts', FONTS),
      list('fills', FILLS),
      list('borders', BORDERS),
      list('cellStyleXfs', [DEFAULT_STYLE]),
      list('cellXfs', this.styles),
      list('cellStyles', ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']),
    ]);
  }
}
