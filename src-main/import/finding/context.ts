import type { Sex } from '../../mortality/table';
import type { Block } from './block';
import {
  firstOf,
  hintsAtIncidence,
  isIncidence,
  isOneCause,
  isOtherRisk,
  isScale,
  quantityIn,
  sexIn,
  speaksOfMortality,
  symbolIn,
} from './vocabulary';

// What the words around a block say about the whole of it.

/** The titles, sheet name and file name, the nearest first. */
export function contextOf(block: Block, fileName: string): string[] {
  const facts = [...(block.facts ?? [])].map(([name, cells]) => `${name}: ${cells.join(' ')}`);
  return [...block.titles, ...facts, ...block.inherited, block.view.sheet.name, fileName].filter(Boolean);
}

export function contextSex({ keys, view }: Block, context: readonly string[]): Sex | undefined {
  const isName = (text: string) => text === view.sheet.name || text === context.at(-1) || text.length < 4;
  return (
    firstOf(keys, (key) => (key === 'T' ? 'unisex' : sexIn(key, true))) ??
    firstOf(context, (text) => (/^total$/i.test(text) ? undefined : sexIn(text, isName(text))))
  );
}

interface Foreign {
  kind: 'scale' | 'incidence' | 'other';
  calledAs: string;
}

export const kindNamed = (text: string): Foreign['kind'] =>
  isScale(text) ? 'scale' : isIncidence(text) ? 'incidence' : 'other';

/** What a whole block is, if its own words say that it is not mortality. */
export function foreignKind(block: Block, context: readonly string[]): Foreign | undefined {
  const symbols = block.columns.map(({ heads }) => firstOf(heads, symbolIn));
  if (symbols.includes('lx')) return undefined;
  const excused = (text: string) => speaksOfMortality(text) && (symbols.includes('qx') || !isScale(text));
  const title = context.find(
    (text) =>
      text.length < 200 &&
      (isOneCause(text) || ((isScale(text) || isOtherRisk(text) || isIncidence(text)) && !excused(text))),
  );
  if (title !== undefined) return { kind: kindNamed(title), calledAs: title };
  const unnamed =
    !block.columns.some(({ heads }) => firstOf(heads, quantityIn)) && !context.some(speaksOfMortality);
  const hint = unnamed ? context.find((text) => text.length < 200 && hintsAtIncidence(text)) : undefined;
  return hint === undefined ? undefined : { kind: 'incidence', calledAs: hint };
}
