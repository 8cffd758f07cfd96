import type { Sex } from '../../mortality/table';
import { itemAt, remembered } from '../../numeric/lists';
import { isNumeral } from '../numerals';
import type { Block, BlockColumn } from './blocks';
import {
  isOtherRisk,
  isScale,
  quantityWordsIn,
  sexIn,
  speaksOfMortality,
  symbolIn,
  type Quantity,
} from './vocabulary';

export interface CandidateColumn extends BlockColumn {
  /** What its header or the table's title says it holds. */
  quantity?: Quantity | undefined;
}

/** Columns that together may be one table. */
export interface Candidate {
  label: string;
  kind: 'mortality' | 'scale' | 'other';
  /** For a table that is not mortality: what its file calls it. */
  calledAs?: string;
  sex: Sex | null;
  block: Block;
  columns: CandidateColumn[];
  /** Columns by policy year. `ultimate` is then a column beside them, or a table of its own. */
  select?: { block: Block; columns: CandidateColumn[]; sameRows: boolean };
  /** The titles, sheet name and file name, the nearest first. */
  context: string[];
}

export const firstOf = <T>(texts: readonly string[], read: (text: string) => T | undefined): T | undefined =>
  texts.reduce<T | undefined>((found, text) => found ?? read(text), undefined);

const fact = (block: Block, name: string): string | undefined => block.facts.get(name)?.join(' ');

function contextOf(block: Block, fileName: string): string[] {
  const declared = [fact(block, 'Table Name'), fact(block, 'Table Description')].filter(
    (it) => it !== undefined,
  );
  const others = [...block.facts].map(([name, cells]) => `${name}: ${cells.join(' ')}`);
  return [
    ...(declared.length > 0 ? declared : [...block.titles, ...others, ...block.inherited]),
    block.view.sheet.name,
    fileName,
  ].filter(Boolean);
}

function contextSex({ keys, view }: Block, context: readonly string[]): Sex | undefined {
  const isName = (text: string) => text === view.sheet.name || text === context.at(-1) || text.length < 4;
  return (
    firstOf(keys, (key) => sexIn(key, true)) ??
    firstOf(context, (text) => (/^total$/i.test(text) ? undefined : sexIn(text, isName(text))))
  );
}

/** What a whole block is, if its own words say that it is not mortality. */
function foreignKind(
  block: Block,
  context: readonly string[],
): Pick<Candidate, 'kind' | 'calledAs'> | undefined {
  const declared = fact(block, 'Content Type');
  const kindOf = (text: string) => (isScale(text) ? 'scale' : 'other');
  if (declared !== undefined) {
    const name = fact(block, 'Table Name') ?? '';
    const axis = String(block.facts.get('AxisName')?.[0] ?? 'Age');
    const mortality = speaksOfMortality(declared) && !isScale(declared) && /age/i.test(axis);
    return mortality ? undefined : { kind: kindOf(declared), calledAs: `${name} (${declared})`.trim() };
  }
  const symbols = block.columns.map(({ heads }) => firstOf(heads, symbolIn));
  if (symbols.includes('lx')) return undefined;
  const excused = (text: string) => speaksOfMortality(text) && (symbols.includes('qx') || !isScale(text));
  const title = context.find(
    (text) => text.length < 200 && (isScale(text) || isOtherRisk(text)) && !excused(text),
  );
  return title === undefined ? undefined : { kind: kindOf(title), calledAs: title };
}

const DURATION = /^(?:\d{1,2}|.*(?:\[[xх]\]|dur(?:ation)?|select|год(?: страхования)?|year)[ _+]*\d{0,2}\W*)$/i;
const ULTIMATE = /ult|предельн|окончат|^[lq][ _({]*[xх][ )]*\+ *\d/i;

/** The leading columns that are policy years of a select table. */
function selectColumns({ columns, facts }: Block): BlockColumn[] {
  const head = (column: BlockColumn) => column.heads[0] ?? '';
  const count = columns.findIndex((column) => !DURATION.test(head(column)) || ULTIMATE.test(head(column)));
  const leading = columns.slice(0, count < 0 ? undefined : count);
  const numbers = leading.map((column) => Number(/(\d+)\W*$/.exec(head(column))?.[1] ?? 0));
  const inOrder =
    numbers.every((number, index) => number === itemAt(numbers, 0) + index) && (numbers[0] ?? 2) <= 1;
  const withUltimate = ULTIMATE.test(columns[leading.length]?.heads[0] ?? '');
  return inOrder && (withUltimate || leading.length >= 3 || facts.get('AxisName')?.length === 2) ? leading : [];
}

const YEAR = /(?<!\d)(18|19|20)\d\d(?!\d)/;

/** Columns of one sex and year belong together, until a quantity comes round again. */
function grouped(
  block: Block,
  context: readonly string[],
): { columns: CandidateColumn[]; sex: Sex | undefined; scale: boolean }[] {
  const titled = context.filter((text) => text.length < 120);
  // A title such as "q0/mx" mixes two quantities, so it settles nothing.
  const fromTitle = titled.some((text) => /q0/.test(text))
    ? undefined
    : (firstOf(titled, symbolIn) ??
      firstOf(
        titled.filter((text) => !speaksOfMortality(text) || /коэффициент/i.test(text)),
        quantityWordsIn,
      ));
  const named = block.columns.map((column) => {
    const scale = column.heads.some(isScale);
    const said = column.heads.some(isOtherRisk)
      ? 'other'
      : (firstOf(column.heads, symbolIn) ?? firstOf(column.heads, quantityWordsIn));
    return { column, scale, said: scale ? undefined : said };
  });
  const anyKnown = named.some(({ said }) => said && said !== 'other');
  // By an old convention y is a woman's age, and x beside it a man's.
  const hasWomensColumn = block.columns.some(({ heads }) => /^[lqp]y/.test(heads[0] ?? ''));
  const groups = new Map<string, ReturnType<typeof grouped>[number]>();
  const seen = new Map<string, number>();
  for (const { column, scale, said } of named) {
    const paired = hasWomensColumn && /^[lqp]x/.test(column.heads[0] ?? '') ? 'male' : undefined;
    const sex = firstOf(column.heads, (head) => sexIn(head, true)) ?? paired;
    // Excel capitalises "lx" as it is typed; where nothing else is known, such a column is judged by its figures.
    const capitalised = !anyKnown && /^[LDM]\W?[xх]\W?$/.test(column.heads[0] ?? '');
    if ((said === 'other' && !capitalised) || (!said && !scale && anyKnown && !sex)) continue;
    const told = said ?? (scale || anyKnown ? undefined : fromTitle);
    const quantity = told === 'other' ? undefined : told;
    const whose = [sex, firstOf(column.heads, (head) => YEAR.exec(head)?.[0]), scale].join();
    const turn = (seen.get(whose + quantity) ?? 0) + 1;
    seen.set(whose + quantity, turn);
    remembered(groups, `${whose} ${turn} ${!quantity}`, () => ({ columns: [], sex, scale })).columns.push({
      ...column,
      quantity,
    });
  }
  return [...groups.values()];
}

export function candidatesOf(blocks: readonly Block[], fileName: string): Candidate[] {
  const candidates: Candidate[] = [];
  let waiting: Candidate['select'];
  for (const block of blocks) {
    const context = contextOf(block, fileName);
    const base = { label: '', block, context, sex: contextSex(block, context) ?? null };
    const foreign = foreignKind(block, context);
    const select = foreign ? [] : selectColumns(block);
    const ultimate = block.columns[select.length];
    if (foreign && block.columns.every(({ heads }) => isNumeral(heads[0] ?? ''))) {
      candidates.push({ ...base, ...foreign, columns: block.columns });
    } else if (foreign) {
      for (const column of block.columns)
        candidates.push({
          ...base,
          ...foreign,
          columns: [column],
          sex: firstOf(column.heads, (it) => sexIn(it, true)) ?? base.sex,
        });
    } else if (select.length > 0 && ultimate) {
      const said = firstOf([...ultimate.heads, ...itemAt(select, 0).heads], symbolIn);
      const columns = [{ ...ultimate, quantity: said === 'lx' ? said : ('qx' as const) }];
      candidates.push({
        ...base,
        kind: 'mortality',
        columns,
        select: { block, columns: select, sameRows: true },
      });
    } else if (select.length > 0) {
      if (waiting) candidates.push(withoutUltimate(waiting, base));
      waiting = { block, columns: select, sameRows: false };
    } else {
      for (const { columns, sex, scale } of grouped(block, context)) {
        const kind = scale
          ? { kind: 'scale' as const, calledAs: columns[0]?.heads.find(isScale) ?? '' }
          : { kind: 'mortality' as const };
        candidates.push({
          ...base,
          ...kind,
          columns,
          sex: sex ?? base.sex,
          ...(waiting && !scale ? { select: waiting } : {}),
        });
        waiting = undefined;
      }
    }
  }
  if (waiting)
    candidates.push(withoutUltimate(waiting, { context: contextOf(waiting.block, fileName), sex: null }));
  return candidates;
}

/** Select rates that no ultimate column follows; reading it explains that. */
const withoutUltimate = (
  select: NonNullable<Candidate['select']>,
  { context, sex }: Pick<Candidate, 'context' | 'sex'>,
): Candidate => ({
  label: '',
  kind: 'mortality',
  block: select.block,
  columns: [],
  select,
  context,
  sex,
});
