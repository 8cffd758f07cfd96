import type { Document, Head } from '../document/model';
import type { Writer } from '../document/writer';
import type { DocumentSettings } from '../product/document-schema';
import type { Product } from '../product/schema';
import { documentDate } from '../text/grammar';
import { words, type Language } from '../text/language';
import { NO_BREAK_SPACE } from '../text/numbers';
import { logoOf } from './logo';

const BLANK_DATE = words('____ ______________ 20___', '«___» ______________ 20___ г.');
const BLANK_NUMBER = '______';

const filled = (text: string | undefined): string | undefined => text?.trim() || undefined;

export function titleOf({ name, document }: Product, language: Language): string {
  const usual = words(
    `Calculation of tariff rates\nfor the product “${name}”`,
    `Расчет тарифных ставок\nпо продукту «${name}»`,
  );
  return filled(document?.title) ?? usual[language];
}

/** УТВЕРЖДЕН, -А, -О or -Ы, agreeing with the title's noun: its first word that is not an adjective. */
function approvedAgreeingWith(title: string): string {
  const titleWords = title.toLowerCase().match(/[а-яё]+/g) ?? [];
  const isAdjective = (it: string) =>
    /(ый|ий|ой|ая|яя|ое|ее|ые|[кгхжчшщ]ие)$/.test(it) && !/(арий|ерий)$/.test(it);
  const noun = titleWords.find((it) => !isAdjective(it)) ?? '';
  if (/^правила$|(ы|[^е]и|ния|вия)$/.test(noun)) return 'УТВЕРЖДЕНЫ';
  if (/(а|я|сть|модель)$/.test(noun)) return 'УТВЕРЖДЕНА';
  return /[ое]$/.test(noun) ? 'УТВЕРЖДЕНО' : 'УТВЕРЖДЕН';
}

function approvalOf(
  settings: DocumentSettings,
  title: string,
  language: Language,
): NonNullable<Head['approval']> {
  const { post, name, date, order } = settings.approval ?? {};
  const shownDate = date ? documentDate(date, language) : BLANK_DATE[language];
  const company = filled(settings.company) ?? [];
  if (order === undefined) {
    const stamp = words('APPROVED', 'УТВЕРЖДАЮ')[language];
    return { stamp, lines: [filled(post) ?? [], company].flat(), signatory: name ?? '', date: shownDate };
  }
  const number = NO_BREAK_SPACE + (filled(order) ?? BLANK_NUMBER);
  return language === 'ru'
    ? {
        stamp: approvedAgreeingWith(title),
        lines: [['приказом', company].flat().join(' '), `от ${shownDate} №${number}`],
      }
    : { stamp: 'APPROVED', lines: [company, `by order No.${number} of ${shownDate}`].flat() };
}

function attachedLines({ attachedTo }: DocumentSettings, language: Language): string[] {
  const [number, rules] = [filled(attachedTo?.number), filled(attachedTo?.rules)];
  if (!number && !rules) return [];
  const numbered = number
    ? words(` No.${NO_BREAK_SPACE}${number}`, ` №${NO_BREAK_SPACE}${number}`)[language]
    : '';
  const target = rules ? [`${words('to', 'к')[language]}${NO_BREAK_SPACE}${rules}`] : [];
  return [words('Annex', 'Приложение')[language] + numbered, ...target];
}

export function writeHead(writer: Writer, product: Product): void {
  const { language } = writer;
  const settings = product.document ?? {};
  const title = titleOf(product, language);
  writer.blocks.push({
    kind: 'head',
    logo: settings.logo === undefined ? undefined : logoOf(settings.logo),
    company: settings.company ?? '',
    attachedTo: attachedLines(settings, language),
    approval: approvalOf(settings, title, language),
    title,
  });
}

export function writeSignature(writer: Writer, { document }: Product): void {
  const post = filled(document?.actuary?.post) ?? writer.pick('Actuary', 'Актуарий');
  const { name = '', date } = document?.actuary ?? {};
  writer.blocks.push({
    kind: 'signature',
    post,
    name,
    date: date ? documentDate(date, writer.language) : BLANK_DATE[writer.language],
  });
}

/** Starts a short paper that needs no approval. The writer goes on to fill its blocks. */
export function plainHead(writer: Writer, { document }: Product, title: string): Document {
  const { company = '', logo, draft } = document ?? {};
  writer.blocks.push({
    kind: 'head',
    logo: logo === undefined ? undefined : logoOf(logo),
    company,
    attachedTo: [],
    title,
  });
  const watermark = draft ? writer.pick('DRAFT', 'ПРОЕКТ') : undefined;
  const { language, blocks } = writer;
  return { language, title: title.replace(/\s+/g, ' '), author: company, date: undefined, watermark, blocks };
}
