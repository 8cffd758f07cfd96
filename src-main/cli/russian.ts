/** The argument parser speaks English only; these are its phrases that a user can meet. */
const PHRASES: [RegExp, string][] = [
  [/^Usage:/gm, 'Вызов:'],
  [/^Arguments:/gm, 'Аргументы:'],
  [/^(Global )?Options:/gm, 'Параметры:'],
  [/^Commands:/gm, 'Команды:'],
  [/\bdefault: /g, 'по умолчанию: '],
  [/\bchoices: /g, 'варианты: '],
  [/error: unknown command/, 'ошибка: неизвестная команда'],
  [/error: unknown option/, 'ошибка: неизвестный параметр'],
  [/error: missing required argument/, 'ошибка: не указан аргумент'],
  [/error: required option (.*) not specified/, 'ошибка: не указан обязательный параметр $1'],
  [/error: option (.*) argument missing/, 'ошибка: не указано значение параметра $1'],
  [/error: option (.*) argument (.*) is invalid/, 'ошибка: недопустимое значение $2 параметра $1'],
  [/error: option (.*) cannot be used with option/, 'ошибка: параметр $1 несовместим с'],
  [/error: too many arguments.*/, 'ошибка: лишние аргументы'],
  [/Allowed choices are/, 'Допустимые значения:'],
  [/Did you mean( one of)?/, 'Возможно, имелось в виду'],
];

export const inRussian = (text: string): string =>
  PHRASES.reduce((result, [phrase, russian]) => result.replace(phrase, russian), text);
