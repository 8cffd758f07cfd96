import { existsSync, mkdirSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import Database from 'better-sqlite3';
import { words, type Words } from '../text/language';
import { InputError, refusal } from '../text/problem';
import { MIGRATIONS } from './migrations';

export type Store = Database.Database;

/** "TRFN": tells a workspace from any other SQLite file. */
const APPLICATION_ID = 0x5452464e;

const DAMAGED = words(
  'it is damaged, or is not a Tarifnik workspace',
  'файл поврежден или не является рабочей областью Тарифника',
);
const NO_ACCESS = words(
  'the file or its folder cannot be written to',
  'нет прав на запись в файл или его папку',
);
const LOCKED = words(
  'another program or another copy of Tarifnik has it open',
  'файл открыт в другой программе или в другой копии Тарифника',
);
const NEWER = words(
  'it was saved by a newer version of Tarifnik; update the program',
  'файл сохранен более новой версией Тарифника; обновите программу',
);

const CAUSES: [RegExp, Words][] = [
  [/BUSY|LOCKED/, LOCKED],
  [/CORRUPT|NOTADB/, DAMAGED],
  [
    /FULL|ENOSPC/,
    words('the disk is full; free some space and try again', 'на диске нет места; освободите его и повторите'),
  ],
  [/READONLY|CANTOPEN|PERM|EACCES|EROFS|ENOTDIR|EEXIST/, NO_ACCESS],
  [/IOERR/, words('the disk reported an error, and may be full', 'ошибка диска; возможно, на нем нет места')],
];

const unusable = (file: string, cause: Words): InputError =>
  refusal(
    words(
      `The workspace ${file} cannot be used: ${cause.en}.`,
      `Рабочая область ${file} недоступна: ${cause.ru}.`,
    ),
  );

/** A failure of the database or its disk, in words; any other error is returned as it is. */
export function explained(file: string, error: unknown): unknown {
  const code = error instanceof Error && 'code' in error ? String(error.code) : '';
  const cause = CAUSES.find(([pattern]) => pattern.test(code))?.[1];
  return cause ? unusable(file, cause) : error;
}

const setting = (store: Store, name: string): unknown => store.pragma(name, { simple: true });

/** Looks before anything is written, so that a foreign, damaged or newer file is left exactly as it was. */
function versionOf(store: Store, migrations: readonly string[], file: string): number {
  const version = Number(setting(store, 'user_version'));
  const empty = setting(store, 'schema_version') === 0;
  if (!empty && setting(store, 'application_id') !== APPLICATION_ID) throw unusable(file, DAMAGED);
  if (version > migrations.length) throw unusable(file, NEWER);
  if (setting(store, 'quick_check') !== 'ok') throw unusable(file, DAMAGED);
  return version;
}

function migrate(
  store: Store,
  from: number,
  migrations: readonly string[],
  seed: (store: Store) => void,
): void {
  if (from > 0) {
    const backup = `${store.name}.before-version-${migrations.length}`;
    if (existsSync(backup)) rmSync(backup);
    store.prepare('VACUUM INTO ?').run(backup);
  }
  store.transaction(() => {
    for (const migration of migrations.slice(from)) store.exec(migration);
    store.pragma(`application_id = ${APPLICATION_ID}`);
    store.pragma(`user_version = ${migrations.length}`);
    if (from === 0) seed(store);
  })();
}

/** Opens or creates a workspace and keeps it for this process alone. `seed` fills a new one; messages name `shownAs`. */
export function openWorkspace(
  file: string,
  seed: (store: Store) => void,
  migrations = MIGRATIONS,
  shownAs = file,
): Store {
  let store: Store | undefined;
  try {
    mkdirSync(dirname(file), { recursive: true });
    store = new Database(file, { timeout: 300 });
    // An exclusive lock also lets the write-ahead log work on a network drive, where shared memory does not.
    store.pragma('locking_mode = EXCLUSIVE');
    const version = versionOf(store, migrations, shownAs);
    store.pragma('journal_mode = WAL');
    store.pragma('synchronous = FULL');
    store.pragma('foreign_keys = ON');
    store.exec('BEGIN EXCLUSIVE; COMMIT');
    if (version < migrations.length) migrate(store, version, migrations, seed);
    return store;
  } catch (error) {
    store?.close();
    throw explained(shownAs, error);
  }
}
