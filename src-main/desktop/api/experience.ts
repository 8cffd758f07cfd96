import { randomUUID } from 'node:crypto';
import { basename } from 'node:path';
import * as z from 'zod';
import { readingSchema, rejectedRows, type Reading } from '../../experience/reading';
import { standardFrom } from '../../experience/standard';
import { seriesOf } from '../../mortality/series';
import { SEXES } from '../../mortality/table';
import { age, name } from '../../product/fields';
import { studyChoices } from '../../product/study-schema';
import { putTable, readTable } from '../../store/tables';
import { csvIn } from '../../text/csv';
import { words } from '../../text/language';
import { refusal, refuseIfAny } from '../../text/problem';
import { languageOf, type Context } from '../context';
import { chooseSource, exportAs, tableFilters } from '../dialogs';
import { csvHere } from '../spreadsheets';
import { method, nothing } from './method';

/** The file stays on the disk and is read in pieces. Of its rows nothing is held but the latest totals. */
let held: { id: string; file: string; reading?: Reading } | undefined;

function heldAs(id: string): NonNullable<typeof held> {
  if (held?.id === id) return held;
  throw refusal(words('Choose the file again.', 'Выберите файл заново.'));
}

const request = z.object({
  source: z.string(),
  /** Tells one reading from the next, so that the window asks again. */
  turn: z.int(),
  choices: z
    .object({ ...studyChoices, method: z.enum(['graduation', 'credibility']), risk: z.boolean() })
    .extend({ ages: z.object({ from: age, to: age }).partial() })
    .partial(),
  standards: z.partialRecord(z.enum(SEXES), z.string()),
});

function study({ lanes, store, settings }: Context, { source, choices, standards }: z.infer<typeof request>) {
  const { totals = [], facts = {} } = heldAs(source).reading ?? {};
  const lives = totals.map((own) => {
    const id = standards[own.sex ?? 'unisex'];
    const standard = id ? standardFrom(readTable(store, id).table, choices.risk) : undefined;
    return { totals: own, facts: { ...facts, standard } };
  });
  return lanes.preview.run('studyTables', { lives, choices, language: languageOf(settings) });
}

const LISTED_IN_WINDOW = 30;
let turns = 0;

export const experienceApi = {
  choosePolicies: method(nothing, async (context) => {
    const file = await chooseSource(context, tableFilters(context));
    if (file === undefined) return undefined;
    held = { id: randomUUID(), file };
    return { id: held.id, name: basename(file) };
  }),

  readPolicies: method(
    readingSchema.extend({ source: z.string() }),
    async ({ lanes }, { source, ...choices }) => {
      const chosen = heldAs(source);
      const reading = (chosen.reading = await lanes.long.run('readPolicies', { file: chosen.file, choices }));
      const rejected = reading.rejected.map((it) => ({ ...it, rows: it.rows.slice(0, LISTED_IN_WINDOW) }));
      return { ...reading, rejected, turn: ++turns };
    },
  ),

  exportRejected: method(z.string(), (context, source) => {
    const rows = rejectedRows(heldAs(source).reading?.rejected ?? [], languageOf(context.settings));
    return exportAs(context, 'csv', [words('Rows left out', 'Исключенные строки')], () =>
      csvIn(csvHere(), rows),
    );
  }),

  studyTables: method(request, study),

  saveStudy: method(
    request.extend({ names: z.array(name.nullable()) }),
    async (context, { names, ...asked }) => {
      const wanted = (await study(context, asked)).flatMap((it, place) =>
        names[place] ? { ...it, title: names[place] } : [],
      );
      refuseIfAny(wanted.flatMap(({ problems }) => problems));
      const language = languageOf(context.settings);
      return context.store.transaction(() =>
        wanted.flatMap(({ table, sex, title }) => {
          if (!table) return [];
          // An untouched name keeps both its languages.
          const kept = typeof table.name === 'object' && table.name[language] === title;
          const named = { ...table, name: kept ? table.name : title };
          return putTable(context.store, {
            table: named,
            sex,
            original: { ...seriesOf(table), sex },
            repairs: [],
          });
        }),
      )();
    },
  ),

  storedStudy: method(z.string(), ({ lanes, store, settings }, id) => {
    const { study: made, name: title = '', incidence: risk = false } = readTable(store, id).table;
    return made
      ? lanes.preview.run('storedStudy', { study: made, name: title, risk, language: languageOf(settings) })
      : [];
  }),
};
