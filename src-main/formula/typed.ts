import { words, type Words } from '../text/language';
import { refusal } from '../text/problem';
import { operator, row, word, type Layout } from './layout';

// A formula that the actuary types, in a small part of TeX. It is typeset only: nothing computes it.

const named = (names: string, signs: string): Map<string, string> =>
  new Map(names.split(' ').map((name, index) => [`\\${name}`, signs.charAt(index)]));

const GREEK = named(
  'alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi pi rho sigma tau phi chi psi omega Gamma Delta Theta Lambda Pi Sigma Phi Omega',
  'αβγδεζηθκλμνξπρστφχψωΓΔΘΛΠΣΦΩ',
);
const SIGNS = named('cdot times le leq ge geq ne approx pm infty to ldots %', '·×≤≤≥≥≠≈±∞→…%');
const TYPED_SIGNS: Record<string, string | undefined> = { '-': '−', '*': '·' };
const LARGE = named('sum prod int', '∑∏∫');
const ACCENTS = new Map([
  ['\\sqrt', 'root'],
  ['\\bar', 'bar'],
  ['\\overline', 'bar'],
  ['\\ddot', 'dots'],
  ['\\angle', 'angle'],
] as const);
const TOKEN = /\\text\{[^{}]*\}|\\(?:[a-zA-Z]+|.)|\d+(?:[.,]\d+)?|[а-яёА-ЯЁ]+|\S/gu;
const DEEPEST = 20;

class Parser {
  private readonly tokens: string[];
  private depth = 0;

  constructor(private readonly source: string) {
    this.tokens = [...(source.match(TOKEN) ?? [])];
  }

  whole(): Layout {
    const layout = this.sequence();
    if (this.tokens.length > 0)
      this.fail(words('a closing brace has no opening one', 'у закрывающей фигурной скобки нет открывающей'));
    return layout;
  }

  private fail(cause: Words): never {
    throw refusal(
      words(`In the formula $${this.source}$, ${cause.en}.`, `В формуле $${this.source}$ ${cause.ru}.`),
    );
  }

  private sequence(): Layout {
    const items: Layout[] = [];
    while (this.tokens.length > 0 && this.tokens[0] !== '}') items.push(this.scripted());
    return items.length === 1 && items[0] ? items[0] : row(...items);
  }

  private indices(): { lower?: Layout; upper?: Layout } {
    const found: { lower?: Layout; upper?: Layout } = {};
    while (this.tokens[0] === '_' || this.tokens[0] === '^') {
      const place = this.tokens.shift() === '_' ? 'lower' : 'upper';
      if (found[place]) this.fail(words('an index is given twice', 'индекс указан дважды'));
      found[place] = this.atom();
    }
    return found;
  }

  private scripted(): Layout {
    if (this.tokens[0] === '{' && this.tokens[1] === '}') this.tokens.splice(0, 2);
    const left = this.indices();
    const sign = LARGE.get(this.tokens[0] ?? '');
    if (sign) {
      this.tokens.shift();
      const { lower = row(), upper = row() } = this.indices();
      return { kind: 'large', sign, from: lower, to: upper, body: this.nested(() => this.scripted()) };
    }
    const base = this.atom();
    const right = this.indices();
    const scripts = {
      ...(left.lower && { lowerLeft: left.lower }),
      ...(left.upper && { upperLeft: left.upper }),
      ...(right.lower && { lowerRight: right.lower }),
      ...(right.upper && { upperRight: right.upper }),
    };
    return Object.keys(scripts).length > 0 ? { kind: 'scripts', base, ...scripts } : base;
  }

  private nested(read: () => Layout): Layout {
    if (++this.depth > DEEPEST) this.fail(words('the nesting is too deep', 'слишком глубокая вложенность'));
    const layout = read();
    this.depth--;
    return layout;
  }

  private atom(): Layout {
    const token = this.tokens.shift();
    if (token === undefined || token === '}')
      return this.fail(
        words(
          'something is missing after an index or a command',
          'после индекса или команды чего-то не хватает',
        ),
      );
    if (token === '{') {
      const group = this.nested(() => this.sequence());
      if (this.tokens.shift() !== '}') this.fail(words('a brace is not closed', 'не закрыта фигурная скобка'));
      return group;
    }
    const argument = () => this.nested(() => this.atom());
    if (token === '\\frac') return { kind: 'fraction', top: argument(), bottom: argument() };
    const accent = ACCENTS.get(token as '\\bar');
    if (accent) return { kind: accent, body: argument() };
    if (/^\\text\{[ -~а-яёА-ЯЁ]*\}$/.test(token)) return word(token.slice(6, -1));
    if (/^\\(ln|exp|min|max)$/.test(token)) return word(token.slice(1));
    if (/^[а-яёА-ЯЁ]/.test(token)) return word(token);
    if (/^\d/.test(token)) return { kind: 'number', text: token };
    const letter = GREEK.get(token) ?? (/^[a-zA-Zα-ωΑ-ΡΣ-Ω]$/.test(token) ? token : undefined);
    if (letter) return { kind: 'letter', text: letter };
    const sign =
      SIGNS.get(token) ??
      TYPED_SIGNS[token] ??
      (/^[+−=<>()[\]/|:;,.!%·×≤≥≠≈±∞→…]$/.test(token) ? token : undefined);
    return sign ? operator(sign) : this.fail(words(`"${token}" is not known`, `не распознано «${token}»`));
  }
}

export const typedFormula = (source: string): Layout => new Parser(source).whole();
