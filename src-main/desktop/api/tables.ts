import { clipboard } from 'electron';
import * as z from 'zod';
import { repairsSchema } from '../../import/reading/answers';
import { checkSeries, hasErrors } from '../../mortality/checks';
import { derivedColumns, tableRows } from '../../mortality/derived';
import { FRACTIONAL_AGE_RULES } from '../../mortality/life';
import { offerRepairs, repaired, type Repair } from '../../mortality/repairs';
import { tableOf } from '../../mortality/series';
import { SEXES } from '../../mortality/table';
import { interestRate, label, name } from '../../product/fields';
import { deleteTable, dependentsOf, listTables, putTable, readTable } from '../../store/tables';
import type { Store } from '../../store/workspace';
import { csvIn, toCsv } from '../../text/csv';
import { words } from '../../text/language';
import { refusal } from '../../text/problem';
import { type Context } from '../context';
import { exportAs } from '../dialogs';
import { csvHere, usesDecimalComma } from '../spreadsheets';
import { method, nothing } from './method';

const view = z.object({ id: z.string(), interest: interestRate, rule: z.enum(FRACTIONAL_AGE_RULES) });

function review(store: Store, id: string, repairs: readonly Repair[]) {
  const { original } = readTable(store, id);
  if (!original)
    throw refusal(words('A bundled table cannot be changed.', 'Встроенную таблицу изменить нельзя.'));
  const series = repaired(original, repairs);
  const findings = checkSeries(series);
  return { original, series, findings, offers: offerRepairs(series), ready: !hasErrors(findings) };
}

function exportTable(context: Context, { id, interest, rule }: z.infer<typeof view>) {
  const { table } = readTable(context.store, id);
  return exportAs(context, 'csv', [table.name ?? id], () => csvIn(csvHere(), tableRows(table, interest, rule)));
}

export const tablesApi = {
  listTables: method(nothing, ({ store }) => listTables(store)),

  readTable: method(view, ({ store }, { id, interest, rule }) => {
    const { table, sex, original, repairs } = readTable(store, id);
    const findings = original ? checkSeries(repaired(original, repairs)) : [];
    return {
      id,
      table,
      sex,
      repairs,
      findings,
      editable: original !== null,
      columns: table.incidence ? undefined : derivedColumns(table, interest, rule),
      dependents: dependentsOf(store, id),
    };
  }),

  tableCurves: method(z.array(z.string()).max(12), ({ store }, ids) =>
    ids.map((id) => {
      const { table } = readTable(store, id);
      const { lx, qx, dx } = derivedColumns(table, 0, 'uniform');
      return { name: table.name ?? id, firstAge: table.firstAge, lx, qx, dx };
    }),
  ),

  reviewTable: method(z.object({ id: z.string(), repairs: repairsSchema }), ({ store }, { id, repairs }) =>
    review(store, id, repairs),
  ),

  updateTable: method(
    z.object({ id: z.string(), name, origin: label, sex: z.enum(SEXES).nullable(), repairs: repairsSchema }),
    ({ store }, { id, sex, repairs, ...texts }) => {
      const { original, series, ready } = review(store, id, repairs);
      if (!ready)
        throw refusal(
          words(
            'The table has errors, so it was not saved.',
            'В таблице есть ошибки, поэтому она не сохранена.',
          ),
        );
      const { study } = readTable(store, id).table;
      return putTable(store, { table: { ...texts, ...tableOf(series), study }, sex, original, repairs }, id);
    },
  ),

  deleteTable: method(z.string(), ({ store }, id) => {
    deleteTable(store, id);
    return id;
  }),

  exportTable: method(view, exportTable),

  copyCells: method(z.array(z.array(z.union([z.string(), z.number(), z.null()]))), (_, rows) =>
    clipboard.writeText(toCsv(rows, '\t', usesDecimalComma())),
  ),
};
