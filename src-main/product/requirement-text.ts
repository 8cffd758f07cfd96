// A table of requirements as text: a line for each least amount.

import { words, type Language, type Words } from '../text/language';
import { withoutNoise } from '../text/numbers';
import {
  pastedFigure,
  pastedLine,
  plainFigure,
  readPasted,
  type PastedLine,
  type PastedList,
} from '../text/pasted';
import {
  AMOUNT_NAMES,
  baseOf,
  PAYMENT_NAMES,
  PREMIUM_BASE_NAMES,
  type Bounds,
  type RequirementRow,
} from './requirement-schema';

const RANGE = words('a range such as 18–30, “to 30” or “from 61”', 'диапазоном: 18–30, «до 30» или «от 61»');
const ranged = (head: RegExp, en: string, ru: string) => ({
  head,
  fault: words(`${en} not ${RANGE.en}`, `${ru} ${RANGE.ru}`),
});

const COLUMNS = {
  amount: {
    head: /^(amount|kind|вид|выплата|сумма)/,
    fault: words(
      'the amount is not death, survival or surrender',
      'вид выплаты — «смерть», «дожитие» или «выкуп»',
    ),
  },
  ages: ranged(/^(age|возраст)/, 'the ages are', 'возраст задается'),
  terms: ranged(/^(term|срок)/, 'the terms are', 'срок задается'),
  payment: {
    head: /^(payment|premiums|взносы|уплата|порядок)/,
    fault: words('the payment is not single or instalments', 'уплата — «единовременно» или «в рассрочку»'),
  },
  keyRate: ranged(/^(key|ключ)/, 'the key rates are', 'ключевая ставка задается'),
  years: ranged(/^((policy )?year|год)/, 'the policy years are', 'год страхования задается'),
  multiple: {
    head: /^(multiple|coeff|коэфф|кратн)/,
    fault: words('the multiple is not a number', 'коэффициент должен быть числом'),
  },
  of: {
    head: /^(of|base|база)/,
    fault: words(
      'the base is not all premiums, paid so far or yearly premium',
      'база — «все взносы», «уплаченные взносы» или «годовой взнос»',
    ),
  },
};
type Column = keyof typeof COLUMNS;

export const REQUIREMENT_HEADER = words(
  'amount; ages; terms; payment; key rate, %; policy years; multiple; base',
  'выплата; возраст; срок; уплата; ключевая ставка, %; год; коэффициент; база',
);

const ANY = /^(|[-–—*]|any|all|любо[йе]|любая|все)$/i;

/** Undefined for any value, and null for text that is no range. */
function boundsIn(text: string, scale = 1): Bounds | undefined | null {
  if (ANY.test(text)) return undefined;
  const bare = text.replace(/%|years?|года?|лет|включительно/gi, '').trim();
  const [from, to] = /^(?:(?:from|от|с) ?)?([\d.,]+) ?(?:[-–—]|to|до|по) ?([\d.,]+)$/i.exec(bare)?.slice(1) ??
    /^(?:up to|to|до|≤|<=)() ?([\d.,]+)$/i.exec(bare)?.slice(1) ??
    /^(?:from|от|с|≥|>=) ?([\d.,]+)()$/i.exec(bare)?.slice(1) ??
    /^([\d.,]+)\+()$/.exec(bare)?.slice(1) ?? [bare, bare];
  const ends = Object.entries({ from, to }).flatMap(([end, it]) =>
    it ? [[end, withoutNoise((pastedFigure(it) ?? NaN) / scale)] as const] : [],
  );
  return ends.length > 0 && ends.every(([, it]) => it >= 0) ? Object.fromEntries(ends) : null;
}

const named = <Key extends string>(names: Record<Key, Words>, text: string): Key | undefined =>
  (Object.keys(names) as Key[]).find((key) =>
    [key, ...Object.values(names[key])].some(
      (it) =>
        text.length > 2 && it.replace(/^в /, '').startsWith(text.toLowerCase().replace(/^в /, '').slice(0, 6)),
    ),
  );

function rowOf(cell: (column: Column) => string): RequirementRow | Column {
  const spans = {
    ages: boundsIn(cell('ages')),
    terms: boundsIn(cell('terms')),
    keyRate: boundsIn(cell('keyRate'), 100),
    years: boundsIn(cell('years')),
  };
  const [amount, payment, of] = [
    named(AMOUNT_NAMES, cell('amount')),
    named(PAYMENT_NAMES, cell('payment')),
    named(PREMIUM_BASE_NAMES, cell('of')),
  ];
  const figure = pastedFigure(cell('multiple'));
  const unread = (Object.keys(spans) as (keyof typeof spans)[]).find((key) => spans[key] === null);
  if (!amount) return 'amount';
  if (unread) return unread;
  if (!payment && !ANY.test(cell('payment'))) return 'payment';
  if (figure === undefined) return 'multiple';
  if (!of && cell('of')) return 'of';
  const multiple = cell('multiple').endsWith('%') ? withoutNoise(figure / 100) : figure;
  return JSON.parse(JSON.stringify({ amount, ...spans, payment, multiple, of })) as RequirementRow;
}

const readRequirementRows = (text: string): PastedLine<RequirementRow>[] =>
  readPasted<Column, RequirementRow>(text, COLUMNS, rowOf);

/** The cells of a row, in the order of the header. */
export function requirementCells(row: RequirementRow, language: Language): string[] {
  const bounds = ({ from, to }: Bounds = {}, scale = 1) => {
    const [low, high] = [from, to].map((it) => plainFigure(it === undefined ? it : it * scale, language));
    if (low === high) return low || '—';
    return low && high
      ? `${low}–${high}`
      : low
        ? `${words('from', 'от')[language]} ${low}`
        : `${words('to', 'до')[language]} ${high}`;
  };
  return [
    AMOUNT_NAMES[row.amount][language],
    bounds(row.ages),
    bounds(row.terms),
    row.payment ? PAYMENT_NAMES[row.payment][language] : '—',
    bounds(row.keyRate, 100),
    bounds(row.years),
    plainFigure(row.multiple, language),
    PREMIUM_BASE_NAMES[baseOf(row)][language],
  ];
}

export const REQUIREMENT_ROWS: PastedList<RequirementRow> = {
  header: REQUIREMENT_HEADER,
  read: readRequirementRows,
  line: (row, language) => pastedLine(requirementCells(row, language)),
};
