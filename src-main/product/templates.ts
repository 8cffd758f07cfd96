import english from '../../resources/templates-in-english.json';
import blank from '../../resources/templates/blank.json';
import child from '../../resources/templates/child.json';
import creditLife from '../../resources/templates/credit-life.json';
import deathCover from '../../resources/templates/death-cover.json';
import education from '../../resources/templates/education.json';
import endowmentWithRisks from '../../resources/templates/endowment-with-risks.json';
import endowment from '../../resources/templates/endowment.json';
import jointLife from '../../resources/templates/joint-life.json';
import lastSurvivor from '../../resources/templates/last-survivor.json';
import pension from '../../resources/templates/pension.json';
import pureEndowment from '../../resources/templates/pure-endowment.json';
import termWithRider from '../../resources/templates/term-with-rider.json';
import { words, type Language, type Words } from '../text/language';
import type { Product } from './schema';
import { validateProduct } from './validate';

interface Template {
  id: string;
  summary: Words;
  data: { name: string };
}

export const TEMPLATES: readonly Template[] = [
  {
    id: 'death-cover',
    summary: words(
      'A sum on death, for a term or for life.',
      'Страхование на случай смерти на срок и пожизненно.',
    ),
    data: deathCover,
  },
  {
    id: 'endowment',
    summary: words(
      'Death and survival, with reserves and a profit test.',
      'Смерть и дожитие, с резервами и тестом прибыльности.',
    ),
    data: endowment,
  },
  {
    id: 'endowment-with-risks',
    summary: words(
      'With accidental death, critical illness and waiver.',
      'Несчастный случай, СОЗ и освобождение от взносов.',
    ),
    data: endowmentWithRisks,
  },
  {
    id: 'pure-endowment',
    summary: words(
      'A sum on survival; premiums are returned on death.',
      'Выплата при дожитии; при смерти взносы возвращаются.',
    ),
    data: pureEndowment,
  },
  {
    id: 'credit-life',
    summary: words(
      'Death and disability on a loan’s monthly balance.',
      'Смерть и инвалидность на ежемесячный остаток кредита.',
    ),
    data: creditLife,
  },
  {
    id: 'education',
    summary: words(
      'A sum at a fixed date, and an income if the parent dies.',
      'Капитал к сроку и рента в случае смерти родителя.',
    ),
    data: education,
  },
  {
    id: 'child',
    summary: words(
      'A sum at 18; a parent pays, with a waiver.',
      'Капитал к 18 годам; платит родитель, с освобождением от взносов.',
    ),
    data: child,
  },
  {
    id: 'pension',
    summary: words(
      'A monthly pension from 60 or 65, guaranteed for 10 years.',
      'Ежемесячная пенсия с 60 или 65 лет, гарантия 10 лет.',
    ),
    data: pension,
  },
  {
    id: 'joint-life',
    summary: words('A couple insured until the first death.', 'Выплата при первой смерти одного из супругов.'),
    data: jointLife,
  },
  {
    id: 'last-survivor',
    summary: words(
      'An annuity while either of a couple is alive.',
      'Рента, пока жив хотя бы один из супругов.',
    ),
    data: lastSurvivor,
  },
  {
    id: 'term-with-rider',
    summary: words(
      'Select mortality, and riders by Method (I).',
      'Селективная смертность и риски по Методике (I).',
    ),
    data: termWithRider,
  },
  {
    id: 'blank',
    summary: words(
      'Start from nothing but plain death cover.',
      'Начать с чистого листа: только выплата по смерти.',
    ),
    data: blank,
  },
];

const ENGLISH: ReadonlyMap<unknown, string> = new Map(Object.entries(english));

/** Templates are written in Russian; one dictionary translates each text in them. */
export const templateText = (text: string, language: Language): string =>
  (language === 'en' && ENGLISH.get(text)) || text;

export function templateProduct(id: string, language: Language): Product {
  const template = TEMPLATES.find((it) => it.id === id);
  if (!template) throw new RangeError(`No template "${id}"`);
  const translated = JSON.stringify(template.data, (key, value: unknown) =>
    key === 'language' ? language : typeof value === 'string' ? templateText(value, language) : value,
  );
  return validateProduct(JSON.parse(translated));
}
