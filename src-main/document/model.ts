import type { Expr, Sym } from '../formula/expression';
import type { Layout } from '../formula/layout';
import type { Language } from '../text/language';
import type { Chart } from './chart';

/** A document apart from any file format. Text is always plain text: nothing in it is markup. */
export interface Document {
  language: Language;
  title: string;
  author: string;
  /** An ISO date, for the file's metadata. There is no clock, so the same input gives the same bytes. */
  date: string | undefined;
  /** Written across every page of a draft. */
  watermark?: string | undefined;
  /** A line in small type at the foot of every page. */
  footer?: string | undefined;
  blocks: Block[];
}

export type Inline = string | { math: Layout } | { text: string; bold?: boolean; italic?: boolean };
export type Line = Inline[];

export interface Picture {
  type: 'png' | 'jpg';
  bytes: Uint8Array;
  /** On the page, in points. */
  width: number;
  height: number;
}

export interface Head {
  kind: 'head';
  /** Centred above the company's name. */
  logo?: Picture | undefined;
  company: string;
  attachedTo: string[];
  approval?: { stamp: string; lines: string[]; signatory?: string; date?: string };
  title: string;
}

export interface Heading {
  kind: 'heading';
  level: 1 | 2;
  /** "3.1." for a section, "Appendix 2" for an appendix. */
  label: string;
  text: string;
  appendix: boolean;
}

/** A numbered formula. The literal check evaluates these very objects. */
export interface Equation {
  kind: 'equation';
  number: number;
  symbol: Sym;
  /** One or more equal right-hand sides; the last is the most explicit. */
  forms: Expr[];
  ending: string;
}

export interface Column {
  /** Header cells from the top down. Neighbours with the same upper cells share them. */
  heads: Line[];
  align: 'left' | 'centre' | 'right';
}

export type Cell = string | Line;

export interface Table {
  kind: 'table';
  number: number;
  caption: Line;
  /** The unit and other facts needed to read the table, shown under the caption. */
  note?: Line;
  columns: Column[];
  rows: Cell[][];
  /** Leading columns that repeat when a wide table is split. */
  keyColumns: number;
  /** Many figures in small type, rather than text. */
  dense: boolean;
  /** For a heat map: each cell's shade, from −1 (bad) to 1 (good). */
  tints?: number[][];
}

export interface Figure {
  kind: 'figure';
  number: number;
  caption: Line;
  chart: Chart;
}

export type Block =
  | Figure
  | Head
  | Heading
  | Equation
  | Table
  | { kind: 'contents'; title: string }
  | { kind: 'paragraph'; text: Line; leadsOn: boolean; indented: boolean }
  | { kind: 'item'; marker: string; text: Line; leadsOn: boolean }
  /** `link` stands between a symbol and its meaning. */
  | { kind: 'legend'; opening: string; link: string; entries: { symbol: Layout; meaning: Line }[] }
  | { kind: 'display'; layout: Layout; ending: string }
  | { kind: 'signature'; post: string; name: string; date: string };
