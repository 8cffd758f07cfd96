import type { PremiumMode } from '../../benefits/benefit';
import { byProbability, type SurvivalNotation } from '../../benefits/survival-notation';
import { joined } from '../../document/inputs';
import {
  add,
  at,
  cases,
  constant,
  divide,
  multiply,
  power,
  subtract,
  symbol,
  when,
  type Expr,
  type Operand,
  type Sym,
} from '../../formula/expression';
import { k, membersOf, n, t, v } from '../../formula/symbols';
import { range } from '../../numeric/lists';
import { contractOf } from '../../pricing/contract';
import { statusOf } from '../../pricing/tariff';
import { FREQUENCIES } from '../../product/frequencies';
import { BENEFIT_NAMES } from '../../product/names';
import { words, type Label, type Words } from '../../text/language';
import type { LivingSubject } from '../../valuation/flow';
import { Lives } from '../../valuation/lives';
import { followedBy } from '../../valuation/status';
import type { ExpenseSymbols } from '../basis/loading';
import { benefitsOf } from '../programme/benefits';
import { fixedExpenses } from '../programme/expenses';
import { instalmentSum } from '../programme/instalments';
import { instalmentFactor } from '../programme/rate-symbols';
import { modesOf, type ProgrammeSetting } from '../programme/setting';
import { frequency, reach, type Entries, type Formula } from './model';

/** The years since issue. It is written t, but is not the t that formulas integrate over. */
export const elapsed: Sym = { ...t, key: 'elapsed' };

/** Payments of one kind, as a printed formula values them. */
interface Stream {
  title: Words;
  /** The symbol of that formula. */
  printed: Sym;
  value(setting: ProgrammeSetting, mode: PremiumMode): Expr;
}

/** Streams that are reserved for together. */
export interface Role {
  title: Words;
  streams: Stream[];
}

const anyOf = (chances: readonly Expr[]): Expr =>
  chances.length > 1 ? subtract(1, multiply(...chances.map((it) => subtract(1, it)))) : add(...chances);

/**
 * A policy year by year and state by state, as `Lives` numbers the states. Each year's payments are that year's
 * part of a printed formula, so reserves and profit need nothing more of a benefit.
 */
export class Years {
  readonly states: number[];
  readonly lives: Lives;
  /** Some payment depends on whether the insured died within the term or after it. */
  private readonly vests: boolean;
  private readonly members: ((time: Operand) => Expr)[];
  private readonly mode: PremiumMode | 'both';

  constructor(
    readonly setting: ProgrammeSetting,
    private readonly entries: Entries,
  ) {
    const { tariff, lives, survival, columns } = setting;
    this.lives = new Lives(
      range(1, lives).map(() => []),
      statusOf(tariff),
    );
    const { benefits } = contractOf(tariff, { term: 1, paying: 1, lifelong: false, frequency: 1 });
    this.vests = benefits.some(({ vests }) => vests);
    this.states = this.lives.states.filter((state) => this.vests || state < this.lives.early);
    this.members = lives > 1 ? membersOf(lives).map((it) => (time) => at(it.survival, time)) : [survival.alive];
    // A single premium is one yearly instalment.
    const modes = modesOf(columns);
    this.mode = !modes.includes('continuous') ? 'instalments' : modes.length > 1 ? 'both' : 'continuous';
  }

  benefits(perPremium: boolean): Role {
    const of = (setting: ProgrammeSetting, mode: PremiumMode) =>
      benefitsOf(setting, perPremium ? mode : undefined);
    return {
      title: perPremium
        ? words('refunds of premiums of 1', 'возврат единичных взносов')
        : words('benefits', 'выплаты'),
      streams: of(this.setting, this.printedMode).map(({ benefit, kind, derivation }, index) => ({
        title: joined(BENEFIT_NAMES[benefit.kind], derivation.risk.replace(/^\D+/, ' ').trimEnd()),
        printed: derivation.rate,
        value: (setting, mode) => kind.value(benefit, of(setting, mode)[index]?.derivation ?? derivation),
      })),
    };
  }

  instalments(title: Words, share?: Sym): Role {
    const printed = share
      ? this.setting.symbols.value('Y', this.printedMode)
      : instalmentFactor(this.printedMode);
    const value: Stream['value'] = (setting, mode) =>
      divide(instalmentSum(setting, mode, share && at(share, add(k, 1))), setting.payer.radix);
    return { title, streams: [{ title, printed, value }] };
  }

  expenses(title: Words, amounts: ExpenseSymbols): Role {
    const value: Stream['value'] = (setting) => add(...Object.values(fixedExpenses(setting, amounts)).flat());
    return { title, streams: [{ title, printed: this.setting.symbols.value('X', 'single'), value }] };
  }

  /** A column that no document prints, defined when it is first asked for. */
  column(
    home: Formula['home'],
    title: Label,
    state: number,
    body: (self: Sym) => Operand,
    number?: number,
  ): Sym {
    const full = joined(title, this.stateName(state));
    const own = symbol({ base: full.en }, elapsed);
    if (this.entries.has(own.key)) return own;
    const entry: Formula = {
      kind: 'formula',
      symbol: own,
      body: own,
      home,
      title: full,
      unprinted: true,
      number,
    };
    this.entries.set(own.key, entry);
    entry.body = add(body(own));
    return own;
  }

  /** At the start of the year, what a contract in `state` pays in it; with `closing`, what the last year left due. */
  paid({ streams }: Role, state: number, closing = false): Expr {
    const setting = {
      ...this.given(state),
      year: { start: elapsed, vested: state < this.lives.early, closing },
    };
    const possible = multiply(...this.living(state).map((alive) => alive(elapsed)));
    const lead = closing
      ? words('Due at t: ', 'К выплате в момент t: ')
      : words('Year t + 1: ', 'За год t + 1: ');
    return add(
      ...streams.map(({ title, printed, value }) => {
        const source = this.entries.get(printed.key);
        const body = () =>
          cases(
            [when(possible, '=', 0, 0)],
            divide(
              this.byMode((mode) => value(setting, mode)),
              power(v, elapsed),
            ),
          );
        return this.column(
          'reserves',
          joined(lead, title),
          state,
          body,
          source?.kind === 'formula' ? source.derivedIn : undefined,
        );
      }),
    );
  }

  /** The value of that year's payments and of all later ones. */
  ahead(role: Role, state: number): Sym {
    const title = joined(words('Value from t on: ', 'Стоимость с момента t: '), role.title);
    return this.column('reserves', title, state, () => {
      const later = this.states.map((next) => {
        const chance = this.move(state, next, elapsed);
        return chance ? multiply(at(this.ahead(role, next), add(elapsed, 1)), chance) : 0;
      });
      return cases([when(elapsed, '<', reach, add(this.paid(role, state), multiply(v, add(...later))))], 0);
    });
  }

  /** The chance of passing from one state to another in the year that starts at `start`, if there is any. */
  move(from: number, to: number, start: Expr): Expr | undefined {
    const { lives, vests } = this;
    if (from & ~to) return undefined;
    const fails = lives.failed(to) && !lives.failed(from);
    if (!fails && (from ^ to) & lives.early) return undefined;
    const chance = multiply(
      ...this.members.map((alive, life) => {
        if (from & (1 << life)) return 1;
        const who = this.members.length > 1 ? words(` (life ${life + 1})`, ` (${life + 1}-е лицо)`) : '';
        const title = joined(
          words('Chance of living from t to t + 1', 'Вероятность дожить от t до t + 1'),
          who,
        );
        const stays = this.column('reserves', title, 0, () =>
          cases([when(alive(elapsed), '=', 0, 0)], divide(alive(add(elapsed, 1)), alive(elapsed))),
        );
        return to & (1 << life) ? subtract(1, at(stays, start)) : at(stays, start);
      }),
    );
    if (!fails || !vests) return chance;
    return to & lives.early ? cases([when(start, '<', n, chance)], 0) : cases([when(start, '<', n, 0)], chance);
  }

  private get printedMode(): PremiumMode {
    return modesOf(this.setting.columns).at(-1) ?? 'single';
  }

  private byMode(value: (mode: PremiumMode) => Expr): Expr {
    if (this.mode !== 'both') return value(this.mode);
    return cases(
      [when(frequency, '=', FREQUENCIES.indexOf('continuous'), value('continuous'))],
      value('instalments'),
    );
  }

  private living(state: number) {
    return this.members.filter((_, life) => !(state & (1 << life)));
  }

  private stateName(state: number): Label {
    if (state === 0) return '';
    const dead = range(1, this.members.length)
      .filter((life) => state & (1 << (life - 1)))
      .join(', ');
    const who = this.members.length > 1 ? words(` of life ${dead}`, ` лица ${dead}`) : '';
    const time = state & this.lives.early ? words(' within the term', ' в срок страхования') : '';
    return joined(words(', after the death', ', после смерти'), who, time);
  }

  /** The programme's notation for a contract that is in `state` after `elapsed` years. */
  private given(state: number): ProgrammeSetting {
    const { setting, lives, members } = this;
    const since = members.map((alive, life) =>
      state & (1 << life) ? () => constant(0) : (time: Operand) => divide(alive(time), alive(elapsed)),
    );
    const of = (subject: LivingSubject): SurvivalNotation => {
      const { survival } = setting;
      if (members.length === 1 && state === 0) return { ...survival, radix: survival.alive(elapsed) };
      const [followed, status] = followedBy(subject, since, lives.status);
      const alive = (time: Operand) => {
        const chances = followed.map((chance) => chance(time));
        return status === 'first-death' ? multiply(...chances) : anyOf(chances);
      };
      return { ...survival, ...byProbability(alive) };
    };
    return {
      ...setting,
      survival: of('insured'),
      payer: of(setting.tariff.programme.premiumsUntil ?? 'insured'),
      ...(setting.several && { several: { joint: of('first-death'), second: of('second-life') } }),
    };
  }
}
