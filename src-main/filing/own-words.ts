import type { Block } from '../document/model';
import { typedBlocks } from '../document/typed-text';
import type { Reason } from '../product/document-schema';
import type { Product } from '../product/schema';
import type { SectionName } from '../product/section-names';
import { mapReportingAll, within } from '../text/problem';

export interface OwnWords {
  section: SectionName;
  at: 'start' | 'end';
  blocks: Block[];
}

export const ownWordsOf = ({ document }: Product): OwnWords[] =>
  mapReportingAll(
    [...(document?.paragraphs ?? []).entries()],
    ([index, { section, at = 'end', text = '' }]) => ({
      section,
      at,
      blocks: within(['document', 'paragraphs', index, 'text'], () => typedBlocks(text)),
    }),
  );

/** Puts a section's own words in among `blocks`, where that section runs from `start` to the end. */
export function addOwnWords(blocks: Block[], start: number, own: readonly OwnWords[]): void {
  const placed = (place: OwnWords['at']) => own.flatMap((it) => (it.at === place ? it.blocks : []));
  blocks.splice(blocks[start]?.kind === 'heading' ? start + 1 : start, 0, ...placed('start'));
  blocks.push(...placed('end'));
}

export const reasonBlocks = ({ document }: Product, reason: Reason): Block[] =>
  within(['document', 'reasons', reason], () => typedBlocks(document?.reasons?.[reason] ?? ''));
