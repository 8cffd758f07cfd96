import type { Sex } from '../../mortality/table';
import { itemAt, remembered } from '../../numeric/lists';
import type { Block, BlockColumn } from './block';
import { fallsLikeSurvivors, holdsPersonYears } from './shapes';
import {
  firstOf,
  hintsAtIncidence,
  isIncidence,
  isOneCause,
  isOtherRisk,
  isScale,
  quantityIn,
  quantityWordsIn,
  sexIn,
  speaksOfMortality,
  symbolIn,
  unitIn,
  type Quantity,
  type SelectAges,
} from './vocabulary';

// Which of a block's columns hold what, and which belong together.

export interface CandidateColumn extends BlockColumn {
  /** What its header or the table's title says it holds. */
  quantity?: Quantity | undefined;
  /** Only a title or a name says so, which the figures may overrule. */
  byName?: boolean;
}

const isUnit = (head: string): boolean =>
  (unitIn(head) !== undefined || /^\W*(дол[иья]|fraction|rate|prob)/i.test(head)) &&
  !/[[+]/.test(head) &&
  head.length < 25;

/** A row of units may stand between the heads and the figures. */
const nearestHead = (column: BlockColumn | undefined): string =>
  column?.heads.find((head, level) => level > 0 || !isUnit(head)) ?? column?.heads[0] ?? '';

const DURATION =
  /^(?:\d{1,2}|.*(?:\[[xх](?: ?[-−–] ?\d+)?\]|dur(?:ation)?|select|год(?: страхования)?|year)[ _+]*\d{0,2}\W*)$/i;
const ULTIMATE = /ult|предельн|окончат|^[lq][ _({]*[xх][ )]*\+ *\d/i;

/** "Durations 2+" or «3 и более»: the ultimate column, under a head that names no age. */
const LATER_YEARS =
  /^(?:(?:dur(?:ations?)?|years?|годы?)\W*)?\d{1,2} ?(?:\+|and (?:over|more)|и (?:более|далее))$/i;

const isByAttainedAge = (columns: readonly BlockColumn[]): boolean =>
  columns.some((column) => /\[[xх] ?[-−–]/.test(nearestHead(column)));

/** What a row's age is. Under q[x−1]+1 it is attained; "0, 1, 2+" is printed both ways, and so does not tell. */
export function selectAges(years: readonly BlockColumn[], ultimate?: BlockColumn): SelectAges | undefined {
  if (isByAttainedAge(years)) return 'attained';
  const namesEntry = years.some((column) => /\[[xх]\]/.test(nearestHead(column)));
  return namesEntry || !LATER_YEARS.test(nearestHead(ultimate)) ? 'entry' : undefined;
}

/** The leading columns that are policy years of a select table. */
export function selectColumns({ columns }: Block): BlockColumn[] {
  const isUltimate = (head: string) => ULTIMATE.test(head) || LATER_YEARS.test(head);
  const count = columns.map(nearestHead).findIndex((head) => !DURATION.test(head) || isUltimate(head));
  const leading = columns.slice(0, count < 0 ? undefined : count);
  const numbers = leading.map((column) => Number(/(\d+)\W*$/.exec(nearestHead(column))?.[1] ?? 0));
  const inOrder =
    numbers.every((number, index) => number === itemAt(numbers, 0) + index) && (numbers[0] ?? 2) <= 1;
  const withUltimate = isByAttainedAge(leading) || isUltimate(nearestHead(columns[leading.length]));
  return inOrder && (withUltimate || leading.length >= 3) ? leading : [];
}

type Said = Quantity | 'other' | undefined;

export const riskHead = (heads: readonly string[]): string | undefined =>
  heads.find(
    (head) => isOneCause(head) || (isIncidence(head) && !speaksOfMortality(head)) || hintsAtIncidence(head),
  );

function saidByHeads({ heads }: BlockColumn): Said {
  if (heads.some(isScale)) return undefined;
  return heads.some(isOtherRisk) || riskHead(heads)
    ? 'other'
    : (firstOf(heads, symbolIn) ?? firstOf(heads, quantityWordsIn));
}

/** A database export names the quantity in every row. Two capitals there are a country, such as MX. */
const saidByKeys = ({ keys }: Block): Said =>
  firstOf(keys, (key) => (/^[A-Z]{2}$/.test(key) ? undefined : quantityIn(key)));

function saidByTitles(context: readonly string[]): Quantity | undefined {
  const titles = context.filter((text) => text.length < 120);
  // A title such as "q0/mx" mixes two quantities, so it settles nothing.
  if (titles.some((text) => text.includes('q0'))) return undefined;
  // «Таблица дожития» or "Mortality: deaths and survivors" names a subject, not a column.
  const isPrecise = (text: string) => !speaksOfMortality(text) || /коэффициент|quotient/i.test(text);
  const symbol = firstOf(titles, symbolIn);
  if (symbol && symbol !== 'other') return symbol;
  // An unknown symbol further off, as in the file name "Mx_1x1", does not undo a title's words.
  const said = firstOf(titles, (text) => (isPrecise(text) ? quantityIn : symbolIn)(text));
  return said === 'other' ? undefined : said;
}

function sexOf(column: BlockColumn, { columns }: Block): Sex | undefined {
  // By an old convention y is a woman's age, and x beside it a man's.
  const paired = /^[lqp]x/.test(nearestHead(column)) && columns.some((it) => /^[lqp]y/.test(nearestHead(it)));
  return firstOf(column.heads, (head) => sexIn(head, true)) ?? (paired ? 'male' : undefined);
}

interface Headed {
  column: BlockColumn;
  said: Said;
}

/** Life tables print person-years Lx and their ratio, Px or sx, under letters that may also mean lx and px. */
function isDerived(block: Block, { column, said }: Headed, all: readonly Headed[]): boolean {
  const head = column.heads.find((it) => symbolIn(it) === said) ?? '';
  if (said === 'px')
    return (
      /(?<!\p{L})[PР][ _(]*[xXх](?!\p{L})/u.test(head) &&
      all.some(({ column: { heads } }) => /(?<!\p{L})n?L[ _(]*[xXх]/u.test(heads[0] ?? ''))
    );
  if (said !== 'lx') return false;
  if (/(?<!\p{L})s[ _(]*[xх](?!\p{L})/u.test(head) && !fallsLikeSurvivors(block, column)) return true;
  const before = all.findLast((it) => it.said === 'lx' && it.column.index < column.index);
  const twin = before && before.column.heads.join() !== column.heads.join() && /L/.test(head);
  return Boolean(twin) && holdsPersonYears(block, column, (before as Headed).column);
}

/** The columns that may be mortality or a scale, each with what it is said to hold. */
function wantedColumns(block: Block, context: readonly string[]): CandidateColumn[] {
  const all = block.columns.map((column) => ({ column, said: saidByHeads(column) }));
  const headed = all.filter((it) => !isDerived(block, it, all));
  const known = headed.filter(({ said }) => said && said !== 'other');
  const knownSexes = new Set(known.map(({ column }) => sexOf(column, block)));
  const [anyKnown, byKeys] = [known.length > 0, saidByKeys(block)];
  const shared = anyKnown ? undefined : (byKeys ?? saidByTitles(context));
  if (shared === 'other') return [];
  return headed.flatMap(({ column, said }): CandidateColumn[] => {
    if (column.heads.some(isScale)) return [column];
    // Excel capitalises "lx" as it is typed; where nothing else is known, such a column is judged by its figures.
    if (said === 'other') return !anyKnown && /^[LDM]\W?[xх]\W?$/.test(nearestHead(column)) ? [column] : [];
    if (said ?? !anyKnown) return [{ ...column, quantity: said ?? shared, byName: !said && !byKeys }];
    // Under one sex's heading, the columns beside its lx or qx are derived from them.
    const sex = sexOf(column, block);
    return sex && (sexIn(nearestHead(column), true) || !knownSexes.has(sex)) ? [column] : [];
  });
}

interface Group {
  columns: CandidateColumn[];
  sex: Sex | undefined;
  /** The header that calls these columns an improvement scale. */
  scale: string | undefined;
}

const YEAR = /(?<!\d)(18|19|20)\d\d(?!\d)/;

/** Columns of one sex and year belong together, until a quantity comes round again. */
export function columnGroups(block: Block, context: readonly string[]): Group[] {
  const groups = new Map<string, Group>();
  const turns = new Map<string, number>();
  for (const column of wantedColumns(block, context)) {
    const { heads, quantity } = column;
    const [sex, scale] = [sexOf(column, block), heads.find(isScale)];
    const whose = [sex, firstOf(heads, (head) => YEAR.exec(head)?.[0]), Boolean(scale)].join();
    const turn = (turns.get(whose + quantity) ?? 0) + 1;
    turns.set(whose + quantity, turn);
    remembered(groups, `${whose} ${turn} ${!quantity}`, () => ({ columns: [], sex, scale })).columns.push(
      column,
    );
  }
  return [...groups.values()];
}
