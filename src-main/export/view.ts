import { captionOf } from '../document/captions';
import type { Chart } from '../document/chart';
import type { Block, Column, Inline, Line } from '../document/model';
import { headerCells, type HeaderCell } from '../document/table-header';
import { punctuated, type Layout } from '../formula/layout';
import { typesetEquation } from '../formula/typeset';
import type { Language } from '../text/language';
import { drawFormula, type Drawing } from './drawing';

// Parts of a document for the window: the same blocks, with each formula already drawn.

export type ViewLine = (Exclude<Inline, { math: Layout }> | { drawing: Drawing })[];

export type ViewBlock =
  | { kind: 'heading'; text: string }
  | { kind: 'text'; marker?: ViewLine; text: ViewLine }
  | { kind: 'formula'; drawing: Drawing; number?: number }
  | { kind: 'chart'; caption: ViewLine; chart: Chart }
  | {
      kind: 'table';
      caption: ViewLine;
      note: ViewLine;
      header: HeaderCell<ViewLine>[][];
      align: Column['align'][];
      rows: ViewLine[][];
    };

const WIDTH_IN_EMS = 44;

const drawn = (layout: Layout, display: boolean): Drawing =>
  drawFormula(layout, display, display ? WIDTH_IN_EMS : undefined);

const lineOf = (line: Line | string): ViewLine =>
  [line]
    .flat()
    .map((inline) =>
      typeof inline !== 'string' && 'math' in inline ? { drawing: drawn(inline.math, false) } : inline,
    );

function blocksOf(block: Block, language: Language): ViewBlock[] {
  const formula = (layout: Layout, ending: string) => ({
    kind: 'formula' as const,
    drawing: drawn(punctuated(layout, ending), true),
  });
  switch (block.kind) {
    case 'heading':
      return [{ kind: 'heading', text: block.text }];
    case 'paragraph':
      return [{ kind: 'text', text: lineOf(block.text) }];
    case 'item':
      return [{ kind: 'text', marker: [block.marker], text: lineOf(block.text) }];
    case 'legend':
      return block.entries.map(({ symbol, meaning }) => ({
        kind: 'text',
        marker: lineOf([{ math: symbol }, ' —']),
        text: lineOf(meaning),
      }));
    case 'equation':
      return [
        {
          ...formula(typesetEquation([block.symbol, ...block.forms], language), block.ending),
          number: block.number,
        },
      ];
    case 'display':
      return [formula(block.layout, block.ending)];
    case 'figure':
      return [{ kind: 'chart', caption: lineOf(block.caption), chart: block.chart }];
    case 'table': {
      const header = headerCells(block.columns).map((level) =>
        level.map((cell) => ({ ...cell, text: lineOf(cell.text) })),
      );
      const [align, rows] = [block.columns.map((it) => it.align), block.rows.map((cells) => cells.map(lineOf))];
      return [
        {
          kind: 'table',
          caption: lineOf(captionOf(block, language)),
          note: lineOf(block.note ?? []),
          header,
          align,
          rows,
        },
      ];
    }
    default:
      return [];
  }
}

export const viewOf = (blocks: readonly Block[], language: Language): ViewBlock[] =>
  blocks.flatMap((block) => blocksOf(block, language));
