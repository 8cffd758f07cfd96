import { improvementFactor } from '../../mortality/improvement';
import { hazard, omegaOf } from '../../mortality/laws';
import type { Mortality } from '../../mortality/model';
import { closeTable, RADIX, type Sex } from '../../mortality/table';
import { itemAt, range, remembered } from '../../numeric/lists';
import { LAW_NAMES, SEX_NAMES } from '../../product/names';
import { words } from '../../text/language';
import { joined, type BasisSheet } from './basis-sheet';
import { address, FORMATS, input, live, product, type Book, type Cell, type Sheet } from './book';

const COLUMNS = ['age', 'q', 'l', 'deaths', 'D', 'N', 'C', 'M', 'entry'] as const;
type Column = (typeof COLUMNS)[number];

/** The commutation columns from one entry age on. Years count from entry. */
export interface LifeColumns {
  /** The years until nobody is left; the columns have one more row, of zeros. */
  length: number;
  at(column: Column, year: number): string;
  run(column: Column, from: number, to: number): string;
}

export const AGE = words('Age', 'Возраст');

/** One sex's mortality: its table as given, and commutation columns with every adjustment. */
export class Lives {
  private readonly table: Sheet;
  private readonly firstTableAge: number;
  private readonly starts = new Map<number, number>();
  /** One set of columns cannot serve a select life, nor an age that a q of 1 leaves nobody to reach. */
  private readonly byEntryAge: boolean;

  constructor(
    private readonly book: Book,
    private readonly sex: Sex,
    private readonly mortality: Mortality,
  ) {
    const { origin, select, firstAge } = mortality;
    this.table = book.sheet(joined(words('Mortality, ', 'Смертность, '), SEX_NAMES[sex]), 'mortality');
    this.firstTableAge = 'law' in origin ? 0 : origin.table.firstAge;
    this.byEntryAge =
      select ||
      mortality
        .life(firstAge)
        .slice(0, -1)
        .some(({ p }) => p === 0);
    this.writeTable();
    if (!this.byEntryAge) this.from(firstAge);
  }

  writeInputs(basis: BasisSheet): void {
    const { factor = 1, selectFactors = [], ageShift = 0 } = this.mortality.adjustments;
    const who = SEX_NAMES[this.sex];
    basis.define(
      `factor_${this.sex}`,
      joined(words('Mortality factor, ', 'Коэффициент к смертности, '), who),
      input(factor),
    );
    selectFactors.forEach((value, year) => {
      const label = words(`Select factor in year ${year + 1}, `, `Коэффициент селекции ${year + 1}-го года, `);
      basis.define(`select_${this.sex}_${year + 1}`, joined(label, who), input(value));
    });
    if (ageShift !== 0)
      basis.note(
        joined(
          words('Years added to the age in the table, ', 'Сдвиг возраста в таблице, лет, '),
          who,
          `: ${ageShift}`,
        ),
      );
  }

  from(entryAge: number): LifeColumns {
    const first = this.byEntryAge ? entryAge : this.mortality.firstAge;
    const sheet = this.commutationSheet();
    const top = remembered(this.starts, first, () => this.writeColumns(sheet, first)) + entryAge - first;
    const length = Math.ceil(this.mortality.omega - entryAge);
    const run = (column: Column, from: number, to: number) =>
      sheet.at(top + from, COLUMNS.indexOf(column), to - from);
    const at = (column: Column, wanted: number) => {
      const year = Math.min(wanted, length);
      const age = this.byEntryAge ? `${entryAge}_${year}` : entryAge + year;
      return this.book.named(`${column}_${this.sex}_${age}`, () => run(column, year, year + 1));
    };
    return { length, at, run };
  }

  private writeTable(): void {
    const {
      table: sheet,
      mortality: { origin },
    } = this;
    sheet.widths.push(12, 24, 24);
    sheet.say(sheet.name, 'title', 3);
    if ('law' in origin) {
      const { law } = origin;
      const note = words(
        ': the force of mortality over each year of age. These are values: the law’s parameters are not inputs here.',
        ': интенсивность смертности, накопленная за год возраста. Это значения: параметры закона здесь не меняются.',
      );
      sheet.say(joined(LAW_NAMES[law.law], note), 'note', 3);
      sheet.heads([AGE, '∫μ']);
      sheet.freeze();
      for (const age of range(0, Math.ceil(omegaOf(law)) - 2))
        sheet.add({ value: age }, input(hazard(law, age, 1), FORMATS.factor));
      return;
    }
    const { name, lx: given } = origin.table;
    const closure = words('The last age has q = 1.', 'В последнем возрасте q = 1.');
    sheet.say(name ? joined(name, '. ', closure) : closure, 'note', 3);
    sheet.heads([AGE, 'qx', 'lx']);
    sheet.freeze();
    const { firstAge, lx, qx } = closeTable(origin.table);
    lx.forEach((alive, index) => {
      const row = sheet.rows.length;
      const [before, here, after] = [address(row - 1, 2), address(row, 2), address(row + 1, 2)];
      const q = given ? live(`(${here}-${after})/${here}`) : input(itemAt(qx, index), FORMATS.factor);
      const l =
        index === 0
          ? { value: RADIX, format: FORMATS.money }
          : live(`${before}*(1-${address(row - 1, 1)})`, FORMATS.money);
      sheet.add(
        { value: firstAge + index },
        index === lx.length - 1 ? { value: 1, format: FORMATS.factor } : q,
        given ? input(alive, FORMATS.money) : l,
      );
    });
  }

  private commutationSheet(): Sheet {
    return this.book.sheet(
      joined(words('Commutation, ', 'Коммутация, '), SEX_NAMES[this.sex]),
      'commutation',
      (sheet) => {
        sheet.widths.push(10, 13, 16, 14, 16, 18, 14, 16, 14);
        sheet.say(
          joined(words('Commutation columns, ', 'Коммутационные числа, '), SEX_NAMES[this.sex]),
          'title',
          8,
        );
        const select = words(
          ` Each entry age has its own columns: D_${this.sex}_40_5 is D five years after entry at 40.`,
          ` Для каждого возраста вступления числа свои: D_${this.sex}_40_5 — это D через пять лет после вступления в 40 лет.`,
        );
        const note = words(
          'q includes every adjustment to the table.',
          'Вероятности q учитывают все поправки к таблице.',
        );
        sheet.say(joined(note, this.byEntryAge ? select : ''), 'note', 8);
        const entry = this.byEntryAge ? [words('Entry age', 'Возраст вступления')] : [];
        sheet.heads([AGE, 'qx', 'lx', 'dx', 'Dx', 'Nx', 'Cx', 'Mx', ...entry]);
        sheet.freeze();
      },
    );
  }

  private inTable(age: number, column: number): string {
    return this.table.at(this.table.frozen.rows + age - this.firstTableAge, column);
  }

  private deathRate(entryAge: number, year: number): string {
    const { origin, adjustments } = this.mortality;
    const { ageShift = 0, selectFactors = [], improvement } = adjustments;
    const entry = entryAge + ageShift;
    const factors = [
      `factor_${this.sex}`,
      year < selectFactors.length ? `select_${this.sex}_${year + 1}` : '1',
      String(improvement ? improvementFactor(improvement, entry + year, year) : 1),
    ];
    if ('law' in origin) return `1-EXP(-${product(...factors, this.inTable(entry + year, 1))})`;
    const { select } = origin.table;
    const selected = select?.qx[entry - select.firstAge]?.[year];
    return `MIN(1,${product(...factors, String(selected ?? this.inTable(entry + year, 1)))})`;
  }

  /** The table's own survivors where it has that age, so that unadjusted columns repeat it. */
  private radix(entryAge: number): Cell {
    const age = entryAge + (this.mortality.adjustments.ageShift ?? 0);
    const own = !this.byEntryAge && 'table' in this.mortality.origin;
    return own ? live(this.inTable(age, 2), FORMATS.count) : { value: RADIX, format: FORMATS.count };
  }

  private writeColumns(sheet: Sheet, entryAge: number): number {
    const [top, length] = [sheet.rows.length, Math.ceil(this.mortality.omega - entryAge)];
    const count = (formula: string) => live(formula, FORMATS.count);
    for (const year of range(0, length)) {
      const at = (column: Column, step = 0) => address(top + year + step, COLUMNS.indexOf(column));
      const tail = (of: Column, sums: Column) => count(year < length ? `${at(of)}+${at(sums, 1)}` : at(of));
      sheet.add(
        { value: entryAge + year },
        year < length - 1 ? live(this.deathRate(entryAge, year)) : { value: 1, format: FORMATS.factor },
        year === 0 ? this.radix(entryAge) : count(`${at('l', -1)}-${at('deaths', -1)}`),
        count(`${at('l')}*${at('q')}`),
        count(`${at('l')}*v^${at('age')}`),
        tail('D', 'N'),
        count(`${at('deaths')}*v^(${at('age')}+1)`),
        tail('C', 'M'),
        ...(this.byEntryAge ? [{ value: entryAge }] : []),
      );
    }
    return top;
  }
}
