import { printParseErrorCode, visit } from 'jsonc-parser';
import { decodeText } from '../text/decode';
import { words, type Words } from '../text/language';
import { numberInBoth } from '../text/numbers';
import { refusal } from '../text/problem';
import { LIMITS } from './limits';

const SYNTAX_FAULTS: Record<string, Words | undefined> = {
  CommaExpected: words('a comma is missing', 'пропущена запятая'),
  ColonExpected: words('a colon is missing', 'пропущено двоеточие'),
  ValueExpected: words('a value is missing', 'пропущено значение'),
  PropertyNameExpected: words(
    'a field’s name in double quotes is expected (numbers take a decimal point, and no comma follows the last field)',
    'ожидается имя поля в двойных кавычках (числа пишутся с точкой, запятая после последнего поля не ставится)',
  ),
  CloseBraceExpected: words('a closing brace is missing', 'не хватает закрывающей фигурной скобки'),
  CloseBracketExpected: words('a closing bracket is missing', 'не хватает закрывающей квадратной скобки'),
  UnexpectedEndOfString: words('a closing quote is missing', 'не хватает закрывающей кавычки'),
  InvalidCommentToken: words('JSON has no comments', 'комментарии в JSON не допускаются'),
};

function tooMany(what: Words, most: number): Words {
  const limit = numberInBoth(most);
  return words(`there are more than ${limit.en} ${what.en}`, `${what.ru} больше ${limit.ru}`);
}

/** Reads a product file's JSON. Beyond `JSON.parse`, it names the line at fault and refuses a repeated field. */
export function parseJson(bytes: Uint8Array): unknown {
  const { text } = decodeText(bytes);
  if (text.trim() === '') throw refusal(words('The file is empty.', 'Файл пуст.'));
  const refuse = (line: number, column: number, cause: Words): never => {
    throw refusal(
      words(
        `Line ${line + 1}, column ${column + 1}: ${cause.en}.`,
        `Строка ${line + 1}, позиция ${column + 1}: ${cause.ru}.`,
      ),
    );
  };
  const open: { fields: Set<string>; members: number }[] = [];
  let values = 0;
  // Counted while reading, since explaining a million misfits would take minutes.
  const count = (line: number, column: number) => {
    const holder = open.at(-1);
    if (holder && ++holder.members > LIMITS.members)
      refuse(
        line,
        column,
        tooMany(words('items in one list or group', 'элементов в одном списке или наборе'), LIMITS.members),
      );
    if (++values > LIMITS.values)
      refuse(line, column, tooMany(words('values in the file', 'значений в файле'), LIMITS.values));
  };
  const begin = (_offset: number, _length: number, line: number, column: number) => {
    count(line, column);
    if (open.push({ fields: new Set(), members: 0 }) > LIMITS.nesting)
      refuse(line, column, words('the nesting is too deep', 'слишком глубокая вложенность'));
  };
  const end = () => void open.pop();
  visit(
    text,
    {
      onObjectBegin: begin,
      onArrayBegin: begin,
      onObjectEnd: end,
      onArrayEnd: end,
      onLiteralValue: (_value, _offset, _length, line, column) => count(line, column),
      onObjectProperty(field, _offset, _length, line, column) {
        if (field.length > LIMITS.fieldName)
          refuse(line, column, words('the field’s name is too long', 'слишком длинное имя поля'));
        if (open.at(-1)?.fields.has(field))
          refuse(line, column, words(`the field "${field}" is given twice`, `поле «${field}» указано дважды`));
        open.at(-1)?.fields.add(field);
      },
      onError: (code, _offset, _length, line, column) =>
        refuse(
          line,
          column,
          SYNTAX_FAULTS[printParseErrorCode(code)] ?? words('this is not valid JSON', 'нарушен синтаксис JSON'),
        ),
    },
    { disallowComments: true },
  );
  return JSON.parse(text);
}
