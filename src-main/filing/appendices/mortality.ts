import { C, D, M, N, R } from '../../benefits/commutation-symbols';
import { joined } from '../../document/inputs';
import { rich, type Part } from '../../document/rich';
import type { Writer } from '../../document/writer';
import { i, ofAge, x } from '../../formula/symbols';
import { commutationColumns, deathsFrom } from '../../mortality/commutation';
import type { ImprovementScale } from '../../mortality/improvement';
import type { Mortality } from '../../mortality/model';
import {
  closeTable,
  survivorsFrom,
  type MortalityTable,
  type SelectRates,
  type Sex,
} from '../../mortality/table';
import { itemAt, range } from '../../numeric/lists';
import { SEX_NAMES } from '../../product/names';
import { capitalised, inBoth, words, type Label } from '../../text/language';
import { percentInBoth } from '../../text/numbers';
import type { WrittenBasis } from '../basis';
import { commutationKeys } from '../basis/commutation';
import { ofSex } from '../basis/mortality';
import type { MortalityBasis, MortalityStyle } from '../basis/style';
import { isPlain, tabled } from '../basis/table-formulas';
import { exactDecimals, writeAgeTable, type AgeColumn } from './age-columns';

const MOST_DECIMALS = { l: 4, q: 10 };

const columnOf = (heads: Part[], base: 'l' | 'q', firstAge: number, values: number[]): AgeColumn => ({
  heads,
  firstAge,
  values,
  decimals: exactDecimals(values, MOST_DECIMALS[base]),
});

/** The survivors that price, where one column serves every entry age. */
function pricingSurvivors(mortality: Mortality, style: MortalityStyle): number[] {
  const { origin, firstAge } = mortality;
  const plain = 'table' in origin && isPlain(mortality, style);
  return plain ? closeTable(origin.table).lx : survivorsFrom(mortality.life(firstAge).map(({ q }) => q));
}

function mortalityColumns(writer: Writer, sex: Sex, mortality: Mortality, style: MortalityStyle): AgeColumn[] {
  const { language } = writer;
  const { origin, firstAge } = mortality;
  const group = inBoth((it) => capitalised(SEX_NAMES[sex][it]));
  const closedColumn = (head: Part, base: 'l' | 'q', table: MortalityTable) =>
    columnOf([group, head], base, table.firstAge, closeTable(table)[`${base}x`]);
  const survivors = () => columnOf([group, ofAge('l')], 'l', firstAge, pricingSurvivors(mortality, style));
  if ('law' in origin) return mortality.select ? [] : [survivors()];
  if (isPlain(mortality, style)) return [survivors()];
  const { blend, table } = origin;
  const blended = blend?.atAge === undefined ? 'q' : 'l';
  return [
    ...(blend
      ? (['male', 'female'] as const).map((part) =>
          closedColumn(ofSex(blended, part, language), blended, blend[part]),
        )
      : []),
    ...(table.lx && !blend ? [closedColumn(tabled('l', language), 'l', table)] : []),
    closedColumn(tabled('q', language), 'q', table),
    ...(style.select ? [] : [survivors()]),
  ];
}

/** A row for each age and a column for each year: select rates, or an improvement scale. */
function gridColumns(
  firstAge: number,
  rows: number[][],
  heads: (index: number) => Part[],
  most: number,
): AgeColumn[] {
  const decimals = exactDecimals(rows.flat(), most);
  return range(0, Math.max(...rows.map((row) => row.length)) - 1).map((index) => ({
    heads: heads(index),
    firstAge,
    values: rows.map((row) => row[index]),
    decimals,
  }));
}

function writeSelectRates(writer: Writer, sex: Sex, { firstAge, qx }: SelectRates): void {
  const heads = (index: number) => [words('Policy year', 'Год страхования'), index + 1];
  writeAgeTable(
    writer,
    words(
      rich`Select probabilities of death, ${SEX_NAMES[sex]}`,
      rich`Селективные вероятности смерти, ${SEX_NAMES[sex]}`,
    ),
    words('By entry age.', 'По возрасту вступления в страхование.'),
    gridColumns(firstAge, qx, heads, MOST_DECIMALS.q),
  );
}

function writeScale(
  writer: Writer,
  sex: Sex,
  { firstAge, firstYear, rates }: ImprovementScale,
  baseYear: number,
): void {
  const skipped =
    firstYear === undefined ? 0 : Math.max(0, Math.min(baseYear + 1 - firstYear, itemAt(rates, 0).length - 1));
  const heads = (index: number) => [
    firstYear === undefined ? words('Fall', 'Снижение') : String(firstYear + skipped + index),
  ];
  writeAgeTable(
    writer,
    words(
      rich`Mortality improvement scale, ${SEX_NAMES[sex]}`,
      rich`Шкала снижения смертности, ${SEX_NAMES[sex]}`,
    ),
    words('The fall in a year, as a fraction of one.', 'Снижение за год, в долях единицы.'),
    gridColumns(
      firstAge,
      rates.map((row) => row.slice(skipped)),
      heads,
      6,
    ),
  );
}

export function writeMortalityAppendix(
  writer: Writer,
  { mortality: models }: MortalityBasis,
  style: MortalityStyle,
  whose: Label,
): void {
  const columns = [...models].flatMap(([sex, mortality]) => mortalityColumns(writer, sex, mortality, style));
  const scales = [...models.values()].some(({ adjustments }) => adjustments.improvement?.scale);
  if (columns.length === 0 && !scales) return;
  writer.appendix(joined(words('Mortality table', 'Таблица смертности'), whose));
  if (columns.length > 0) {
    const onlySurvivors = [...models.values()].every((it) => 'law' in it.origin || isPlain(it, style));
    const priced = style.select
      ? ''
      : words(rich` Pricing uses ${ofAge('l')}.`, rich` В расчете используются числа ${ofAge('l')}.`);
    const shifted = [...models.values()].some(({ adjustments }) => adjustments.ageShift);
    const note = onlySurvivors
      ? words(
          rich`${ofAge('l')} is the number of survivors to age ${x}.`,
          rich`Число ${ofAge('l')} лиц, доживающих до возраста ${x}.`,
        )
      : words(
          rich`The superscript “tab” marks the source table, ${shifted ? 'at its own ages and ' : ''}before adjustments.${priced}`,
          rich`Индексом «таб» отмечены значения исходной таблицы до ${shifted ? 'сдвига возраста и других поправок' : 'применения поправок'}.${priced}`,
        );
    writeAgeTable(writer, words('Mortality table', 'Таблица смертности'), note, columns);
  }
  for (const [sex, { origin, adjustments }] of models) {
    if ('table' in origin && origin.table.select) writeSelectRates(writer, sex, origin.table.select);
    const { improvement } = adjustments;
    if (improvement?.scale) writeScale(writer, sex, improvement.scale, improvement.baseYear);
  }
}

/** Enough decimals to keep about eight digits at the ages where policies are sold. */
function workingDecimals(values: readonly number[]): number {
  const typical = itemAt(values, Math.floor(values.length * 0.45));
  return typical > 0 ? Math.max(0, Math.min(10, 7 - Math.floor(Math.log10(typical)))) : 4;
}

export function writeCommutationAppendix(writer: Writer, { pricing, style }: WrittenBasis, whose: Label): void {
  const { mortality: models, interest } = pricing.basis;
  const keys = commutationKeys(pricing, style);
  if (!keys.has(D.key) || typeof interest !== 'number') return;
  writer.appendix(joined(words('Commutation columns', 'Коммутационные числа'), whose));
  for (const [sex, mortality] of models) {
    if (!('table' in mortality.origin)) continue;
    const { firstAge } = mortality;
    const lx = pricingSurvivors(mortality, style);
    const values = commutationColumns(firstAge, lx, interest);
    const counts = exactDecimals(lx, 2);
    writeAgeTable(
      writer,
      words(rich`Commutation columns, ${SEX_NAMES[sex]}`, rich`Коммутационные числа, ${SEX_NAMES[sex]}`),
      words(
        rich`At interest ${i} = ${percentInBoth(interest)}.`,
        rich`При норме доходности ${i} = ${percentInBoth(interest)}.`,
      ),
      [
        { heads: [ofAge('l')], firstAge, values: lx, decimals: counts },
        { heads: [ofAge('d')], firstAge, values: deathsFrom(lx), decimals: counts },
        ...(
          [
            [D, values.D],
            [N, values.N],
            [C, values.C],
            [M, values.M],
            [R, values.R],
          ] as const
        )
          .filter(([{ key }]) => keys.has(key))
          .map(([head, column]) => ({
            heads: [head],
            firstAge,
            values: column,
            decimals: workingDecimals(column),
          })),
      ],
    );
  }
}
