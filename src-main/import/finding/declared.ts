// Tables that a file declares are taken as declared: nothing here is found by its look.

import { itemAt, lastOf, range } from '../../numeric/lists';
import { words } from '../../text/language';
import { ageLabel } from '../age-labels';
import type { Axis, Declaration, DeclaredTable, Sheet } from '../sheet';
import type { Block } from './block';
import { foreignTables, type Candidate } from './candidates';
import { kindNamed } from './context';
import { hasMortalityShape } from './shapes';
import { textAt, viewOf, type Area } from './view';
import { firstOf, isIncidence, isOtherRisk, isScale, sexIn, speaksOfMortality } from './vocabulary';

interface Part {
  table: DeclaredTable;
  block: Block;
  /** The axis that is not the age. */
  across: Axis | undefined;
  byAge: boolean;
}

const isAge = (axis: Axis | undefined): boolean => /\bage/i.test(axis?.name ?? '');

function partOf(sheet: Sheet, table: DeclaredTable, limit: Area | undefined): Part {
  const { axes, head, bottom, scaling } = table;
  const turned = isAge(axes[1]) && !isAge(axes[0]);
  const [along, across] = turned ? axes.toReversed() : axes;
  const view = viewOf(sheet, turned, limit);
  const lines = range(head + 1, bottom);
  const places = range(1, sheet.rows[head]?.findLastIndex((cell) => cell !== '') ?? 0);
  const [ageColumn, headerRow] = turned ? [head, 0] : [0, head];
  const { top, left, right, bottom: end } = view.area;
  const rows = (turned ? places : lines).flatMap((row) => {
    const label = row >= top && row <= end ? ageLabel(view.at(row, ageColumn)) : undefined;
    return label ? [{ ...label, row, shift: 0 }] : [];
  });
  const columns = (turned ? lines : places)
    .filter((index) => index >= left && index <= right)
    .map((index) => ({ index, heads: [textAt(view, headerRow, index)] }));
  const declared = {
    scaling,
    lastAge: limit ? undefined : along?.last,
    across: columns.length > 1 ? across?.name : undefined,
  };
  const block = { view, ageColumn, headerRow, rows, columns, keys: [], titles: [], inherited: [], declared };
  return { table, block, across, byAge: !along || isAge(along) };
}

const withoutAges = ({ table }: Part): string =>
  table.description.replace(/(?:min|max)imum (?:\w+ )?age:? ?\d+(?: and over)?|[^\p{L}\d]/giu, '');

/** An axis has one step, so a table for ages 0, 1, 5, 10, … is stored in two pieces under one description. */
function continues(earlier: Part, later: Part): boolean {
  const gap = itemAt(later.block.rows, 0).age - lastOf(earlier.block.rows).age;
  const shape = (part: Part) =>
    [withoutAges(part), part.table.scaling, part.block.columns.map(({ heads }) => heads)].join();
  const plain = [earlier, later].every(({ byAge, block }) => byAge && !block.view.turned);
  return plain && gap > 0 && gap <= 5 && shape(earlier) === shape(later);
}

function wholeParts(pieces: readonly Part[]): Part[] {
  const parts: Part[] = [];
  for (const piece of pieces) {
    const earlier = parts.at(-1);
    const rows = earlier && continues(earlier, piece) ? parts.pop()?.block.rows : undefined;
    parts.push({ ...piece, block: { ...piece.block, rows: [...(rows ?? []), ...piece.block.rows] } });
  }
  return parts;
}

/** A period of one year may have no axis of its own; then only the table's description says what it is. */
function isSelect({ table: { description }, block, across }: Part, next: Part | undefined): boolean {
  const first = block.columns.length > 1 ? Number(block.columns[0]?.heads[0]) : across?.first;
  if (/dur|policy|select/i.test(across?.name ?? '') && (first ?? 1) <= 1)
    return block.columns.length > 1 || next !== undefined;
  const says = (text: string, word: string) =>
    new RegExp(/(select|ultimate) age/i.test(text) ? `${word} age` : word, 'i').test(text);
  return (
    block.columns.length === 1 &&
    says(description, 'select') &&
    !says(description, 'ultimate') &&
    says(next?.table.description ?? '', 'ultimate')
  );
}

const FACTORS = /(?<!improvement )factors?\b|multiplier/i;

/** The declared content holds, unless both a table's name and its figures are against it. */
function kindOf(
  { name, content }: Declaration,
  { table, block, byAge }: Part,
): Pick<Candidate, 'kind' | 'calledAs'> {
  const calledAs = content ? `${name} (${content})`.trim() : name;
  if (isScale(content)) return { kind: 'scale', calledAs };
  if (!byAge) return { kind: 'other', calledAs };
  if (content && !speaksOfMortality(content)) return { kind: kindNamed(content), calledAs };
  const against = [table.description, name].find(
    (text) => isOtherRisk(text) || isIncidence(text) || isScale(text) || FACTORS.test(text),
  );
  if (against === undefined || hasMortalityShape(block, 'rises')) return { kind: 'mortality' };
  const kind = kindNamed(against);
  return { kind: kind === 'scale' && FACTORS.test(against) ? 'other' : kind, calledAs: name || against };
}

const BY_ATTAINED_AGE = words(
  'The select rates are read by entry age, as the file declares. Its provider prints them by attained age, and a copy may keep that order, as the Society of Actuaries’ AM92 does: compare with the printed table, and if so say that the ages are attained (--ages attained).',
  'Селективные вероятности прочитаны по возрасту вступления, как объявлено в файле. Составитель печатает их по достигнутому возрасту, и в копии этот порядок мог сохраниться, как в таблице AM92 из базы Общества актуариев США: сверьте с печатной таблицей и при необходимости укажите достигнутый возраст (--ages attained).',
);

const LONGEST_LABEL = 160;

/** Each table's own description where that tells it from the others, and else its number. */
function namesOf(name: string, parts: readonly Part[]): string[] {
  if (parts.length === 1) return [name];
  const opening = (text: string) => text.split(/\.\s+(?=Basis|Min)/)[0] ?? '';
  const tried = [opening, (text: string) => text].map((cut) =>
    parts.map(({ table }) => cut(table.description).slice(0, LONGEST_LABEL).trim()),
  );
  const telling = tried.find((names) => new Set(names).size === parts.length && !names.includes(''));
  return telling ?? parts.map((_, place) => `${name}, ${place + 1}`);
}

export function declaredTables(
  sheet: Sheet,
  declaration: Declaration,
  fileName: string,
  limit: Area | undefined,
  asIncidence = false,
): Candidate[] {
  const all = wholeParts(
    declaration.tables
      .map((table) => partOf(sheet, table, limit))
      .filter(({ block }) => block.rows.length > 0 && block.columns.length > 0),
  );
  const selects = all.map(
    (part, place) =>
      !asIncidence && kindOf(declaration, part).kind === 'mortality' && isSelect(part, all[place + 1]),
  );
  // Select rates belong to the plain table that follows. If none does, reading them explains that.
  const parts = all.filter((_, place) => !selects[place] || place === all.length - 1);
  const names = namesOf(declaration.name || fileName, parts);
  return parts.flatMap((part, index) => {
    const [{ block, table }, place, name] = [part, all.indexOf(part), itemAt(names, index)];
    const described = [declaration.name, table.description];
    const context = [
      ...(parts.length > 1 ? described.reverse() : described),
      declaration.description,
      fileName,
    ];
    const { kind, calledAs } = kindOf(declaration, part);
    const whole: Candidate = {
      label: name,
      kind: kind === 'mortality' && asIncidence ? 'incidence' : kind,
      calledAs,
      sex: firstOf(context, (text) => sexIn(text, false)) ?? sexIn(fileName, true) ?? null,
      block,
      columns: [],
      context,
    };
    const years = all[selects[place] ? place : selects[place - 1] ? place - 1 : -1]?.block;
    if (years) {
      const select = { block: years, columns: years.columns, beside: false, ages: 'entry' as const };
      const doubtful = /Continuous Mortality/i.test(declaration.provider) && years.columns.length > 1;
      const own = { ...whole, select: { ...select, doubt: doubtful ? BY_ATTAINED_AGE : undefined } };
      return [{ ...own, columns: selects[place] ? [] : block.columns.slice(0, 1) }];
    }
    const tables =
      whole.kind === 'mortality'
        ? block.columns.map((column) => ({ ...whole, columns: [column] }))
        : foreignTables(whole);
    if (tables.length === 1) return tables;
    const lead = parts.length > 1 ? `${name}, ` : '';
    return tables.map((it) => ({ ...it, label: lead + (it.columns[0]?.heads[0] ?? '') }));
  });
}
