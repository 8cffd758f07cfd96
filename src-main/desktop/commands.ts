import { words, type Words } from '../text/language';

/** What the menus and the keyboard can ask of the window. A shortcut is pressed with Ctrl, or Cmd on a Mac. */
export const COMMANDS = {
  newProduct: [words('New product…', 'Новый продукт…'), 'N'],
  openFile: [words('Open a product file or PDF…', 'Открыть файл продукта или PDF…'), 'O'],
  exportPdf: [words('Export PDF…', 'Экспорт в PDF…'), 'E'],
  exportWord: [words('Export to Word…', 'Экспорт в Word…')],
  exportExcel: [words('Export to Excel…', 'Экспорт в Excel…')],
  exportProduct: [words('Export the product with its tables…', 'Экспорт продукта с таблицами…')],
  issue: [words('Issue the filing…', 'Выпустить документ…'), 'Enter'],
  print: [words('Print…', 'Печать…'), 'P'],
  verify: [words('Verify a PDF…', 'Проверить PDF…')],
  undo: [words('Undo', 'Отменить'), 'Z'],
  redo: [words('Redo', 'Повторить'), 'Shift+Z'],
  find: [words('Find', 'Найти'), 'F'],
  history: [words('Versions…', 'Версии…'), 'S'],
  settings: [words('Settings…', 'Настройки…'), ','],
  products: [words('Products', 'Продукты'), '1'],
  tables: [words('Tables', 'Таблицы'), '2'],
  filings: [words('Filings', 'Документы'), '3'],
  calculator: [words('Calculator', 'Калькулятор'), '4'],
  openWorkspace: [words('Open another…', 'Открыть другую…')],
  newWorkspace: [words('Create a new one…', 'Создать новую…')],
  backUp: [words('Back up…', 'Создать резервную копию…')],
  restore: [words('Restore from a backup…', 'Восстановить из копии…')],
  about: [words('About Tarifnik', 'О программе')],
} satisfies Record<string, [name: Words, shortcut?: string]>;

export type Command = keyof typeof COMMANDS;
