import { columnAfter } from '../../benefits/survival-notation';
import { joined } from '../../document/inputs';
import { rich, type Part } from '../../document/rich';
import type { Scope, Writer } from '../../document/writer';
import { add, at, divide, multiply, subtract, symbol, type Sym } from '../../formula/expression';
import { k, ofAge, ofDuration, omega, x } from '../../formula/symbols';
import { closedL, closedQ, type Blend } from '../../mortality/blend';
import type { Mortality } from '../../mortality/model';
import { closeTable, RADIX, type MortalityTable, type Sex } from '../../mortality/table';
import { SEX_NAMES } from '../../product/names';
import { hasFileName } from '../../product/table-facts';
import { years, yearsGenitive } from '../../text/grammar';
import { labelIn, words, type Language, type Words } from '../../text/language';
import { percentInBoth } from '../../text/numbers';
import { stateAdjustments } from './adjustments';
import { writeLaw } from './law-formulas';
import type { MortalityBasis, MortalityStyle } from './style';
import { defineSurvival, defineSurvivors, tabled } from './table-formulas';

export const FOR_WHOM: Record<Sex, Words> = {
  male: words('men', 'мужчин'),
  female: words('women', 'женщин'),
  unisex: words('both sexes', 'лиц обоего пола'),
};

export const ofSex = (base: string, sex: 'male' | 'female', language: Language): Sym =>
  ofAge(base, (sex === 'male' ? words('m', 'м') : words('f', 'ж'))[language]);

const sentence = (text: string): string => text.trim().replace(/(?<![.!?])$/, '.');

function stateSource(writer: Writer, who: Part, table: MortalityTable): void {
  const { language } = writer;
  const { firstAge, omega: limit } = closeTable(table);
  const name = table.name ? labelIn(table.name, language) : '';
  const which = hasFileName(table)
    ? words(rich`a table that was read from a file`, rich`таблица, прочитанная из файла`)
    : name
      ? words(rich`the table “${name}”`, rich`таблица «${name}»`)
      : words(rich`a table given with the product`, rich`таблица, заданная в составе продукта`);
  const facts = [
    ...(table.origin ? [writer.pick('Source: ', 'Источник: ') + labelIn(table.origin, language)] : []),
    ...(table.notes ?? []).map((note) => labelIn(note, language)),
  ].map(sentence);
  const repeated = facts.length > 0 && writer.saidIn(`table ${facts.join(' ')}`) !== undefined;
  const same = repeated
    ? words(
        ' What is said above of the source applies to this table too.',
        ' Сказанное выше об источнике относится и к этой таблице.',
      )
    : '';
  writer.say(
    rich`For ${who}, ${which} is used. It covers ages ${firstAge} to ${limit - 1} and is closed at its last age: the
    probability of death at ${limit - 1} is taken as 1.${same}`,
    rich`Для ${who} используется ${which}. Она охватывает возрасты от ${firstAge} до ${yearsGenitive(limit - 1)} и
    замкнута на последнем из них: вероятность смерти в возрасте ${years(limit - 1)} принята равной 1.${same}`,
  );
  if (facts.length > 0 && !repeated) writer.say(facts.join(' '));
}

function writeBlend(writer: Writer, who: Part, own: Sex, blend: Blend): void {
  const { language } = writer;
  const { maleShare, atAge } = blend;
  const share = symbol('w');
  const base = atAge === undefined ? 'q' : 'l';
  const [male, female] = (['male', 'female'] as const).map((sex) => {
    stateSource(
      writer,
      words(`${FOR_WHOM[sex].en} in the blend`, `${FOR_WHOM[sex].ru} в составе смешанной таблицы`),
      blend[sex],
    );
    const [closed, column] = [closeTable(blend[sex]), ofSex(base, sex, language)];
    const label = joined(SEX_NAMES[sex], words(' in the blend', ' (смесь)'));
    writer.given(column, (age = 0) => (base === 'q' ? closedQ : closedL)(closed, age), {
      table: blend[sex],
      label,
      column: base,
    });
    return atAge === undefined ? column : divide(column, at(column, atAge));
  }) as [Sym, Sym];
  writer.given(share, maleShare, {
    name: `male_share_${own}`,
    label: words('The share of men in the blend, w', 'Доля мужчин в смешанной таблице, w'),
    unit: 'share',
  });
  const mixed = add(multiply(share, male), multiply(subtract(1, share), female));
  const where =
    atAge === undefined
      ? words('at every age', 'в каждом возрасте')
      : words(`at age ${atAge}`, `в возрасте ${years(atAge).ru}`);
  writer.say(
    rich`For ${who}, the two tables are blended, with men making up ${share} = ${percentInBoth(maleShare)} ${where}:`,
    rich`Для ${who} эти две таблицы смешиваются; доля мужчин ${where} составляет ${share} = ${percentInBoth(maleShare)}:`,
  );
  const [q, l] = [tabled('q', language), tabled('l', language)];
  writer.equationList(
    atAge === undefined
      ? [[q, mixed]]
      : [
          [l, mixed],
          [q, subtract(1, divide(at(l, add(x, 1)), l))],
        ],
  );
}

function writeSex(
  writer: Writer,
  who: Part,
  sex: Sex,
  mortality: Mortality,
  basis: MortalityBasis,
  style: MortalityStyle,
): void {
  const { origin } = mortality;
  writer.given(omega, mortality.omega);
  if ('law' in origin) {
    writeLaw(writer, who, sex, origin.law, mortality);
    return;
  }
  if (origin.blend) writeBlend(writer, who, sex, origin.blend);
  else stateSource(writer, who, origin.table);
  stateAdjustments(writer, mortality.adjustments, words('the probability of death', 'вероятность смерти'));
  defineSurvivors(writer, sex, origin.table, mortality, style);
  if (style.probabilities) defineSurvival(writer, basis.fractionalAges, mortality, style);
}

function defineDeaths(writer: Writer, style: MortalityStyle): void {
  if (!style.select) {
    const l = ofAge('l');
    writer.say(
      rich`A mortality table gives the number ${l} of people who survive to age ${x}; it is zero at the limiting age ${omega}
      and beyond. The number who die between ages ${x} and ${add(x, 1)} is`,
      rich`Таблица смертности задает число ${l} лиц, доживающих до возраста ${x}; начиная с предельного возраста ${omega}
      оно равно нулю. Число умирающих в возрасте от ${x} до ${add(x, 1)} лет равно`,
    );
    writer.equation(ofAge('d'), subtract(l, at(l, add(x, 1))));
    return;
  }
  const [l, entrants] = [ofDuration('l'), columnAfter('l', true, 0)];
  writer.given(entrants, RADIX);
  writer.say(
    rich`Mortality depends on the entry age, which is written in square brackets. Of ${entrants} = ${RADIX} people who
    enter at age ${x}, ${l} are alive ${k} years later, and the number who die in the next year is`,
    rich`Смертность зависит от возраста вступления, который указывается в квадратных скобках. Из ${entrants} = ${RADIX}
    лиц, застрахованных в возрасте ${x}, через ${k} лет остаются в живых ${l} человек, а число умирающих в течение следующего года равно`,
  );
  writer.equation(ofDuration('d'), subtract(l, at(l, add(k, 1))));
}

export function writeMortality(
  writer: Writer,
  basis: MortalityBasis,
  style: MortalityStyle,
  who: (sex: Sex) => Part = (sex) => FOR_WHOM[sex],
): Map<Sex, Scope> {
  if ([...basis.mortality.values()].some(({ origin }) => 'table' in origin)) defineDeaths(writer, style);
  return new Map(
    [...basis.mortality].map(([sex, mortality]) => [
      sex,
      writer.scoped(() => writeSex(writer, who(sex), sex, mortality, basis, style)).scope,
    ]),
  );
}
