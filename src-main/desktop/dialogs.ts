// Every path that the application reads or writes comes from one of these dialogs, never from the window.

import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, extname, join } from 'node:path';
import { app, dialog, shell, type FileFilter } from 'electron';
import { FORM_NAMES } from '../export/forms';
import { writeWhole } from '../files/disk';
import { safeFileName } from '../text/file-name';
import { labelIn, words, type Label } from '../text/language';
import { refusal } from '../text/problem';
import { languageOf, type Context } from './context';

/** Windows has none to give where the folder is redirected to a drive that is offline. */
function documentsFolder(): string {
  try {
    return app.getPath('documents');
  } catch {
    return homedir();
  }
}

const exported = new Set<string>();

export async function chooseTarget(
  { window, settings }: Context,
  name: string,
  filter: FileFilter,
): Promise<string | undefined> {
  const [extension] = filter.extensions;
  const folder = settings.values.exportFolder ?? documentsFolder();
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    defaultPath: join(folder, `${safeFileName(name)}.${extension}`),
    filters: [filter],
    properties: ['showOverwriteConfirmation', 'createDirectory'],
  });
  if (canceled || !filePath) return undefined;
  settings.update({ exportFolder: dirname(filePath) });
  const file =
    extname(filePath) === '' && !existsSync(`${filePath}.${extension}`) ? `${filePath}.${extension}` : filePath;
  exported.add(file);
  return file;
}

/** Asks where, and only then makes the file. Its name starts as these parts. */
export async function exportAs(
  context: Context,
  form: keyof typeof FORM_NAMES,
  name: Label[],
  content: () => Promise<Uint8Array | string> | string,
): Promise<string | undefined> {
  const title = name.map((part) => labelIn(part, languageOf(context.settings))).join(' — ');
  const file = await chooseTarget(context, title, { name: FORM_NAMES[form], extensions: [form] });
  if (file) writeWhole(file, await content());
  return file;
}

/** Opens a file, or shows it in its folder, if it is one that the user chose to write. */
export async function showWritten(file: string, inFolder: boolean): Promise<void> {
  if (!exported.has(file)) return;
  const fault = inFolder ? shell.showItemInFolder(file) : await shell.openPath(file);
  if (fault)
    throw refusal(words(`No program opened ${file}: ${fault}`, `Не удалось открыть ${file}: ${fault}`));
}

export const chooseSource = async (
  context: Context,
  filters: FileFilter[],
  folder?: string,
): Promise<string | undefined> => (await chooseSources(context, filters, folder, false))[0];

export async function chooseSources(
  { window, settings }: Context,
  filters: FileFilter[],
  folder?: string,
  several = true,
): Promise<string[]> {
  const { filePaths } = await dialog.showOpenDialog(window, {
    filters,
    properties: several ? ['openFile', 'multiSelections'] : ['openFile'],
    // Left to itself, Electron starts in Downloads every time.
    defaultPath: folder ?? settings.values.sourceFolder ?? documentsFolder(),
  });
  if (filePaths[0] && !folder) settings.update({ sourceFolder: dirname(filePaths[0]) });
  return filePaths;
}

export function tableFilters({ settings }: Context): FileFilter[] {
  const language = languageOf(settings);
  return [
    {
      name: words('Tables', 'Таблицы')[language],
      extensions: ['csv', 'tsv', 'txt', 'xlsx', 'xls', 'ods', 'xml'],
    },
    { name: words('All files', 'Все файлы')[language], extensions: ['*'] },
  ];
}
