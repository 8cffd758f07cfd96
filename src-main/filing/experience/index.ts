// The study behind each table that was made from the insurer's own experience.

import { rich } from '../../document/rich';
import { Writer } from '../../document/writer';
import { agesIn, ratesOf, type StudyRates } from '../../experience/rates';
import { at, divide, exp, negate, subtract } from '../../formula/expression';
import { x } from '../../formula/symbols';
import type { Study } from '../../mortality/study';
import { closeTable } from '../../mortality/table';
import { itemAt, lastOf, range, sumOf } from '../../numeric/lists';
import type { Product } from '../../product/schema';
import { studiesOf, type StudiedTable } from '../../product/studies';
import { canonical } from '../../text/canonical';
import { dateText, yearsGenitive } from '../../text/grammar';
import { inBoth, labelIn, words, type Language } from '../../text/language';
import { fixed } from '../../text/numbers';
import { within } from '../../text/problem';
import type { PlainClaim } from '../check';
import { writeMethod } from './method';
import { writeBands, writeChart, writeTests, type Subject } from './results';
import { studySymbols } from './symbols';

function writeOpening(writer: Writer, fromPolicies: boolean): void {
  const { exposure, events, crude } = studySymbols(writer.language);
  const days = fromPolicies
    ? words(
        ' Each day on which a policy was in force within the period adds to the exposure its share of that year of age. An event counts at the age on its day.',
        ' Каждый день действия договора в пределах периода наблюдения добавляет к экспозиции соответствующую долю года жизни. Событие относится к возрасту на день его наступления.',
      )
    : '';
  writer.say(
    rich`Ages are those at the last birthday.${days} With the force constant within each year of age, the crude rate is`,
    rich`Возраст определяется числом полных лет.${days} При постоянной внутри года жизни интенсивности наблюдаемая частота равна`,
  );
  writer.equation(
    crude,
    subtract(1, exp(negate(divide(events, exposure)))),
    [events, rich`the number of events at age ${x}`, rich`число событий в возрасте ${x}`],
    [
      exposure,
      'the exposure: the years lived at that age under observation',
      'экспозиция — число лет, прожитых в этом возрасте под наблюдением',
    ],
  );
}

function writeData(writer: Writer, { study, risk }: Subject): void {
  const { period, records, firstAge } = study;
  const symbols = studySymbols(writer.language);
  writer.given(symbols.exposure, (age = 0) => itemAt(study.exposure, age - firstAge));
  writer.given(symbols.events, (age = 0) => itemAt(study.events, age - firstAge));
  const shown = (value: number, decimals = 0) => fixed(value, decimals, writer.language);
  const [lived, count, oldest] = [
    sumOf(study.exposure, (it) => it),
    sumOf(study.events, (it) => it),
    lastOf(agesIn(study)),
  ];
  const [from, to] = [period?.from, period?.to].map((date = '') => inBoth((it) => date && dateText(date, it)));
  const source = period
    ? words(
        rich`The insurer’s policies were observed from ${from ?? ''} to ${to ?? ''}.`,
        rich`Договоры страховщика наблюдались с ${from ?? ''} по ${to ?? ''}.`,
      )
    : words(
        'The data is events and exposures by age, as supplied to the study.',
        'Исходными данными служат готовые числа событий и экспозиция по возрастам.',
      );
  const left = records?.rejected
    ? words(
        rich`; records left out as faulty: ${shown(records.rejected)}`,
        rich`; исключено ошибочных записей: ${shown(records.rejected)}`,
      )
    : '';
  const policies = records
    ? words(
        rich` Policies observed, of all sexes and ages: ${shown(records.policies)}${left}.`,
        rich` Договоров под наблюдением (по всем полам и возрастам): ${shown(records.policies)}${left}.`,
      )
    : '';
  const what = risk ? words('events', 'событий') : words('deaths', 'смертей');
  const number = shown(count, Number.isInteger(count) ? 0 : 1);
  writer.say(
    rich`${source}${policies} At ages ${firstAge} to ${oldest} this table rests on ${shown(lived, 1)} years of exposure and ${number} ${what} (Table ${writer.nextTable}, Figure ${writer.nextFigure}).`,
    rich`${source}${policies} Для этой таблицы в возрастах от ${firstAge} до ${yearsGenitive(oldest)} экспозиция составила ${shown(lived, 1)} человеко-года, число ${what} — ${number} (таблица ${writer.nextTable}, рисунок ${writer.nextFigure}).`,
  );
}

/** A table may be edited after its study. The study must not then be taken for all of its origin. */
function writeDepartures(writer: Writer, { table, risk }: StudiedTable, rates: StudyRates): void {
  const qx = table.qx ?? (risk ? [] : closeTable(table).qx);
  const ages = qx.flatMap((q, row) => {
    const age = table.firstAge + row;
    return Math.abs(q - (rates.qx[age - rates.firstAge] ?? NaN)) <= 1e-9 ? [] : age;
  });
  if (ages.length === 0) return;
  const where = ages.length > 8 ? `${itemAt(ages, 0)}–${lastOf(ages)}` : ages.join(', ');
  writer.say(
    rich`The table that prices was changed after the study, and differs from these rates at ages ${where}.`,
    rich`Таблица, принятая в расчете, была изменена после исследования и отличается от этих значений в возрастах ${where}.`,
  );
}

function writeStudy(writer: Writer, studied: StudiedTable): PlainClaim[] {
  const { path, table, risk } = studied;
  const rates = within([...path, 'study'], () => ratesOf(table.study));
  const subject = {
    study: table.study,
    rates,
    risk,
    name: table.name ?? words('A table without a title', 'Таблица без названия'),
  };
  const place = labelIn(subject.name, writer.language);
  writer.subsection(place);
  const { scope, result: rate } = writer.scoped(() => {
    writeData(writer, subject);
    writeBands(writer, subject);
    writeChart(writer, subject);
    return writeMethod(writer, table.study, rates);
  });
  writeDepartures(writer, studied, rates);
  writeTests(writer, subject);
  return range(rates.firstAge, rates.lastAge)
    .filter((age) => rates.force(age) < Infinity)
    .map((age) => ({
      place,
      scopes: [scope],
      expr: at(rate, age),
      value: itemAt(rates.qx, age - rates.firstAge),
    }));
}

export function writeExperience(writer: Writer, product: Product): PlainClaim[] {
  const key = ({ table: { study, name, qx } }: StudiedTable) => canonical([study, name, qx]);
  const studies = [...new Map(studiesOf(product).map((it) => [key(it), it])).values()];
  writer.section(words('The insurer’s own experience', 'Собственная статистика страховщика'));
  writer.scoped(() =>
    writeOpening(
      writer,
      studies.some(({ table }) => table.study.period),
    ),
  );
  return studies.flatMap((studied) => writeStudy(writer, studied));
}

/** One study for the window: its findings first, and then how its table follows. */
export function studyBlocks(subject: Subject, made: Study | undefined, language: Language) {
  const writer = new Writer(language);
  writeChart(writer, subject);
  writeBands(writer, subject);
  writeTests(writer, subject);
  if (made && subject.rates) writeMethod(writer, made, subject.rates);
  return writer.blocks;
}
