import type { Standard } from '../mortality/study';
import { closeTable, type MortalityTable } from '../mortality/table';
import { lastOf, range } from '../numeric/lists';
import { words } from '../text/language';
import { refusal } from '../text/problem';

/** A library table as a standard. Of a select table, the ultimate rates. */
export function standardFrom(table: MortalityTable, risk = false): Standard {
  if (Boolean(table.incidence) !== risk)
    throw refusal(
      risk
        ? words(
            'A risk is compared with the rates of a risk, and this is a mortality table.',
            'Частоты риска сравниваются с частотами риска, а это таблица смертности.',
          )
        : words(
            'Deaths are compared with a mortality table, and these are the rates of a risk.',
            'Смертность сравнивается с таблицей смертности, а это частоты риска.',
          ),
      ['standard'],
    );
  const { name = '', firstAge, open, qx = [] } = table;
  const held = open ? range(firstAge + qx.length, 100).map(() => lastOf(qx)) : [];
  return { name, firstAge, qx: (risk ? [...qx, ...held] : closeTable(table).qx).map((q) => Math.min(1, q)) };
}
