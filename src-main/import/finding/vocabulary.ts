import type { Sex } from '../../mortality/table';

// What headers and titles say, in the languages in which life tables are mostly published.

export const QUANTITIES = ['lx', 'qx', 'px', 'dx', 'mx', 'nqx', 'mu'] as const;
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
    /expect|lifexp|pylived|продолжительност|lebenserwartung|espérance|person.?years|years lived|живущих|прожит|durchlebt|esperanza|expectativa|speranza|anni vissuti|prospettiv|estacionari|exposure|экспозиц|численност|기대여명|정지인구|平均[余餘]命|定常人口/i,
    'other',
  ],
  [
    /вероятност\S* (до|вы)жи|probability of surviv|survival probab|probsurv|überlebenswahr|probabili\S* d[ei] (super|sobre|soprav)viv/i,
    'px',
  ],
  [
    /вероятност\S* (умереть|смерт)|probability of (dying|death)|death probab|probdeath|sterbewahr|quotient|probabili\S* d[ei] (muerte|morte|morir)|사망확률|死亡[機概確]率/i,
    'qx',
  ],
  [
    /дожива|доживш|surviv|number (of lives|alive|living)|überlebende|(super|sobre|soprav)viv|생존자|生存[数數]/i,
    'lx',
  ],
  [
    /force of mortality|hazard rate|(?:^|mortality |death )intensit(?:y|ies)|(интенсивност|сил)\S* смертн/i,
    'mu',
  ],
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
  if (/(?<!\p{L})(mu|[μµ])[ _]?[([{]?[xх]?(?!\p{L})/iu.test(text) && text.length < 40) return 'mu';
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
    /million|миллион|млн|10\^6|10⁶|(p[eo]r|на|pour|je|[×x*·/]) ?1[\s,.]?000[\s,.]?000|^1[\s,.]?000[\s,.]?000\s?[*·×]?\s?[qm]/i,
    'per-million',
  ],
  [
    /10\^5|10⁵|100 тыс|(p[eo]r|на|pour|je|[×x*·/])[ _]?100[\s,.]?000|^100[\s,.]?000\s?[*·×]?\s?[qm]/i,
    'per-100000',
  ],
  [/10\^4|10⁴|10 тыс|(p[eo]r|на|pour|je|[×x*·/])[ _]?10[\s,.]?000|^10[\s,.]?000\s?[*·×]?\s?[qm]/i, 'per-10000'],
  [
    /‰|промилле|pro ?mille|p[eo]r[ _-]?(mille|thousand|mil\b)|на тысячу|10\^3|10³|(p[eo]r|на|pour|je|[×x*·/])[ _]?1[\s,.]?000|^1[\s,.]?000\s?[*·×]?\s?[qm]/i,
    'per-mille',
  ],
  [/(?<!\d\s?)(%|per ?cent|процент|prozent)/i, 'percent'],
];

export const unitIn = (text: string): Unit | undefined =>
  UNIT_WORDS.find(([pattern]) => pattern.test(text))?.[1];

const word = (alternatives: string) => new RegExp(`(?<!\\p{L})(?:${alternatives})(?!\\p{L})`, 'iu');
const MALE = word(
  'males?|men|man|муж(?:чин\\p{L}*|ск\\p{L}+)?|männlich|männer|hommes?|masc(?:ulin[oa]?)?|mltper|hombres?|varones|homens|maschi|uomini|mannen|mężczyźni|чоловіки|ерлер|män|menn|mænd|남자|男性?',
);
const FEMALE = word(
  'females?|women|woman|жен(?:щин\\p{L}*|ск\\p{L}+)?|weiblich|frauen|femmes?|féminin|fltper|fem(?:[ie]nin[oa])?|mujer(?:es)?|mulheres|femmine|donne|vrouwen|kobiety|жінки|әйелдер|kvinn(?:or|er)|kvinder|여자|女性?',
);
const BOTH = word(
  'both(?: sexes)?|unisex|оба пола|обоего пола|обоих полов|унисекс|beide geschlechter|bltper|ambos (?:os )?sexos|maschi e femmine|(?:females?|sexes) combined|전체|[兩两]性|(?:gender|sex)[ -](?:blended|neutral)|(?<=\\), )total',
);
const [MALE_LETTER, FEMALE_LETTER, BOTH_LETTER] = [
  word('m|м'),
  word('f|ж'),
  /^(b|total|ensemble|persons|all|всего|все|insgesamt)$/i,
];

/** `brief` is for a header cell or a name, where a single letter can stand for a sex. */
export function sexIn(written: string, brief: boolean): Sex | undefined {
  const text = parted(written);
  // "20% Male" is a share in a blend.
  const [, share, rest = ''] = /(?<![\d.,])(\d{1,2})(?:[.,]\d+)? ?(?:%|percent) ?(\p{L}+)/iu.exec(text) ?? [];
  if (Number(share) > 0 && (MALE.test(rest) || FEMALE.test(rest))) return 'unisex';
  const letters = brief ? text.replace(/m[ _]?[([{]?x/gi, '') : '';
  const [male, female] = [
    MALE.test(text) || MALE_LETTER.test(letters),
    FEMALE.test(text) || FEMALE_LETTER.test(letters) || /^[lqp]y\b|^qy/.test(letters),
  ];
  if (male !== female) return male ? 'male' : 'female';
  return BOTH.test(text) || BOTH_LETTER.test(letters) ? 'unisex' : undefined;
}

/** A cell of a column of sexes, in lower case. 1 and 2 are the codes of ISO 5218 and of Russian classifiers. */
export function sexOfValue(value: string): Sex | undefined {
  if (/^0?[12]$/.test(value)) return value.endsWith('1') ? 'male' : 'female';
  const sex = value === 'w' ? 'female' : sexIn(value, true);
  return sex === 'unisex' ? undefined : sex;
}

const AGE = word(
  'ages?|возраст|alter|âge|edad(?:es)?|idades?|età|leeftijd|wiek|věk|ikä|[åa]lder|yaş|вік|жас|나이|연령별?|年齢|年龄|anb|alb',
);

/** "Number dying at age x" mentions an age, but heads another column. */
export function isAgeHeader(text: string): boolean {
  if (/^\[?[xх]\]?$/i.test(text)) return true;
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
