import { randomUUID } from 'node:crypto';
import { basename } from 'node:path';
import * as z from 'zod';
import { readBytes } from '../../files/disk';
import { IMPORT_LIMITS } from '../../import/limits';
import { answersSchema, repairsSchema, searchFields } from '../../import/reading/answers';
import { FITTED_LAWS, lawYear, omegaOf } from '../../mortality/laws';
import { seriesOf, tableOf } from '../../mortality/series';
import { itemAt, lastOf, range, sumOf } from '../../numeric/lists';
import { age, name, shortText } from '../../product/fields';
import { FIT_METHOD_NAMES, LAW_NAMES } from '../../product/names';
import { putTable, readTable } from '../../store/tables';
import { inBoth, labelIn, words } from '../../text/language';
import { significant } from '../../text/numbers';
import { refusal } from '../../text/problem';
import { languageOf, type Context } from '../context';
import { chooseSource, chooseSources, tableFilters } from '../dialogs';
import type { Source } from '../jobs/importing';
import { method, nothing } from './method';

/** The window refers to the source by its id and never learns or names a path. */
const held = new Map<string, Source>();
const MOST_FILES = 50;

function hold(sourceName: string, bytes: Uint8Array) {
  const id = randomUUID();
  held.set(id, { id, name: sourceName, bytes });
  const isFull = () =>
    held.size > MOST_FILES || sumOf([...held.values()], (it) => it.bytes.length) > 4 * IMPORT_LIMITS.fileBytes;
  for (const oldest of held.keys()) if (isFull()) held.delete(oldest);
  return { id, name: sourceName };
}

function sourceOf(id: string): Source {
  const source = held.get(id);
  if (source) return source;
  throw refusal(
    words(
      `Choose the file again, with at most ${MOST_FILES} at a time.`,
      `Выберите файл заново; за один раз — не больше ${MOST_FILES}.`,
    ),
  );
}

const holdFile = (file: string) => hold(basename(file), readBytes(file, IMPORT_LIMITS.fileBytes));

async function chooseFile(context: Context) {
  const file = await chooseSource(context, tableFilters(context));
  return file === undefined ? undefined : holdFile(file);
}

const searching = {
  source: z.string(),
  search: z.object({ ...searchFields, incidence: z.boolean().optional() }),
};
const choice = z.object({ index: z.int().min(0), answers: answersSchema, repairs: repairsSchema });
const MOST_AT_ONCE = 500;

const importRequest = z.object({
  ...searching,
  origin: shortText,
  choices: z.array(choice.extend({ name })).min(1).max(MOST_AT_ONCE),
});

async function tablesOf({ lanes }: Context, { origin, ...input }: z.infer<typeof importRequest>) {
  const results = await lanes.long.run('readTables', { ...input, source: sourceOf(input.source) });
  return results.map(({ reading, ready }, place) => {
    if (!ready || !('series' in reading))
      throw refusal(
        words(
          'A chosen table still has errors; nothing was imported.',
          'В одной из выбранных таблиц остались ошибки; ничего не импортировано.',
        ),
      );
    const [{ name: tableName, repairs }, { series, original }] = [itemAt(input.choices, place), reading];
    return { table: { name: tableName, origin, ...tableOf(series) }, sex: series.sex, original, repairs };
  });
}

const fitRequest = z.object({
  law: z.enum(FITTED_LAWS),
  data: z.union([
    z.object({ table: z.string() }),
    z.object({ kind: z.enum(['lifetimes', 'experience']), source: z.string() }),
  ]),
  from: age.optional(),
  to: age.optional(),
});

const fit = ({ lanes, store }: Context, { data, ...request }: z.infer<typeof fitRequest>) =>
  lanes.long.run('fit', {
    ...request,
    data:
      'table' in data
        ? { table: readTable(store, data.table).table }
        : { kind: data.kind, source: sourceOf(data.source) },
  });

export const importingApi = {
  chooseTableFile: method(nothing, chooseFile),
  chooseTableFiles: method(nothing, async (context) =>
    (await chooseSources(context, tableFilters(context))).map(holdFile),
  ),

  /** For a dropped file or pasted text. */
  holdSource: method(z.object({ name: shortText, bytes: z.instanceof(Uint8Array) }), (_, source) =>
    hold(source.name, source.bytes),
  ),

  findTables: method(z.object(searching), ({ lanes }, { source, search }) =>
    lanes.long.run('findTables', { source: sourceOf(source), search }),
  ),

  readTables: method(
    z.object({ ...searching, choices: z.array(choice).max(MOST_AT_ONCE) }),
    ({ lanes }, input) => lanes.long.run('readTables', { ...input, source: sourceOf(input.source) }),
  ),

  /** Of one file or several: all, or nothing. */
  importTables: method(z.array(importRequest).min(1).max(MOST_FILES), async (context, requests) => {
    const tables = (await Promise.all(requests.map((it) => tablesOf(context, it)))).flat();
    return context.store.transaction(() => tables.map((table) => putTable(context.store, table)))();
  }),

  chooseScale: method(nothing, async (context) => {
    const source = await chooseFile(context);
    return source && context.lanes.long.run('readScales', sourceOf(source.id));
  }),

  fit: method(fitRequest, fit),

  saveFit: method(fitRequest, async (context, request) => {
    const { law, method: how, points } = await fit(context, request);
    const language = languageOf(context.settings);
    const { law: lawName, ...parameters } = law;
    const data = 'table' in request.data ? readTable(context.store, request.data.table) : undefined;
    const dataName = 'source' in request.data ? sourceOf(request.data.source).name : (data?.table.name ?? '');
    const [first, last] = [itemAt(points, 0).age, lastOf(points).age];
    const origin = inBoth((it) => {
      const values = Object.entries(parameters)
        .map(
          ([key, value]) =>
            `${key.replace('alpha', 'α').replace('omega', 'ω')} = ${significant(Number(value), it, 8)}`,
        )
        .join('; ');
      const fitted = words(
        `fitted to “${labelIn(dataName, it)}” at ages ${first} to ${last}`,
        `подобранный по данным «${labelIn(dataName, it)}» для возрастов от ${first} до ${last}`,
      );
      return `${LAW_NAMES[lawName][it]} (${values}), ${fitted[it]}; ${FIT_METHOD_NAMES[how][it]}`;
    });
    const qx = range(first, Math.min(IMPORT_LIMITS.age, Math.ceil(omegaOf(law)) - 1)).map(
      (it) => lawYear(law, it, 1).q,
    );
    const label = `${labelIn(dataName, language)} — ${LAW_NAMES[lawName][language]}`;
    const [table, sex] = [{ name: label, origin, firstAge: first, qx }, data?.sex ?? null];
    return putTable(context.store, { table, sex, original: { ...seriesOf(table), label, sex }, repairs: [] });
  }),
};
