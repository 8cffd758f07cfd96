import type { PremiumMode } from '../../benefits/benefit';
import { annuitantSurvival } from '../../benefits/interest-notation';
import { paymentsOfYear } from '../../benefits/periodic-payments';
import { byProbability, type SurvivalNotation } from '../../benefits/survival-notation';
import { joined } from '../../document/inputs';
import {
  add,
  at,
  cases,
  constant,
  divide,
  multiply,
  subtract,
  symbol,
  when,
  type Expr,
  type Operand,
  type Sym,
} from '../../formula/expression';
import { g, k, membersOf, n, t, v } from '../../formula/symbols';
import { itemAt, range } from '../../numeric/lists';
import { contractOf, payerOf } from '../../pricing/contract';
import { FREQUENCIES } from '../../product/frequencies';
import { benefitName } from '../../product/names';
import { placeOfRisk, riskOfBenefit } from '../../product/risk-use';
import { words, type Label, type Words } from '../../text/language';
import type { LivingSubject } from '../../valuation/flow';
import { Lives } from '../../valuation/lives';
import { followedBy, NO_EVENTS } from '../../valuation/status';
import type { ExpenseSymbols } from '../basis/loading';
import { benefitsOf } from '../programme/benefits';
import { fixedExpenses } from '../programme/expenses';
import { instalmentSum, premiumDates } from '../programme/instalments';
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
  /** The bit of the one event on which it depends, or 0. */
  event: number;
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
    const { status = 'first-death' } = tariff.programme;
    const events = new Map(tariff.use.events.map((risk) => [risk, []]));
    this.lives = new Lives({ members: range(1, lives).map(() => []), status, events });
    const { benefits } = contractOf(tariff, { term: 1, paying: 1, lifelong: false, frequency: 1 });
    this.vests = benefits.some(({ vests }) => vests);
    this.states = this.lives.states.filter((state) => this.vests || !(state & this.lives.early));
    this.members =
      lives > 1 && status !== 'payer'
        ? membersOf(lives).map((it) => (time) => at(it.survival, time))
        : [survival, setting.several?.second ?? []].flat().map(
            ({ alive }) =>
              (time) =>
                tariff.basis.inPayment?.mortality
                  ? cases(
                      [when(time, '≤', n, alive(time))],
                      multiply(alive(n), at(annuitantSurvival, subtract(time, n))),
                    )
                  : alive(time),
          );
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
        title: joined(
          benefitName(benefit, this.setting.basis.risks),
          benefit.kind === 'event' ? ` (${derivation.risk})` : derivation.risk.replace(/^\D+/, ' ').trimEnd(),
        ),
        event: this.lives.bitOf(placeOfRisk(this.setting.basis.risks, riskOfBenefit(benefit))),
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
    return {
      title,
      streams: [{ title, printed, event: this.lives.bitOf(payerOf(this.setting.tariff)), value }],
    };
  }

  expenses(title: Words, amounts: ExpenseSymbols): Role {
    const value: Stream['value'] = (setting) => add(...Object.values(fixedExpenses(setting, amounts)).flat());
    return { title, streams: [{ title, printed: this.setting.symbols.value('X', 'single'), event: 0, value }] };
  }

  /** From any time to issue, also once an annuity's own interest has taken over. */
  discount(time: Operand): Expr {
    const { interest, annuityInterest: own } = this.setting;
    const after = own && multiply(interest.discount(n), own.discount(subtract(time, n)));
    return after ? cases([when(time, '≤', n, interest.discount(time))], after) : interest.discount(time);
  }

  /** How many instalments fall in the year that starts at `start`, before `end`; of continuous premiums, how much of that year. */
  instalmentsIn(start: Operand, end: Operand): Expr {
    return this.byMode((mode) =>
      paymentsOfYear({ ...premiumDates(this.setting, mode), broken: true }, start, end),
    );
  }

  /** What a contract in `state` pays at the very start of the year, for a first instalment of 1. */
  instalmentDue(state: number): Operand {
    const payer = payerOf(this.setting.tariff);
    if (state & (payer === 'first-death' ? this.lives.early - 1 : this.lives.bitOf(payer))) return 0;
    const due = cases([when(elapsed, '<', g, this.setting.growth(elapsed))], 0);
    return this.byMode((mode) => (mode === 'continuous' ? constant(0) : due));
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
  paid({ streams }: Role, whole: number, closing = false): Expr {
    const lead = closing
      ? words('Due at t: ', 'К выплате в момент t: ')
      : words('Year t + 1: ', 'За год t + 1: ');
    return add(
      ...streams.map(({ title, printed, event, value }) => {
        const [state, source] = [this.only(whole, event), this.entries.get(printed.key)];
        const body = () => {
          const year = { start: elapsed, vested: !(state & this.lives.early), closing };
          const setting = { ...this.given(state), year };
          const spared = [...this.lives.events.keys()].filter(
            (risk) => this.lives.bitOf(risk) & event & ~state && !this.lives.failed(state),
          );
          const tables = [...this.living(state), ...spared.map((risk) => this.setting.until(risk).alive)];
          const possible = multiply(...tables.map((alive) => alive(elapsed)));
          const worth = this.byMode((mode) => value(setting, mode));
          return cases([when(possible, '=', 0, 0)], divide(worth, this.discount(elapsed)));
        };
        const number = source?.kind === 'formula' ? source.derivedIn : undefined;
        return this.column('reserves', joined(lead, title), state, body, number);
      }),
    );
  }

  /** The value of that year's payments and of all later ones. Those that depend on different events are valued apart. */
  ahead(role: Role, whole: number): Sym {
    const title = joined(words('Value from t on: ', 'Стоимость с момента t: '), role.title);
    const [event = 0, ...others] = new Set(role.streams.map((it) => it.event));
    if (others.length > 0) {
      const parts = [event, ...others].map((bit): Role => {
        const streams = role.streams.filter((it) => it.event === bit);
        return {
          title: bit
            ? itemAt(streams, 0).title
            : joined(role.title, words(', apart from first events', ' без однократных рисков')),
          streams,
        };
      });
      return this.column('reserves', title, whole, () => add(...parts.map((part) => this.ahead(part, whole))));
    }
    const [state, { interest, annuityInterest }] = [this.only(whole, event), this.setting];
    const yearsDiscount =
      interest.byYear || annuityInterest ? divide(this.discount(add(elapsed, 1)), this.discount(elapsed)) : v;
    return this.column('reserves', title, state, () => {
      const later = this.states.map((next) => {
        const chance = next === this.only(next, event) && this.move(state, next, elapsed, event);
        return chance ? multiply(at(this.ahead(role, next), add(elapsed, 1)), chance) : 0;
      });
      return cases(
        [when(elapsed, '<', reach, add(this.paid(role, state), multiply(yearsDiscount, add(...later))))],
        0,
      );
    });
  }

  /**
   * The chance of passing from one state to another in the year that starts at `start`, if there is any.
   * Only the events among the bits `followed` count.
   */
  move(from: number, to: number, start: Expr, followed = -1): Expr | undefined {
    const { lives, vests, setting } = this;
    const fails = lives.failed(to) && !lives.failed(from);
    if ((fails ? this.only(from, 0) : from) & ~to) return undefined;
    if (!fails && (from ^ to) & lives.early) return undefined;
    const staying = (who: Label, alive: (time: Operand) => Expr) => {
      const title = joined(words('Chance of living from t to t + 1', 'Вероятность дожить от t до t + 1'), who);
      return this.column('reserves', title, 0, () =>
        cases([when(alive(elapsed), '=', 0, 0)], divide(alive(add(elapsed, 1)), alive(elapsed))),
      );
    };
    const stays = (life: number) =>
      staying(
        this.members.length > 1 ? words(` (life ${life + 1})`, ` (${life + 1}-е лицо)`) : '',
        itemAt(this.members, life),
      );
    const spared = (risk: number) => {
      const name = ` (${itemAt(setting.exits.indices, risk)})`;
      const title = joined(
        words(
          'Chance of no event, for one who lives to t + 1',
          'Вероятность избежать случая при дожитии до t + 1',
        ),
        name,
      );
      return this.column('reserves', title, 0, () =>
        cases(
          [when(stays(0), '=', 0, 0)],
          divide(
            staying(joined(words(' without the event', ' без случая'), name), setting.until(risk).alive),
            stays(0),
          ),
        ),
      );
    };
    const either = (bit: number, kept: () => Sym) =>
      from & bit ? 1 : to & bit ? subtract(1, at(kept(), start)) : at(kept(), start);
    const events = lives.failed(to)
      ? []
      : setting.tariff.use.events.filter((risk) => lives.bitOf(risk) & followed);
    const chance = multiply(
      ...this.members.map((_, life) => either(1 << life, () => stays(life))),
      ...events.map((risk) => either(lives.bitOf(risk), () => spared(risk))),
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

  /** The state without any event but this one. */
  private only(state: number, event: number): number {
    return state & ((2 * this.lives.early - 1) | event);
  }

  private living(state: number) {
    return this.members.filter((_, life) => !(state & (1 << life)));
  }

  private stateName(state: number): Label {
    const { use } = this.setting.tariff;
    const events = use.events
      .filter((risk) => state & this.lives.bitOf(risk))
      .map((risk) => this.setting.exits.indices[risk]);
    const after = events.length > 0 ? joined(words(', after ', ', после случая '), events.join(', ')) : '';
    if (this.only(state, 0) === 0) return after;
    const dead = range(1, this.members.length)
      .filter((life) => state & (1 << (life - 1)))
      .join(', ');
    const who = this.members.length > 1 ? words(` of life ${dead}`, ` лица ${dead}`) : '';
    const time = state & this.lives.early ? words(' within the term', ' в срок страхования') : '';
    return joined(words(', after the death', ', после смерти'), who, time, after);
  }

  /** The programme's notation for a contract that is in `state` after `elapsed` years. */
  private given(state: number): ProgrammeSetting {
    const { setting, lives, members } = this;
    const since = members.map((alive, life) =>
      state & (1 << life) ? () => constant(0) : (time: Operand) => divide(alive(time), alive(elapsed)),
    );
    const of = (subject: LivingSubject): SurvivalNotation => {
      const bit = lives.bitOf(subject);
      const survival = bit ? setting.until(subject as number) : setting.survival;
      if (state & bit) return { ...survival, ...byProbability(() => constant(0)) };
      if ((bit || members.length === 1) && !(state & 1))
        return { ...survival, radix: (bit ? survival.alive : itemAt(members, 0))(elapsed) };
      const [followed, status] = followedBy(subject, {
        members: since,
        status: lives.status,
        events: NO_EVENTS,
      });
      const alive = (time: Operand) => {
        const chances = followed.map((chance) => chance(time));
        return status === 'first-death' ? multiply(...chances) : anyOf(chances);
      };
      return { ...survival, ...byProbability(alive) };
    };
    return {
      ...setting,
      survival: of('insured'),
      until: of,
      payer: of(payerOf(setting.tariff)),
      ...(setting.several && { several: { joint: of('first-death'), second: of('second-life') } }),
    };
  }
}
