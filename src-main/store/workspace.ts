import { existsSync, mkdirSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import type Database from 'better-sqlite3';
import { clearLeftovers, replaceFile } from '../files/temporary';
import { words, type Words } from '../text/language';
import { InputError, refusal } from '../text/problem';
import { Claim, openElsewhere } from './claim';
import { MIGRATIONS } from './migrations';
import { connect, keepsLog, setLogsAside } from './sqlite';

export type Store = Database.Database;

/** "TRFN": tells a workspace from any other SQLite file. */
const APPLICATION_ID = 0x5452464e;

const DAMAGED = words(
  'it is damaged, or is not a Tarifnik workspace; restore a backup or open another',
  'файл поврежден или не является рабочей областью Тарифника; восстановите резервную копию или откройте другой файл',
);
const NO_ACCESS = words(
  'the file or its folder cannot be written to; allow writing, or use another folder',
  'нет прав на запись в файл или его папку; разрешите запись или выберите другую папку',
);
const LOCKED = words(
  'another program or another copy of Tarifnik has it open; close it there and try again',
  'файл открыт в другой программе или в другой копии Тарифника; закройте его там и повторите',
);
const NEWER = words(
  'it was saved by a newer version of Tarifnik; update the program',
  'файл сохранен более новой версией Тарифника; обновите программу',
);

const TAKEN = words(
  'it was opened on another computer while this one was asleep or cut off; restart Tarifnik when it is free',
  'пока этот компьютер спал или был без связи, ее открыли на другом; перезапустите Тарифник, когда она освободится',
);
const OLD_SYSTEM = words(
  'SQLite could not be loaded; on Linux it needs glibc 2.34 or later',
  'не удалось загрузить SQLite; в Linux для этого нужна glibc 2.34 или новее',
);
const CAUSES: [RegExp, Words][] = [
  [/DLOPEN/, OLD_SYSTEM],
  [/BUSY|LOCKED/, LOCKED],
  [/CORRUPT|NOTADB/, DAMAGED],
  [
    /FULL|ENOSPC|EDQUOT|EFBIG/,
    words('the disk is full; free some space and try again', 'на диске нет места; освободите его и повторите'),
  ],
  [/READONLY|CANTOPEN|PERM|EACCES|EROFS|ENOTDIR|EEXIST/, NO_ACCESS],
  [
    /ENOENT/,
    words('the file or its folder is gone; check the drive', 'файл или его папка не найдены; проверьте диск'),
  ],
  [/IOERR/, words('the disk reported an error, and may be full', 'ошибка диска; возможно, на нем нет места')],
];

const unusable = (file: string, cause: Words): InputError =>
  refusal(
    words(
      `The workspace ${file} cannot be used: ${cause.en}.`,
      `Рабочая область ${file} недоступна: ${cause.ru}.`,
    ),
  );

function causeOf(error: unknown): Words | undefined {
  const code = error instanceof Error && 'code' in error ? String(error.code) : '';
  return CAUSES.find(([pattern]) => pattern.test(code))?.[1];
}

/** A failure of the database or its disk, in words; any other error is returned as it is. */
export function explained(file: string, error: unknown): unknown {
  const cause = causeOf(error);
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

/** Closing merges a log left by a crash into the file, even a refused one. A read-only connection cannot. */
function refuseUnsoundAfterCrash(file: string, migrations: readonly string[], shownAs: string): void {
  let reader: Store | undefined;
  try {
    reader = connect(file, { readonly: true, timeout: 0 });
    versionOf(reader, migrations, shownAs);
  } catch (error) {
    // Any other failure, such as a drive without shared memory, is for the real opening to judge.
    if (error instanceof InputError || causeOf(error) === DAMAGED) throw error;
  } finally {
    reader?.close();
  }
}

function migrate(
  store: Store,
  from: number,
  migrations: readonly string[],
  seed: (store: Store) => void,
): void {
  if (from > 0) {
    const copy = `${store.name}.before-version-${migrations.length}`;
    setLogsAside(copy);
    replaceFile(copy, (temporary) => store.prepare('VACUUM INTO ?').run(temporary));
  }
  store.transaction(() => {
    for (const migration of migrations.slice(from)) store.exec(migration);
    store.pragma(`application_id = ${APPLICATION_ID}`);
    store.pragma(`user_version = ${migrations.length}`);
    if (from === 0) seed(store);
  })();
}

const PRAGMAS = [
  'synchronous = FULL',
  // On macOS a plain fsync stops at the drive's cache.
  'fullfsync = ON',
  // A commit goes into the file itself, all at the end. Windows gives no chance to merge a log when the user logs off.
  'journal_mode = DELETE',
  'journal_size_limit = 0',
  'cache_spill = OFF',
  'foreign_keys = ON',
];

const claims = new WeakMap<Store, Claim>();

function claim(store: Store): void {
  const [own, close] = [new Claim(store.name), store.close.bind(store)];
  claims.set(store, own);
  store.close = () => (own.release(), close());
}

export function refuseIfOpenElsewhere(file: string): void {
  const holder = openElsewhere(file);
  if (holder) throw unusable(file, holder);
}

export function refuseIfTaken(store: Store): void {
  if (claims.get(store)?.isLost()) throw unusable(store.name, TAKEN);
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
    clearLeftovers(dirname(file));
    refuseIfOpenElsewhere(file);
    if (existsSync(`${file}-wal`)) {
      if (keepsLog(file)) refuseUnsoundAfterCrash(file, migrations, shownAs);
      else setLogsAside(file, ['-wal']);
    }
    store = connect(file, { timeout: 300 });
    // An exclusive lock also lets a leftover log be read on a network drive, where shared memory does not work.
    store.pragma('locking_mode = EXCLUSIVE');
    const version = versionOf(store, migrations, shownAs);
    for (const pragma of PRAGMAS) store.pragma(pragma);
    store.exec('BEGIN EXCLUSIVE; COMMIT');
    claim(store);
    // Left by the look after a crash; under the exclusive lock nobody uses it.
    rmSync(`${file}-shm`, { force: true });
    if (version < migrations.length) migrate(store, version, migrations, seed);
    return store;
  } catch (error) {
    store?.close();
    const holder = causeOf(error) === LOCKED && openElsewhere(file, true);
    throw holder ? unusable(file, holder) : explained(shownAs, error);
  }
}
