import { words, type Words } from '../text/language';

/** What the menus and the keyboard can ask of the window. A shortcut but F1 is pressed with Ctrl, or Cmd on a Mac. */
export const COMMANDS = {
  newProduct: [words('New product…', 'Новый продукт…'), 'N'],
  openFile: [words('Open a product file or PDF…', 'Открыть файл продукта или PDF…'), 'O'],
  exportPdf: [words('Export PDF…', 'Экспорт в PDF…'), 'E'],
  exportWord: [words('Export to Word…', 'Экспорт в Word…')],
  exportExcel: [words('Export to Excel…', 'Экспорт в Excel…')],
  exportProduct: [words('Export the product with its tables…', 'Экспорт продукта с таблицами…')],
  exportRatesExcel: [words('Rates for a policy system, in Excel…', 'Ставки для учетной системы в Excel…')],
  exportRatesCsv: [words('Rates for a policy system, in CSV…', 'Ставки для учетной системы в CSV…')],
  issue: [words('Issue the filing…', 'Выпустить документ…'), 'Enter'],
  print: [words('Print…', 'Печать…'), 'P'],
  verify: [words('Verify a PDF…', 'Проверить PDF…')],
  undo: [words('Undo', 'Отменить'), 'Z'],
  redo: [words('Redo', 'Повторить'), 'Shift+Z'],
  find: [words('Find', 'Найти'), 'F'],
  goTo: [words('Go to anything…', 'Перейти к…'), 'K'],
  history: [words('Versions and changes…', 'Версии и изменения…'), 'S'],
  compare: [words('Compare products…', 'Сравнить продукты…')],
  importTables: [words('Import tables…', 'Импорт таблиц…')],
  study: [words('A table from own policies…', 'Таблица по своим договорам…')],
  settings: [words('Settings…', 'Настройки…'), ','],
  products: [words('Products', 'Продукты'), '1'],
  tables: [words('Tables', 'Таблицы'), '2'],
  bases: [words('Bases', 'Базисы'), '3'],
  filings: [words('Filings', 'Документы'), '4'],
  calculator: [words('Calculator', 'Калькулятор'), '5'],
  openWorkspace: [words('Open another workspace…', 'Открыть другую рабочую область…')],
  newWorkspace: [words('Create a workspace…', 'Создать рабочую область…')],
  backUp: [words('Back up…', 'Создать резервную копию…')],
  restore: [words('Restore from a backup…', 'Восстановить из копии…')],
  guide: [words('User guide', 'Руководство пользователя'), 'F1'],
  about: [words('About Tarifnik', 'О программе')],
} satisfies Record<string, [name: Words, shortcut?: string]>;

export type Command = keyof typeof COMMANDS;
