import { basename } from 'node:path';
import { readTable, sheetsOf, tablesIn, tablesNamed } from '../import';
import { IMPORT_LIMITS } from '../import/limits';
import { tableOf } from '../mortality/series';
import type { MortalityTable } from '../mortality/table';
import type { FileSource } from '../product/mortality-schema';
import { words, type Words } from '../text/language';
import { InputError, refusal, within } from '../text/problem';
import { readBytes } from './disk';

/**
 * The table that a product names by path. A product may come from a stranger and name any file, so nothing is
 * taken from it but a valid table's numbers, and no error quotes it.
 */
export async function tableFromFile(
  source: FileSource,
  path: string,
  incidence = false,
): Promise<MortalityTable> {
  const command = `tarifnik table "${source.file}"${incidence ? ' --incidence' : ''}`;
  const refuse = (cause: Words, field = 'file'): never => {
    const message = words(
      `${source.file} ${cause.en}. For details run: ${command}`,
      `${source.file}: ${cause.ru}. Подробности: ${command}`,
    );
    throw refusal(message, [field]);
  };
  const noTable = incidence
    ? words('holds no readable rates of a risk', 'не удалось прочитать частоты страхового риска')
    : words('holds no readable mortality table', 'не удалось прочитать таблицу смертности');
  const bytes = within(['file'], () => readBytes(path, IMPORT_LIMITS.fileBytes));
  const all = await sheetsOf(bytes)
    .then((sheets) =>
      tablesIn(sheets, basename(path), { ...source, incidence }, incidence ? undefined : 'mortality'),
    )
    .catch((error: unknown) =>
      error instanceof InputError ? refuse(noTable) : Promise.reject(error as Error),
    );

  const [candidate, another] = source.series === undefined ? all : tablesNamed(all, source.series);
  if (!candidate) return refuse(words('has no such series', 'такого ряда в файле нет'), 'series');
  if (another)
    return refuse(
      words(
        'holds several tables; name exactly one in "series"',
        'в файле несколько таблиц; укажите в поле "series" ровно одну',
      ),
      'series',
    );
  const reading = readTable(candidate, source, source.repairs);
  if ('refused' in reading) return refuse(noTable);
  if ('question' in reading) {
    const { answer } = reading.question;
    return refuse(
      words(`is ambiguous; settle it with "${answer}"`, `файл неоднозначен; задайте поле "${answer}"`),
      answer,
    );
  }
  const errors = reading.findings.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) {
    const ages = [...new Set(errors.flatMap(({ age }) => age ?? []))].slice(0, 5).join(', ');
    const rises = reading.series.rows.some(({ lx = 0 }, row, rows) => lx > (rows[row - 1]?.lx ?? Infinity));
    const at = ages ? words(` at age ${ages}`, ` в возрасте ${ages}`) : words('', '');
    return refuse(
      words(
        `has an error${at.en}${rises ? ' (lx rises)' : ''}`,
        `в таблице ошибка${at.ru}${rises ? ' (lx возрастает)' : ''}`,
      ),
    );
  }
  const name = basename(source.file);
  return {
    name: source.series ?? name.replace(/\.\w{1,5}$/, ''),
    origin: words(`the file ${name}`, `файл ${name}`),
    ...tableOf(reading.series),
  };
}
