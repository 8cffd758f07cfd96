import { closest, distance } from 'fastest-levenshtein';
import * as z from 'zod';
import { itemAt, sumOf } from '../numeric/lists';
import { inBoth, listed, words, type Words } from '../text/language';
import { numberInBoth, percentInBoth } from '../text/numbers';
import { InputError, type Path, type Problem } from '../text/problem';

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

/** Fields that the window shows in per cent, so their bounds are given both ways. */
const FRACTIONS =
  /interest$|share$|^(rate|commission|profit|indexation|requiredReturn|confidence|zillmer|probability|targetMargin|down|up)$/i;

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

function bound(issue: z.core.$ZodIssueTooBig | z.core.$ZodIssueTooSmall, path: Path): Words {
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
  const [plain, share] = [numberInBoth(limit), percentInBoth(limit)];
  const both = limit !== 0 && FRACTIONS.test(String(path.at(-1)));
  const shown = both ? inBoth((language) => `${plain[language]} (${share[language]})`) : plain;
  const closed = small ? words('at least', 'не меньше') : words('at most', 'не больше');
  const relation = issue.inclusive ? closed : small ? words('above', 'больше') : words('below', 'меньше');
  return words(`Must be ${relation.en} ${shown.en}.`, `Значение должно быть ${relation.ru} ${shown.ru}.`);
}

function unknownField(key: string, known: string[]): Words {
  const nearest = known.find((field) => field.toLowerCase() === key.toLowerCase()) ?? closest(key, known);
  return words(
    `Unknown field "${key}". The nearest known one is "${nearest}".`,
    `Неизвестное поле «${key}». Ближайшее известное — «${nearest}».`,
  );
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

function problemsOf(issue: Issue, outer: Path): Problem[] {
  const path = [...outer, ...(issue.path as Path)];
  const here = (message: Words) => [{ path, message }];
  if (isMissing(issue)) return here(REQUIRED);
  switch (issue.code) {
    case 'unrecognized_keys':
      return issue.keys.map((key) => ({
        path: [...path, key],
        message: unknownField(key, issue.message.split(' ')),
      }));
    case 'too_small':
    case 'too_big':
      return here(bound(issue, path));
    case 'invalid_format':
      return here(
        issue.format === 'date'
          ? words('Expected a date, such as 2026-12-01.', 'Ожидается дата, например 2026-12-01.')
          : REQUIRED,
      );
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
      return nearest.slice(0, MOST_REPORTED).flatMap((inner) => problemsOf(inner, path));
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
  throw new InputError(issues.flatMap((issue) => problemsOf(issue, [])).slice(0, MOST_REPORTED));
}
