import { Menu, type MenuItemConstructorOptions } from 'electron';
import { recentProducts } from '../store/products';
import { words } from '../text/language';
import { COMMANDS, type Command } from './commands';
import { languageOf, type Context } from './context';
import { tell } from './window';

const SEPARATOR: MenuItemConstructorOptions = { type: 'separator' };
const RECENT_SHOWN = 8;

/** In a label a lone ampersand would underline the next letter. */
const literal = (text: string): string => text.replaceAll('&', '&&').slice(0, 80);

/** Built again whenever the language or the recent items change. */
export function showMenu({ window, settings, store }: Context): void {
  const language = languageOf(settings);
  const say = (en: string, ru: string) => words(en, ru)[language];
  const items = (...commands: Command[]): MenuItemConstructorOptions[] =>
    commands.map((command) => {
      const [name, shortcut] = COMMANDS[command];
      // The window itself listens for the keys, by their place, so that they work on a Russian layout too.
      const keys = shortcut
        ? { accelerator: shortcut === 'F1' ? shortcut : `CmdOrCtrl+${shortcut}`, registerAccelerator: false }
        : {};
      return {
        id: command,
        label: name[language],
        ...keys,
        click: () => tell(window, { kind: 'command', command }),
      };
    });
  const recent = (submenu: MenuItemConstructorOptions[]) => ({
    label: say('Recent', 'Недавние'),
    enabled: submenu.length > 0,
    submenu,
  });
  const products = recentProducts(store, RECENT_SHOWN).map(({ id, name }) => ({
    label: literal(name),
    click: () => tell(window, { kind: 'product', id }),
  }));
  const workspaces = settings.values.workspaces.flatMap((file, index) =>
    file === store.name
      ? []
      : [{ label: literal(file), click: () => tell(window, { kind: 'workspace', index }) }],
  );

  Menu.setApplicationMenu(
    Menu.buildFromTemplate([
      ...(process.platform === 'darwin' ? [{ role: 'appMenu' as const }] : []),
      {
        label: say('&File', '&Файл'),
        submenu: [
          ...items('newProduct', 'openFile', 'importTables', 'study'),
          recent(products),
          SEPARATOR,
          ...items(
            'exportPdf',
            'exportWord',
            'exportExcel',
            'exportRatesExcel',
            'exportRatesCsv',
            'exportProduct',
          ),
          SEPARATOR,
          ...items('issue', 'print', 'verify'),
          SEPARATOR,
          { role: 'quit', label: say('Quit', 'Выход'), accelerator: 'CmdOrCtrl+Q' },
        ],
      },
      {
        label: say('&Edit', '&Правка'),
        submenu: [
          ...items('undo', 'redo'),
          SEPARATOR,
          { role: 'cut', label: say('Cut', 'Вырезать') },
          { role: 'copy', label: say('Copy', 'Копировать') },
          { role: 'paste', label: say('Paste', 'Вставить') },
          { role: 'selectAll', label: say('Select all', 'Выделить все') },
          SEPARATOR,
          ...items('goTo', 'find', 'history', 'compare', 'settings'),
        ],
      },
      {
        label: say('&View', '&Вид'),
        submenu: [
          ...items('products', 'tables', 'bases', 'filings', 'calculator'),
          SEPARATOR,
          { role: 'zoomIn', label: say('Larger', 'Крупнее') },
          { role: 'zoomOut', label: say('Smaller', 'Мельче') },
          { role: 'resetZoom', label: say('Actual size', 'Обычный размер') },
          { role: 'togglefullscreen', label: say('Full screen', 'Во весь экран') },
        ],
      },
      {
        label: say('&Workspace', '&Рабочая область'),
        submenu: [
          ...items('openWorkspace', 'newWorkspace'),
          recent(workspaces),
          SEPARATOR,
          ...items('backUp', 'restore'),
        ],
      },
      { label: say('&Help', '&Справка'), submenu: items('guide', 'about') },
    ]),
  );
}
