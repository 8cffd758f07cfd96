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

export const factOf = (block: Block, name: string): string | undefined => block.facts.get(name)?.join(' ');

/** The titles, sheet name and file name, the nearest first. */
export function contextOf(block: Block, fileName: string): string[] {
  const declared = [factOf(block, 'Table Name'), factOf(block, 'Table Description')].filter(
    (it) => it !== undefined,
  );
  const others = [...block.facts].map(([name, cells]) => `${name}: ${cells.join(' ')}`);
  return [
    ...(declared.length > 0 ? declared : [...block.titles, ...others, ...block.inherited]),
    block.view.sheet.name,
    fileName,
  ].filter(Boolean);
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

/** What a whole block is, if its own words say that it is not mortality. */
export function foreignKind(block: Block, context: readonly string[]): Foreign | undefined {
  const declared = factOf(block, 'Content Type');
  const kindOf = (text: string) => (isScale(text) ? 'scale' : isIncidence(text) ? 'incidence' : 'other');
  if (declared !== undefined) {
    const name = factOf(block, 'Table Name') ?? '';
    const axis = String(block.facts.get('AxisName')?.[0] ?? 'Age');
    const mortality = speaksOfMortality(declared) && !isScale(declared) && /age/i.test(axis);
    const kind = kindOf(declared) === 'incidence' && !/age/i.test(axis) ? 'other' : kindOf(declared);
    return mortality ? undefined : { kind, calledAs: `${name} (${declared})`.trim() };
  }
  const symbols = block.columns.map(({ heads }) => firstOf(heads, symbolIn));
  if (symbols.includes('lx')) return undefined;
  const excused = (text: string) => speaksOfMortality(text) && (symbols.includes('qx') || !isScale(text));
  const title = context.find(
    (text) =>
      text.length < 200 &&
      (isOneCause(text) || ((isScale(text) || isOtherRisk(text) || isIncidence(text)) && !excused(text))),
  );
  if (title !== undefined) return { kind: kindOf(title), calledAs: title };
  const unnamed =
    !block.columns.some(({ heads }) => firstOf(heads, quantityIn)) && !context.some(speaksOfMortality);
  const hint = unnamed ? context.find((text) => text.length < 200 && hintsAtIncidence(text)) : undefined;
  return hint === undefined ? undefined : { kind: 'incidence', calledAs: hint };
}
