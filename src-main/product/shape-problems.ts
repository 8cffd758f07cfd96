import { closest, distance } from 'fastest-levenshtein';
import * as z from 'zod';
import { itemAt, sumOf } from '../numeric/lists';
import { inBoth, listed, words, type Words } from '../text/language';
import { nearestOf } from '../text/nearest';
import { numberInBoth, percentInBoth } from '../text/numbers';
import { InputError, type Path, type Problem } from '../text/problem';
import { isShare } from './places';

type Issue = z.core.$ZodIssue;

const MOST_REPORTED = 100;
const REQUIRED = words('A value is required.', 'Укажите значение.');

const TYPE_NAMES: Record<string, Words | undefined> = {
  number: words('a number', 'число'),
  int: words('a whole number', 'целое число'),
  string: words('text', 'текст'),
  boolean: words('true or false', 'true или false'),
  array: words('a list', 'список'),
  object: words('a group of fields in braces', 'набор полей в фигурных скобках'),
};

const quoted = (value: unknown): string => (typeof value === 'string' ? `"${value}"` : String(value));

function expected(choices: readonly Words[]): Words {
  const list = inBoth((language) =>
    listed([...new Set(choices.map((it) => it[language]))], language, 'disjunction'),
  );
  return words(`Expected ${list.en}.`, `Ожидается ${list.ru}.`);
}

function choicesOf(issue: Issue): Words[] {
  if (issue.code === 'invalid_type') return [TYPE_NAMES[issue.expected] ?? inBoth(() => issue.expected)];
  const values =
    issue.code === 'invalid_value' ? issue.values : 'options' in issue ? (issue.options ?? []) : [];
  return values.map((value) => inBoth(() => quoted(value)));
}

const bothWays = (limit: number): Words =>
  limit === 0 ? numberInBoth(0) : inBoth((it) => `${numberInBoth(limit)[it]} (${percentInBoth(limit)[it]})`);

const TYPE_A_DATE = words(
  'Type a date as day, month and year: 01.12.2026.',
  'Введите день, месяц и год: 01.12.2026.',
);

function bound(
  issue: z.core.$ZodIssueTooBig | z.core.$ZodIssueTooSmall,
  write: (limit: number) => Words,
): Words {
  const small = issue.code === 'too_small';
  const limit = Number(small ? issue.minimum : issue.maximum);
  if (issue.origin === 'array') {
    return small
      ? words(`The list needs at least ${limit}.`, `Число элементов списка должно быть не меньше ${limit}.`)
      : words(`The list holds at most ${limit}.`, `Число элементов списка должно быть не больше ${limit}.`);
  }
  if (issue.origin === 'string') {
    return words(`The text is longer than ${limit} characters.`, `Текст длиннее ${limit} знаков.`);
  }
  const shown = write(limit);
  const closed = small ? words('at least', 'не меньше') : words('at most', 'не больше');
  const relation = issue.inclusive ? closed : small ? words('above', 'больше') : words('below', 'меньше');
  return words(`Must be ${relation.en} ${shown.en}.`, `Значение должно быть ${relation.ru} ${shown.ru}.`);
}

/** Each place in a schema that has a field of this name. */
function placesOf(key: string, schema: z.core.$ZodType, outer = ''): string[] {
  if (schema instanceof z.ZodObject)
    return Object.entries<z.ZodType>(schema.shape).flatMap(([field, inner]) =>
      field === key ? outer + field : placesOf(key, inner, `${outer}${field}.`),
    );
  if (schema instanceof z.ZodArray) return placesOf(key, schema.element, outer.replace(/\.$/, '[].'));
  const forms =
    schema instanceof z.ZodUnion ? schema.options : schema instanceof z.ZodOptional ? [schema.unwrap()] : [];
  return [...new Set(forms.flatMap((form) => placesOf(key, form, outer)))];
}

function unknownField(key: string, known: string[], root: z.ZodType): Words {
  const nearest = nearestOf(key, known);
  const elsewhere = placesOf(key, root)
    .sort((one, other) => one.length - other.length)
    .slice(0, 3)
    .join(', ');
  const advice = [
    nearest && words(`The nearest known one is "${nearest}".`, `Ближайшее известное — «${nearest}».`),
    elsewhere &&
      words(
        `A field of that name belongs at ${elsewhere}.`,
        `Поле с таким именем задается здесь: ${elsewhere}.`,
      ),
  ].flatMap((it) => it || []);
  if (advice.length === 0)
    advice.push(
      words(`The fields here are ${known.join(', ')}.`, `Здесь допустимы поля: ${known.join(', ')}.`),
    );
  const all = [words(`Unknown field "${key}".`, `Неизвестное поле «${key}».`), ...advice];
  return inBoth((language) => all.map((it) => it[language]).join(' '));
}

const isMissing = (issue: Issue): boolean =>
  issue.code !== 'unrecognized_keys' && issue.code !== 'custom' && issue.input === undefined;

/** How far a value is from one form of a union; the nearest form explains the error. */
function misfit(issues: readonly Issue[]): number {
  return sumOf(issues, (issue) => {
    if (issue.code === 'unrecognized_keys') {
      const known = issue.message.split(' ');
      return sumOf(issue.keys, (key) => (distance(key, closest(key, known)) <= 2 ? 2 : 4));
    }
    const unknownVariant =
      issue.code === 'invalid_union' && 'discriminator' in issue && issue.path.length === 1;
    if (unknownVariant) return Object.hasOwn(issue.input as object, String(issue.discriminator)) ? 0 : 20;
    return issue.path.length === 1 && isMissing(issue) ? 3 : 0.01;
  });
}

function problemsOf(issue: Issue, outer: Path, root: z.ZodType, data: unknown): Problem[] {
  const path = [...outer, ...(issue.path as Path)];
  const here = (message: Words, typed?: Words) => [{ path, message, ...(typed && { typed }) }];
  if (isMissing(issue)) return here(REQUIRED);
  switch (issue.code) {
    case 'unrecognized_keys':
      return issue.keys.map((key) => ({
        path: [...path, key],
        message: unknownField(key, issue.message.split(' '), root),
      }));
    case 'too_small':
    case 'too_big':
      return isShare(path, data)
        ? here(bound(issue, bothWays), bound(issue, percentInBoth))
        : here(bound(issue, numberInBoth));
    case 'invalid_format':
      return issue.format === 'date'
        ? here(
            words('Expected a date, such as 2026-12-01.', 'Ожидается дата, например 2026-12-01.'),
            TYPE_A_DATE,
          )
        : here(REQUIRED);
    case 'invalid_union': {
      if (issue.errors.length === 0) return here(expected(choicesOf(issue)));
      const wrongKind = (it: Issue) => it.path.length === 0 && choicesOf(it).length > 0;
      const fitting = issue.errors.filter((issues) => !issues.some(wrongKind));
      // Whoever mistypes a rate of interest meant one figure, and the window has no braces.
      const meant =
        path.at(-1) === 'interest' && typeof issue.input === 'string' ? issue.errors.slice(0, 1) : issue.errors;
      if (fitting.length === 0) return here(expected(meant.flat().flatMap(choicesOf)));
      const nearest = itemAt(
        fitting.toSorted((one, other) => misfit(one) - misfit(other)),
        0,
      );
      return nearest.slice(0, MOST_REPORTED).flatMap((inner) => problemsOf(inner, path, root, data));
    }
    default:
      return here(expected(choicesOf(issue)));
  }
}

/** Zod's issue for an unknown field lacks the known ones, so they travel in its message. */
const knownFields: z.core.$ZodErrorMap = ({ code, inst }) =>
  code === 'unrecognized_keys' && inst instanceof z.ZodObject ? Object.keys(inst.shape).join(' ') : undefined;

/** Returns the data if it has the schema's shape; otherwise explains each misfit in both languages. */
export function checkShape<Schema extends z.ZodType>(schema: Schema, data: unknown): z.infer<Schema> {
  const result = schema.safeParse(data, { error: knownFields, reportInput: true });
  if (result.success) return result.data;
  const issues = result.error.issues.slice(0, MOST_REPORTED);
  throw new InputError(issues.flatMap((issue) => problemsOf(issue, [], schema, data)).slice(0, MOST_REPORTED));
}
