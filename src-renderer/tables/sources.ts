import { IMPORT_LIMITS } from '@main/import/limits';
import type { Sex } from '@main/mortality/table';
import type { TableSummary } from '@main/store/tables';
import { t } from '../shared/environment.svelte';
import { attempt, notices } from '../shared/notices.svelte';

/** A file or text that the main process holds for the window. */
export interface Source {
  id: string;
  name: string;
  pasted?: boolean;
}

export async function holdText(text: string): Promise<Source | undefined> {
  // The line ending tells the reader that the text is whole rather than cut off.
  const held = await attempt('holdSource', {
    name: t('Pasted table', 'Вставленная таблица'),
    bytes: new TextEncoder().encode(`${text}\n`),
  });
  return held && { ...held, pasted: true };
}

export async function holdFile(file: File): Promise<Source | undefined> {
  const megabytes = IMPORT_LIMITS.fileBytes / 1e6;
  const content = file.size <= IMPORT_LIMITS.fileBytes && (await file.arrayBuffer().catch(() => undefined));
  if (content) return attempt('holdSource', { name: file.name, bytes: new Uint8Array(content) });
  const text = t(
    `${file.name} cannot be read: it must be a file of at most ${megabytes} MB.`,
    `Не удалось прочитать ${file.name}: нужен файл размером не больше ${megabytes} МБ.`,
  );
  notices.tell({ tone: 'error', text });
  return undefined;
}

/** The first table of each sex. One of no stated sex serves both. */
export const sourcesBySex = (tables: readonly TableSummary[]): Partial<Record<Sex, { table: string }>> =>
  Object.fromEntries(tables.toReversed().map(({ id, sex }) => [sex ?? 'unisex', { table: id }]));
