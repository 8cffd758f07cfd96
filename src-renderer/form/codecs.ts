import { lastOf, runsOf } from '@main/numeric/lists';
import { termName } from '@main/product/names';
import type { PayingTerm, Term } from '@main/product/schema';
import { readTerms } from '@main/product/typed-terms';
import { dateText, parseTypedDate } from '@main/text/grammar';
import type { Label } from '@main/text/language';
import { parseTypedNumber, withoutNoise } from '@main/text/numbers';
import type { PastedList } from '@main/text/pasted';
import { environment, say, t } from '../shared/environment.svelte';

/** Between a value and the text of its field. `read` gives undefined for text that is not such a value. */
export interface Codec<T> {
  write(value: T): string;
  read(text: string): T | undefined;
  /** Whether more is probably to come. Free text has no such thing. */
  isUnfinished?(text: string): boolean;
  hint?(): string;
  unit?: string | undefined;
}

export const plainText: Codec<string> = { write: (text) => text, read: (text) => text };

function scaledNumber(scale: number): Codec<number> {
  return {
    write(value) {
      const [whole = '', fraction] = String(withoutNoise(value * scale)).split('.');
      const grouped = /^-?\d{5,}$/.test(whole) ? whole.replace(/\B(?=(\d{3})+$)/g, ' ') : whole;
      return fraction === undefined ? grouped : grouped + t('.', ',') + fraction;
    },
    read(text) {
      const value = parseTypedNumber(scale === 100 ? text.replace(/%\s*$/, '') : text);
      return value === undefined ? undefined : withoutNoise(value / scale);
    },
    // One digit is a usual rate of interest, but a rare age.
    isUnfinished: (text) => (scale === 1 ? /^\d?$|[.,]0*$/ : /^$|^0$|^0[.,]0*$/).test(text.trim()),
  };
}

export const plainNumber = scaledNumber(1);
export const percentage: Codec<number> = { ...scaledNumber(100), unit: '%' };

/** In a sum of money «100,000» could be either thousands or decimals, so it is not guessed. */
export const money: Codec<number> = {
  write: plainNumber.write,
  read(text) {
    const [, figure = '', thousands, millions] =
      /^(.*?)\s*(?:(тыс\.?|k)|(млн\.?|m))?\s*(?:руб\S*|р\.?|₽|rub)?$/i.exec(text.trim()) ?? [];
    if (/^\d{1,3},\d{3}$/.test(figure)) return undefined;
    const value = plainNumber.read(/^\d{1,3}(,\d{3}){2,}$/.test(figure) ? figure.replaceAll(',', '') : figure);
    return value && withoutNoise(value * (millions ? 1e6 : thousands ? 1e3 : 1));
  },
  isUnfinished: () => true,
};

export const roubles: Codec<number> = { ...money, unit: '₽' };

export const date: Codec<string> = {
  write: (iso) => (parseTypedDate(iso) === iso ? dateText(iso, 'ru') : iso),
  read: parseTypedDate,
  isUnfinished: (text) => text === '',
  hint: () => t('dd.mm.yyyy', 'дд.мм.гггг'),
};

export const ageOrDate: Codec<number | string> = {
  write: (value) => (typeof value === 'number' ? plainNumber.write(value) : date.write(value)),
  read: (text) => plainNumber.read(text) ?? (/\d{4}/.test(text) ? date.read(text) : undefined),
  isUnfinished: (text) => !/^\d{2,3}$|\d{4}/.test(text),
};

/** An item that does not parse stays in the list as text, and gets its own message. */
function listOf<T>(
  separator: RegExp,
  joiner: string,
  write: (item: T) => string,
  read: (text: string) => T[] | undefined,
  placesMatter = false,
): Codec<T[]> {
  return {
    write: (items) => items.map(write).join(joiner),
    read: (text) =>
      text
        .split(separator)
        .map((part) => part.trim())
        .filter((part, place, all) => part || (placesMatter && all.slice(place).some(Boolean)))
        .flatMap((part) => read(part) ?? [part as T]),
    isUnfinished(text) {
      const last = lastOf(text.split(separator)).trim();
      return last.length < 2 || read(last) === undefined;
    },
  };
}

export const numberList = (item: Codec<number>): Codec<number[]> => ({
  ...listOf<number>(
    /;|,\s|\t|\n/,
    '; ',
    (value) => (typeof value === 'number' ? item.write(value) : value),
    (text) => {
      const value = item.read(text);
      return value === undefined ? undefined : [value];
    },
    true,
  ),
  unit: item.unit,
});

export const lines: Codec<string[]> = listOf(
  /\n/,
  '\n',
  (line) => line,
  (line) => [line],
);

const writeTerm = (term: Term | PayingTerm): string =>
  typeof term === 'object' || term === 'life' || term === 'term'
    ? say(termName(term)).replace('\u00a0', ' ')
    : String(term);

const monthsOf = (term: Term | PayingTerm | undefined): number =>
  typeof term === 'object' && 'months' in term ? term.months : NaN;

/** Three or more months in a row are written as a range, as they were probably typed. */
function writeTerms(terms: readonly (Term | PayingTerm)[]): string {
  const runs = runsOf([...terms.entries()], ([place, term]) => monthsOf(term) - place);
  return runs
    .map((run) => run.map(([, term]) => term))
    .flatMap((run) => (run.length > 2 ? `${monthsOf(run[0])}–${writeTerm(lastOf(run))}` : run.map(writeTerm)))
    .join(', ');
}

/** «1, 5, 10–15, 6–60 мес., до 60, пожизненно». */
export const termList = <T extends Term | PayingTerm>(): Codec<T[]> => ({
  ...(listOf(/[,;]|(?<=\d)\s+(?=\d)/, ', ', writeTerm, readTerms) as unknown as Codec<T[]>),
  write: writeTerms,
});

export const oneTerm = <T extends Term | PayingTerm>(): Codec<T> => ({
  write: writeTerm,
  read(text) {
    const terms = readTerms(text.trim());
    return terms?.length === 1 ? (terms[0] as T) : undefined;
  },
  isUnfinished: (text) => text.trim().length < 2,
});

export const integerList: Codec<number[]> = listOf(/[,;\s]/, ', ', String, (text) => {
  const value = parseTypedNumber(text);
  return value === undefined ? undefined : [value];
});

/** A line for each band: its first age, and its rate in per cent. */
export const ageBands: Codec<{ from: number; rate: number }[]> = listOf(
  /\n/,
  '\n',
  (band) => (typeof band === 'string' ? band : `${band.from}: ${percentage.write(band.rate)}`),
  (line) => {
    const [, from, figure = ''] = /^(?:с|от|from)?\s*(\d{1,3})\+?\s*[:;\s]\s*(\S.*)$/i.exec(line) ?? [];
    const rate = percentage.read(figure);
    return rate === undefined ? undefined : [{ from: Number(from), rate }];
  },
);

/** A text that a file may give in both languages. Once edited, it is the user's own. */
export const label: Codec<Label> = { write: say, read: (text) => text };

/** A line for each item. One that cannot be read stays as text, and gets its own message. */
export const pasted = <Item>({ read, line }: PastedList<Item>): Codec<Item[]> => ({
  write: (items) =>
    items.map((it) => (typeof it === 'string' ? it : line(it, environment.language))).join('\n'),
  read: (text) => read(text).map((it) => it.item ?? (it.text as never)),
});

/** «5: 11» is 11% for terms up to 5 years; a line with a rate alone serves all longer terms. */
export const termBands: Codec<{ upTo?: number; rate: number }[]> = listOf(
  /[;\n]/,
  '; ',
  (band) =>
    typeof band === 'string'
      ? band
      : (band.upTo === undefined ? '' : `${t('to', 'до')} ${plainNumber.write(band.upTo)}: `) +
        percentage.write(band.rate),
  (part) => {
    const [, years, figure = part] =
      /^(?:up to|to|до)?\s*([\d.,]+)\s*(?:years?|года?|лет)?\s*[:\t]\s*(\S.*)$/i.exec(part) ?? [];
    const [upTo, rate] = [years === undefined ? undefined : plainNumber.read(years), percentage.read(figure)];
    return rate === undefined ? undefined : [upTo === undefined ? { rate } : { upTo, rate }];
  },
);
