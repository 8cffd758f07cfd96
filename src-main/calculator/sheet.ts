import { newScope, Writer, type Scope } from '../document/writer';
import { equationsOf, formsIn } from '../filing/literal';
import { Evaluator } from '../formula/evaluate';
import type { Expr, Sym } from '../formula/expression';
import { typesetWorked } from '../formula/typeset';
import { words, type Language, type Words } from '../text/language';
import { refusal } from '../text/problem';

export interface Answer {
  key: string;
  name: Words;
  value: number;
  /** Read best in per cent. */
  share: boolean;
}

/** A page of side calculations. Each answer is its printed formula, evaluated as it stands. */
export class Sheet {
  readonly writer: Writer;
  readonly answers: Answer[] = [];
  readonly remarks: Words[] = [];
  readonly scope = newScope();

  constructor(language: Language) {
    this.writer = new Writer(language);
  }

  evaluator(...scopes: Scope[]): Evaluator {
    const { definitions, stated } = formsIn(equationsOf(this.writer.blocks), [this.scope, ...scopes]);
    return new Evaluator(definitions, stated);
  }

  answer(key: string, name: Words, symbol: Sym, body: Expr, share = false): number {
    this.writer.say(`${name[this.writer.language]}:`);
    this.writer.equation(symbol, body);
    return this.show(key, name, symbol, share);
  }

  /** An answer that is a value of a formula printed before, and so needs none of its own. */
  restate(key: string, name: Words, symbol: Sym, value: Expr): number {
    this.writer.say(`${name[this.writer.language]}:`);
    this.writer.given(symbol, this.evaluator().value(value));
    return this.show(key, name, symbol, false);
  }

  private show(key: string, name: Words, symbol: Sym, share: boolean): number {
    const { writer } = this;
    const values = this.evaluator();
    const value = values.value(symbol);
    if (!Number.isFinite(value)) {
      throw refusal(
        words(
          `${name.en}: there is no such value for these figures.`,
          `${name.ru}: при таких данных величина не определена.`,
        ),
      );
    }
    writer.blocks.push({
      kind: 'display',
      layout: typesetWorked(symbol, symbol, writer.language, values),
      ending: '.',
    });
    this.answers.push({ key, name, value, share });
    return value;
  }
}
