export const LANGUAGES = ['ru', 'en'] as const;
export type Language = (typeof LANGUAGES)[number];

/** One thing said in both languages. The type makes an untranslated string a compile error. */
export type Words<T = string> = Readonly<Record<Language, T>>;

export const words = <T = string>(en: T, ru: T): Words<T> => ({ en, ru });

/** Builds both versions from one function, for sentences made of parts that are already translated. */
export const inBoth = <T = string>(say: (language: Language) => T): Words<T> => words(say('en'), say('ru'));

/** A user's own text has one version; what ships with the program has two. */
export type Label = string | Words;

export const labelIn = (label: Label, language: Language): string =>
  typeof label === 'string' ? label : label[language];

export const languageOfLocale = (locale: string | undefined): Language =>
  locale?.toLowerCase().startsWith('ru') ? 'ru' : 'en';

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export const listed = (
  items: readonly string[],
  language: Language,
  type: Intl.ListFormatType = 'conjunction',
) => new Intl.ListFormat(language === 'en' ? 'en-GB' : 'ru', { type }).format(items);
