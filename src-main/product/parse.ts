import { printParseErrorCode, visit } from 'jsonc-parser';
import { decodeText } from '../text/decode';
import { words, type Words } from '../text/language';
import { refusal } from '../text/problem';

const DEEPEST_NESTING = 32;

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
  const open: Set<string>[] = [];
  const begin = (_offset: number, _length: number, line: number, column: number) => {
    if (open.push(new Set()) > DEEPEST_NESTING)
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
      onObjectProperty(field, _offset, _length, line, column) {
        if (open.at(-1)?.has(field))
          refuse(line, column, words(`the field "${field}" is given twice`, `поле «${field}» указано дважды`));
        open.at(-1)?.add(field);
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
