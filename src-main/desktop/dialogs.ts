import { existsSync } from 'node:fs';
import { dirname, extname, join } from 'node:path';
import { app, dialog, type FileFilter } from 'electron';
import { safeFileName } from '../text/file-name';
import { words } from '../text/language';
import { languageOf, type Context } from './context';

// Every path that the application reads or writes comes from one of these dialogs, never from the window.

export async function chooseTarget(
  { window, settings }: Context,
  name: string,
  filter: FileFilter,
): Promise<string | undefined> {
  const [extension] = filter.extensions;
  const folder = settings.values.exportFolder ?? app.getPath('documents');
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    defaultPath: join(folder, `${safeFileName(name)}.${extension}`),
    filters: [filter],
    properties: ['showOverwriteConfirmation', 'createDirectory'],
  });
  if (canceled || !filePath) return undefined;
  settings.update({ exportFolder: dirname(filePath) });
  return extname(filePath) === '' && !existsSync(`${filePath}.${extension}`)
    ? `${filePath}.${extension}`
    : filePath;
}

export async function chooseSource(
  { window, settings }: Context,
  filters: FileFilter[],
  folder?: string,
): Promise<string | undefined> {
  const {
    filePaths: [file],
  } = await dialog.showOpenDialog(window, {
    filters,
    properties: ['openFile'],
    // Left to itself, Electron starts in Downloads every time.
    defaultPath: folder ?? settings.values.sourceFolder ?? app.getPath('documents'),
  });
  if (file && !folder) settings.update({ sourceFolder: dirname(file) });
  return file;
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
