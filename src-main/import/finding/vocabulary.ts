import type { Sex } from '../../mortality/table';

// What headers and titles say, in Russian, English, German and French.

export const QUANTITIES = ['lx', 'qx', 'px', 'dx', 'mx', 'nqx'] as const;
export type Quantity = (typeof QUANTITIES)[number];

export const UNITS = {
  fraction: 1,
  percent: 100,
  'per-mille': 1000,
  'per-10000': 1e4,
  'per-100000': 1e5,
  'per-million': 1e6,
};
export type Unit = keyof typeof UNITS;

export const SELECT_AGES = ['entry', 'attained'] as const;
export type SelectAges = (typeof SELECT_AGES)[number];

export const firstOf = <T>(texts: readonly string[], read: (text: string) => T | undefined): T | undefined =>
  texts.reduce<T | undefined>((found, text) => found ?? read(text), undefined);

/** "MaleQx" and "AgeGrp" are two words each; "nLx" is one. */
const parted = (text: string): string => text.replace(/(?<=\p{Ll}{2})(?=\p{Lu})/gu, ' ');

const TWINS: Record<string, string | undefined> = { х: 'x', Х: 'X', р: 'p', у: 'y', ₓ: 'x', ℓ: 'l' };

/** In «lх» the second letter is often Cyrillic. Only short clusters are changed, so Russian words stay whole. */
const latinised = (text: string): string =>
  text.replace(/(?<!\p{L})\p{L}[ _]?[([{]?[хХуₓx](?!\p{L})/gu, (cluster) =>
    cluster.replace(/./gu, (letter) => TWINS[letter] ?? letter),
  );

const SYMBOL = /(?<![\p{L}])(n?)_?([A-Za-z])[ _]?[([{]?[xXy](?!\p{L})/gu;

const WORDS: [RegExp, Quantity | 'other'][] = [
  [
    /expect|lifexp|pylived|продолжительност|lebenserwartung|espérance|person.?years|years lived|живущих|прожит|durchlebt|exposure|экспозиц|численност/i,
    'other',
  ],
  [/вероятност\S* (до|вы)жи|probability of surviv|survival probab|probsurv|überlebenswahr/i, 'px'],
  [
    /вероятност\S* (умереть|смерт)|probability of (dying|death)|death probab|probdeath|sterbewahr|quotient/i,
    'qx',
  ],
  [/дожива|доживш|surviv|number (of lives|alive|living)|überlebende/i, 'lx'],
  [/коэффициент\S* смертн|death ?rate|central (death |mortality )?rate|sterberate/i, 'mx'],
  [/^(?!.* (на|per|pour|je) 1).*(умирающ|умерш|числ\S* смертей|number ?dying|deaths|gestorbene|décès)/i, 'dx'],
];

const LETTERS: Record<string, Quantity | undefined> = {
  l: 'lx',
  s: 'lx',
  q: 'qx',
  Q: 'qx',
  p: 'px',
  P: 'px',
  d: 'dx',
  m: 'mx',
};

const UNCERTAINTY = /margin of error|m\.e\.|standard error|variance|confidence|погрешност|доверительн/i;

/** A symbol outranks words. Case matters: L, D and M are other columns of a life table. */
export function symbolIn(text: string): Quantity | 'other' | undefined {
  if (UNCERTAINTY.test(text)) return 'other';
  const found = [...latinised(parted(text)).matchAll(SYMBOL)].filter(
    ([whole]) => !/^[a-z]y$/.test(whole) || /^[lqpd]/.test(whole),
  );
  const named = found.map(([whole, grouped, letter = '']) => {
    if (grouped && letter === 'M') return 'mx';
    // S(x) is survivors in French tables, but a survival ratio or a commutation column elsewhere.
    if (letter === 'S' && /survivants|survivors/i.test(text)) return 'lx';
    const quantity =
      LETTERS[whole.endsWith('X') && /[LDM]/.test(letter) ? letter.toLowerCase() : letter] ?? 'other';
    return grouped && quantity === 'qx' ? 'nqx' : quantity;
  });
  const [, bare] = /^(?:1[\d ]*)?([lqpd])(?:$|[_\s,(])/.exec(text) ?? [];
  const distinct = [...new Set(bare && named.length === 0 ? [LETTERS[bare]] : named)];
  // "dx+1" inside a description is no conflict, but "lx/qx" is some other quantity.
  return distinct.length > 1 ? 'other' : distinct[0];
}

export const quantityWordsIn = (text: string): Quantity | 'other' | undefined =>
  WORDS.find(([pattern]) => pattern.test(text))?.[1];

export const quantityIn = (text: string): Quantity | 'other' | undefined =>
  symbolIn(text) ?? quantityWordsIn(text);

const UNIT_WORDS: [RegExp, Unit][] = [
  [
    /million|миллион|млн|10\^6|10⁶|(per|на|pour|je|[×x*·/]) ?1[\s,.]?000[\s,.]?000|^1[\s,.]?000[\s,.]?000\s?[*·×]?\s?[qm]/i,
    'per-million',
  ],
  [
    /10\^5|10⁵|100 тыс|(per|на|pour|je|[×x*·/])[ _]?100[\s,.]?000|^100[\s,.]?000\s?[*·×]?\s?[qm]/i,
    'per-100000',
  ],
  [/10\^4|10⁴|10 тыс|(per|на|pour|je|[×x*·/])[ _]?10[\s,.]?000|^10[\s,.]?000\s?[*·×]?\s?[qm]/i, 'per-10000'],
  [
    /‰|промилле|pro ?mille|per[ _-]?(mille|thousand)|на тысячу|10\^3|10³|(per|на|pour|je|[×x*·/])[ _]?1[\s,.]?000|^1[\s,.]?000\s?[*·×]?\s?[qm]/i,
    'per-mille',
  ],
  [/(?<!\d\s?)(%|per ?cent|процент|prozent)/i, 'percent'],
];

export const unitIn = (text: string): Unit | undefined =>
  UNIT_WORDS.find(([pattern]) => pattern.test(text))?.[1];

const word = (alternatives: string) => new RegExp(`(?<!\\p{L})(?:${alternatives})(?!\\p{L})`, 'iu');
const MALE = word('males?|men|man|муж(?:чин\\p{L}*|ск\\p{L}+)?|männlich|männer|hommes?|masculin|mltper');
const FEMALE = word('females?|women|woman|жен(?:щин\\p{L}*|ск\\p{L}+)?|weiblich|frauen|femmes?|féminin|fltper');
const BOTH = word(
  'both(?: sexes)?|unisex|оба пола|обоего пола|обоих полов|унисекс|beide geschlechter|bltper|(?<=\\), )total',
);
const [MALE_LETTER, FEMALE_LETTER, BOTH_LETTER] = [
  word('m|м'),
  word('f|ж'),
  /^(b|total|ensemble|persons|all|всего|все|insgesamt)$/i,
];

/** `brief` is for a header cell or a name, where a single letter can stand for a sex. */
export function sexIn(written: string, brief: boolean): Sex | undefined {
  const text = parted(written);
  const letters = brief ? text.replace(/m[ _]?[([{]?x/gi, '') : '';
  const [male, female] = [
    MALE.test(text) || MALE_LETTER.test(letters),
    FEMALE.test(text) || FEMALE_LETTER.test(letters) || /^[lqp]y\b|^qy/.test(letters),
  ];
  if (male !== female) return male ? 'male' : 'female';
  return BOTH.test(text) || BOTH_LETTER.test(letters) ? 'unisex' : undefined;
}

const AGE = word('ages?|возраст|alter|âge|edad|anb|alb');

/** "Number dying at age x" mentions an age, but heads another column. */
export function isAgeHeader(text: string): boolean {
  if (/^\[?[xх]\]?$|^row\\column$/i.test(text)) return true;
  const place = text.length < 120 ? parted(text).search(AGE) : -1;
  return place === 0 || (place > 0 && text.length < 60 && !quantityIn(text));
}

export const isScale = (text: string): boolean =>
  /improvement|projection scale|(?<!\p{L})scale(?!\p{L})|^(AA|BB|G2?)[xy]?$|(улучшени|снижени)\S* смертн|шкал/iu.test(
    text,
  );

export const isOtherRisk = (text: string): boolean =>
  /lapse|withdrawal|persistency|termination|incidence|morbidity|recovery|remarriage|salary|fertility|birth rate|premium|расторж|заболеваем|инвалидизац|рождаем|тарифн|страхов\S* взнос/i.test(
    text,
  );

const ONE_CAUSE =
  /\bADB\b|AD&D|accidental[ -]death|death (by|from) accident|(от|в результате) (несчастн|НС(?!\p{L})|ДТП|внешних причин)/iu;

/** A risk that the text names outright, whatever else it says. */
export const isOneCause = (text: string): boolean =>
  ONE_CAUSE.test(text) && !/exclud|without|кроме|без учета/i.test(text);

/** The rates of an insured risk other than death from all causes. */
export const isIncidence = (text: string): boolean =>
  isOneCause(text) ||
  (/incidence|morbidity|disablement|critical illness|injur|hospitali[sz]ation|заболеваем|инвалидизац|опасн\S* заболеван|критическ\S* заболеван|травм|госпитализ|нетрудоспособн/i.test(
    text,
  ) &&
    !/termination|recovery|claim cost|lapse|premium|тарифн/i.test(text));

/** It may head a column of disability rates, but in a title it may as well describe whose mortality this is. */
export const hintsAtIncidence = (text: string): boolean =>
  /disability|accident|инвалидност|несчастн|(?<!\p{L})(НС|ДТП|СОЗ)(?!\p{L})/iu.test(text) &&
  !speaksOfMortality(text) &&
  !isOtherRisk(text) &&
  !quantityIn(text);

export const speaksOfMortality = (text: string): boolean =>
  /mortalit|life table|смертност|дожити|sterbetafel|\bCSO\b|\bCET\b|group life/i.test(text);
