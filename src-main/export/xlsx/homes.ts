import { modeOf } from '../../benefits/benefit';
import { paymentYears } from '../../benefits/interest-notation';
import { joined } from '../../document/inputs';
import { span } from '../../filing/justification/parts';
import {
  annuitantAge,
  annuitantTable,
  frequency,
  interestBasis,
  INTERESTS,
  mortalityBasis,
  NO_BAND_END,
  reach,
  sexOf,
  variant,
  type Coordinates,
  type Formula,
  type Model,
} from '../../filing/live/model';
import { MODE_TITLES } from '../../filing/programme';
import type { Sym } from '../../formula/expression';
import { g, horizon, m, membersOf, n, x, y } from '../../formula/symbols';
import { SEXES } from '../../mortality/table';
import { itemAt, range, remembered } from '../../numeric/lists';
import { FREQUENCIES } from '../../product/frequencies';
import { LIMITS } from '../../product/limits';
import { FREQUENCY_NAMES, programmeName, SEX_NAMES } from '../../product/names';
import type { Product } from '../../product/schema';
import { words, type Label, type Words } from '../../text/language';
import { numberInBoth } from '../../text/numbers';
import { isLocal, letterOf, PROGRAMME, SEX } from './formulas';
import type { Column, Head, Key, Table } from './slots';

// Where a value stands. Values that depend on the same things share a table, with a row for each set of those things.

/** A symbol or a helper expression that gets cells. */
export interface Subject {
  /** The same for the same values, in any programme. */
  key: string;
  head: Head;
  needs: readonly string[];
  home: Formula['home'] | 'helper';
  /** What its rows run over. */
  index?: Sym | undefined;
}

/** One of the columns of a value that also runs across the year. Together they have a table of their own. */
export interface Lane {
  grid: string;
  order: number;
  head: string;
}

export const AGE = words('Age', 'Возраст');

const NOTES = {
  commutation: words(
    'Mortality as it prices, with every adjustment to the table.',
    'Смертность, используемая в расчете, со всеми поправками к таблице.',
  ),
  workings: words(
    'A row for each policy. Amounts are for the sum insured of the first sheet.',
    'По строке на договор. Суммы рассчитаны на страховую сумму, заданную на первом листе.',
  ),
  reserves: words(
    'A row for each policy and anniversary t. A year’s payments are that year’s term of the printed formula, for a contract in force at t. A value from t on is those payments plus the next row’s value, discounted and weighted by the chance of reaching it.',
    'По строке на договор и годовщину t. Платежи года — соответствующее слагаемое напечатанной формулы для договора, действующего в момент t. Стоимость с момента t — эти платежи плюс стоимость из следующей строки с учетом дисконтирования и вероятности дожития.',
  ),
  helper: words(
    'Terms of sums, and values that many policies share.',
    'Слагаемые сумм и величины, общие для многих договоров.',
  ),
};

const BASES = {
  earned: words('expected basis', 'ожидаемый базис'),
  reserving: words('valuation basis', 'резервный базис'),
  required: words('at the required return', 'по требуемой доходности'),
};

/** Names in formulas, for the letters of a mortality table and of the derived quantities. */
const NAMES: Partial<Record<string, string>> = {
  ...Object.fromEntries([...'qlDNCMRv'].map((letter) => [letter, letter])),
  ...{ d: 'deaths', δ: 'delta', φ: 'phi', ψ: 'psi', ε: 'epsilon', κ: 'kappa', 'i/δ': 'i_over_delta' },
};

/** A place in `Model.bySex`. */
const tableName = (place: number): Words =>
  joined(
    SEX_NAMES[itemAt(SEXES, place % SEXES.length)],
    place < SEXES.length ? '' : words(', annuity', ', рента'),
  );

export class Homes {
  private readonly tables = new Map<string, Table>();
  private readonly columns = new Map<string, Column>();
  private readonly names = new Map<string, number>();
  private readonly keys: Map<string, Key>;

  constructor(private readonly product: Product) {
    const lives = range(1, LIMITS.lives);
    const ofLife = (label: Words, life: number) => (life > 1 ? joined(label, ` ${life}`) : label);
    const key = (symbol: Sym, head: Label, more?: Omit<Key, 'head'>): [string, Key] => [
      symbol.key,
      { head, ...more },
    ];
    this.keys = new Map([
      key(variant, words('Loading', 'Вариант нагрузки'), { width: 16 }),
      ...lives.map((life) =>
        key(sexOf(life - 1), ofLife(words('Sex', 'Пол'), life), {
          width: 11,
          show: tableName,
        }),
      ),
      key(annuitantTable, words('Table', 'Таблица'), { width: 16, show: tableName }),
      key(annuitantAge, words('Age at the annuity’s start', 'Возраст начала ренты')),
      key(x, joined(AGE, ', x')),
      key(y, joined(AGE, ', y')),
      ...membersOf(LIMITS.lives).map(({ age }, life) => key(age, joined(AGE, ` ${life + 1}`))),
      key(frequency, words('Premiums', 'Уплата взносов'), {
        width: 16,
        show: (it) => FREQUENCY_NAMES[itemAt(FREQUENCIES, it)],
      }),
      key(m, words('A year, m', 'Взносов в год, m')),
      key(n, words('Term, n', 'Срок, n')),
      key(g, words('Paying term, g', 'Срок уплаты, g')),
      key(paymentYears, words('Band of interest, up to', 'Группа сроков, до'), {
        show: (it) => (it === NO_BAND_END ? '∞' : numberInBoth(it)),
      }),
      key(horizon, words('Years to ω', 'Лет до ω')),
      key(span, words('Years in force, T', 'Срок действия, T')),
      key(reach, words('Years', 'Лет')),
    ]);
  }

  /** The coordinates and locals that tell a subject's rows apart, before its index. */
  rowKeys({ needs }: Subject, { policy }: Model): string[] {
    if (policy.every((key) => needs.includes(key))) return [...policy, ...needs.filter(isLocal)];
    return [...[...this.keys.keys()].filter((key) => needs.includes(key)), ...needs.filter(isLocal)];
  }

  columnOf(subject: Subject, model: Model, at: Coordinates, lane?: Lane): Column {
    const on = (basis: Sym) => (subject.needs.includes(basis.key) ? at[basis.key] : 0);
    const named = itemAt(INTERESTS, on(interestBasis) || on(mortalityBasis) || 0);
    const basis = named === 'pricing' ? undefined : named;
    const own = subject.needs.includes(PROGRAMME) ? model.programme : undefined;
    const identity = [subject.key, basis, own, model.suffix].join('|');
    const table = this.tableOf(subject, model, at, own, basis, lane && `${identity} ${lane.grid}`);
    return remembered(this.columns, [table?.id, identity, lane?.order].join('|'), () => {
      const head = { ...subject.head, remark: basis && BASES[basis] };
      const [id, name] = [this.columns.size, this.namer(subject, table, at, model.suffix, own, basis)];
      if (!lane) return { id, table, head, ...(name && { nameIn: name }) };
      (table as Table).subject = head;
      return { id, table, head: { title: lane.head }, order: lane.order };
    });
  }

  private namer(
    { head, home, index }: Subject,
    table: Table | undefined,
    at: Coordinates,
    suffix: string,
    own?: number,
    basis?: string,
  ): Column['nameIn'] {
    const plain =
      home !== 'helper' && head.expr?.kind === 'symbol' ? NAMES[head.expr.notation.base] : undefined;
    const ofSex =
      table?.section === 'commutation' &&
      index &&
      head.expr?.kind === 'symbol' &&
      !head.expr.notation.upperRight;
    if (table) {
      const sex = SEXES[at[SEX] ?? 0];
      return plain && ofSex && sex && !basis
        ? (row) => [plain, sex, ...row.slice(1)].join('_') + suffix
        : undefined;
    }
    const stem = [plain ?? 'value', own === undefined ? [] : own + 1, basis ?? []].flat().join('_') + suffix;
    let name: string | undefined;
    const numbered = () => {
      const count = (this.names.get(stem) ?? 0) + 1;
      this.names.set(stem, count);
      return count > 1 || !plain ? `${stem}_${count}` : stem;
    };
    return () => (name ??= numbered());
  }

  private tableOf(
    subject: Subject,
    model: Model,
    at: Coordinates,
    own?: number,
    basis?: string,
    grid?: string,
  ): Table | undefined {
    const { home, index } = subject;
    const keys = this.rowKeys(subject, model);
    if (keys.length === 0 && !index && !grid) return undefined;
    const letter = index?.notation.base;
    const byAge = letter === x.key || letter === y.key;
    const ofMortality =
      own === undefined && !grid && index && keys.join() === (byAge ? [SEX] : [SEX, x.key]).join();
    const section = ofMortality
      ? 'commutation'
      : grid || home === 'helper' || home === 'basis' || (home === 'programme' && index)
        ? 'helper'
        : home === 'programme'
          ? 'workings'
          : 'reserves';
    const sex = ofMortality ? at[SEX] : undefined;
    const mode = section === 'workings' && modeOf(itemAt(FREQUENCIES, at[frequency.key] as number));
    const forProfit = section === 'reserves' && (home === 'profit' || basis !== undefined);
    const id = [
      section,
      own,
      sex,
      mode,
      forProfit,
      keys.map(letterOf),
      index && byAge,
      grid,
      model.suffix,
    ].join('|');
    const table = remembered(this.tables, id, (): Table => {
      const programme = own === undefined ? undefined : programmeName(itemAt(this.product.programmes, own));
      const kind = {
        commutation: byAge ? words('Commutation', 'Коммутация') : words('Survival', 'Дожитие'),
        workings: words('Workings', 'Расчет'),
        reserves: forProfit ? words('Profit workings', 'Расчет прибыли') : words('Reserves', 'Резервы'),
        helper: words('Helpers', 'Вспомогательный'),
      }[section];
      const name =
        sex !== undefined
          ? joined(kind, ', ', tableName(sex), model.suffix.replace('_', ' '))
          : section === 'helper'
            ? kind
            : joined(kind, ` ${(own ?? 0) + 1}`);
      const show = (place: number) => model.variants[place - 1] ?? words('main', 'основной');
      const heads = keys.map((key): Key => ({
        head: letterOf(key),
        ...this.keys.get(key),
        ...(key === variant.key && { show }),
      }));
      const title = joined(
        section === 'helper'
          ? words('Helper columns', 'Вспомогательные величины')
          : sex !== undefined
            ? name
            : kind,
        programme ? joined(': ', programme) : '',
        mode ? joined('. ', MODE_TITLES[mode]) : '',
      );
      return {
        id: this.tables.size,
        section,
        name,
        title,
        note: NOTES[section],
        keys: [...heads, ...(index ? [{ head: byAge ? AGE : '' }] : [])],
      };
    });
    // Columns that run over years share their rows, whatever letter each formula gives the year.
    const last = table.keys.at(-1);
    if (letter && typeof last?.head === 'string' && !last.head.includes(letter))
      last.head += last.head ? `, ${letter}` : letter;
    return table;
  }
}
