import type { Language } from '../../text/language';
import { BODY_SIZE, INDENT, MM, WIDTH } from '../pdf/page';
import { element, setting, twips, wrap } from './xml';

export const FONT = 'Times New Roman';
const LOCALES = { ru: 'ru-RU', en: 'en-GB' };
const PROSE = 1.08;

/** Lengths are in points. */
export interface Style {
  /** Word knows its built-in styles by these English names and shows them in its own language. */
  name: string;
  size?: number;
  bold?: boolean;
  capitals?: boolean;
  align?: 'center' | 'right' | 'both';
  before?: number;
  after?: number;
  leading?: number;
  left?: number;
  right?: number;
  /** Negative for a hanging first line. */
  indent?: number;
  keepWithNext?: boolean;
  outline?: number;
  leader?: 'dot' | 'none';
}

const STAMP_LEFT = WIDTH - 75 * MM;
const HEADING = { bold: true, keepWithNext: true, after: 3 };

const DEFINITIONS = {
  BodyText: { name: 'Body Text', align: 'both', indent: INDENT, before: 2, leading: PROSE },
  BodyContinued: { name: 'Body Continued', align: 'both', leading: PROSE },
  List: { name: 'List', align: 'both', left: INDENT + 18, indent: -18, before: 1, leading: PROSE },
  Legend: { name: 'Legend', align: 'both', leading: PROSE },
  Formula: { name: 'Formula', align: 'center', before: 5, after: 5 },
  FormulaNumber: { name: 'Formula Number', align: 'right' },
  Logo: { name: 'Logo', align: 'center', after: 8 },
  Company: { name: 'Company', size: 13, bold: true, capitals: true, align: 'center' },
  AttachedTo: { name: 'Attached To', size: 11, left: STAMP_LEFT },
  Approval: { name: 'Approval', left: STAMP_LEFT, leading: PROSE },
  Title: { name: 'Title', size: 14, bold: true, capitals: true, align: 'center', before: 34, after: 6 },
  Heading1: { name: 'heading 1', ...HEADING, size: 13, align: 'center', before: 18, outline: 0 },
  Heading2: { name: 'heading 2', ...HEADING, indent: INDENT, before: 10, outline: 1 },
  AppendixHeading: { name: 'Appendix Heading', ...HEADING, after: 0, align: 'center', outline: 0 },
  TOCHeading: { name: 'TOC Heading', ...HEADING, align: 'center', before: 18 },
  TOC1: { name: 'toc 1', size: 11, leader: 'dot', leading: PROSE },
  TOC2: { name: 'toc 2', size: 11, left: 14, leader: 'dot', leading: PROSE },
  Caption: { name: 'caption', size: 11, before: 8, after: 2, keepWithNext: true },
  TableNote: { name: 'Table Note', size: 9, after: 3, keepWithNext: true },
  TableText: { name: 'Table Text', size: 10.5, before: 2, after: 2 },
  TableHead: { name: 'Table Head', size: 10.5, bold: true, align: 'center', before: 2, after: 2 },
  TableFigures: { name: 'Table Figures', size: 9 },
  TableFiguresHead: { name: 'Table Figures Head', size: 9, bold: true, align: 'center', before: 1, after: 1 },
  TableEnd: { name: 'Table End', size: 4 },
  Figure: { name: 'Figure', align: 'center', before: 10, after: 4, keepWithNext: true },
  FigureCaption: { name: 'Figure Caption', size: 11, align: 'center', after: 10 },
  ChartLabel: { name: 'Chart Label', size: 9.5 },
  Signature: { name: 'Signature', before: 24, leader: 'none' },
  Header: { name: 'header', align: 'center' },
  Footer: { name: 'footer', size: 8, align: 'center' },
} satisfies Record<string, Style>;

export type StyleId = keyof typeof DEFINITIONS;
export const STYLES: Record<StyleId, Style> = DEFINITIONS;

export const indentation = ({ left = 0, right = 0, indent = 0 }: Partial<Style>): string =>
  element('w:ind', {
    'w:left': twips(left),
    'w:right': twips(right),
    [indent < 0 ? 'w:hanging' : 'w:firstLine']: twips(Math.abs(indent)),
  });

const fontSize = (size: number): string => setting('w:sz', 2 * size) + setting('w:szCs', 2 * size);

function paragraphStyle([id, style]: [string, Style]): string {
  const { before = 0, after = 0, leading = 1, leader } = style;
  return element(
    'w:style',
    { 'w:type': 'paragraph', 'w:styleId': id },
    setting('w:name', style.name),
    setting('w:basedOn', 'Normal'),
    style.outline === undefined ? '' : setting('w:next', 'BodyText'),
    wrap('w:qFormat'),
    wrap(
      'w:pPr',
      style.keepWithNext ? wrap('w:keepNext') + wrap('w:keepLines') : '',
      leader
        ? wrap('w:tabs', element('w:tab', { 'w:val': 'right', 'w:leader': leader, 'w:pos': twips(WIDTH) }))
        : '',
      element('w:spacing', {
        'w:before': twips(before),
        'w:after': twips(after),
        'w:line': 240 * leading,
        'w:lineRule': 'auto',
      }),
      indentation(style),
      setting('w:jc', style.align ?? 'left'),
      style.outline === undefined ? '' : setting('w:outlineLvl', style.outline),
    ),
    wrap(
      'w:rPr',
      style.bold ? wrap('w:b') : '',
      style.capitals ? wrap('w:caps') : '',
      fontSize(style.size ?? BODY_SIZE),
    ),
  );
}

/** `rule` is the line between rows, in eighths of a point; without it the table has no lines. */
function tableStyle(id: string, name: string, padding: number, rule?: number): string {
  const border = (side: string) =>
    element(`w:${side}`, {
      'w:val': 'single',
      'w:sz': side === 'insideH' ? (rule ?? 0) : 4,
      'w:space': 0,
      'w:color': '000000',
    });
  const margin = (side: string) => element(`w:${side}`, { 'w:w': twips(padding), 'w:type': 'dxa' });
  return element(
    'w:style',
    { 'w:type': 'table', 'w:customStyle': 1, 'w:styleId': id },
    setting('w:name', name),
    wrap(
      'w:tblPr',
      rule ? wrap('w:tblBorders', ...['top', 'left', 'bottom', 'right', 'insideH', 'insideV'].map(border)) : '',
      wrap('w:tblCellMar', margin('left'), margin('right')),
    ),
  );
}

export function stylesPart(language: Language): string {
  const fonts = element('w:rFonts', { 'w:ascii': FONT, 'w:hAnsi': FONT, 'w:eastAsia': FONT, 'w:cs': FONT });
  return element(
    'w:styles',
    { 'xmlns:w': 'http://schemas.openxmlformats.org/wordprocessingml/2006/main' },
    wrap(
      'w:docDefaults',
      wrap('w:rPrDefault', wrap('w:rPr', fonts, fontSize(BODY_SIZE), setting('w:lang', LOCALES[language]))),
    ),
    element(
      'w:style',
      { 'w:type': 'paragraph', 'w:default': 1, 'w:styleId': 'Normal' },
      setting('w:name', 'Normal'),
      wrap('w:qFormat'),
      wrap('w:pPr', wrap('w:widowControl')),
    ),
    ...Object.entries(STYLES).map(paragraphStyle),
    tableStyle('TextTable', 'Text Table', 5, 4),
    tableStyle('FiguresTable', 'Figures Table', 3, 2),
    tableStyle('FormulaTable', 'Formula Table', 0),
  );
}
