import * as fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { join } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { isSameFile, writeWhole } from '@main/files/disk';
import { backUp, restoreBackup, rotateBackups } from '@main/store/backups';
import { listFilings } from '@main/store/filings';
import { listProducts, readProduct, saveProduct } from '@main/store/products';
import { seedWorkspace } from '@main/store/seed';
import { connect } from '@main/store/sqlite';
import { openWorkspace, refuseIfTaken } from '@main/store/workspace';
import { ROOT, scratchFolder } from '../support/scratch';

const open = (file) => openWorkspace(file, (it) => seedWorkspace(it, 'en'));
const namesIn = (store) => listProducts(store).map(({ name }) => name);

function fresh(name = 'Mine') {
  const folder = scratchFolder();
  const store = open(join(folder, 'work.tarifnik'));
  saveProduct(store, 1, { ...readProduct(store, 1).product, name });
  return { folder, store };
}

/** What the first release left under `file` when it was killed: its latest edit is only in the log. */
function killedRelease(file) {
  const source = join(scratchFolder(), 'old.tarifnik');
  fs.copyFileSync(join(ROOT, 'test', 'fixtures', 'format-1', 'workspace.tarifnik'), source);
  const old = connect(source, {});
  old.pragma('journal_mode = WAL');
  old.exec("UPDATE products SET name = 'Only in the log' WHERE id = 1");
  for (const ending of ['', '-wal']) fs.copyFileSync(source + ending, file + ending);
  old.close();
}

/** Has the file system answer as one that is out of reach here does. */
function replace(name, replacement) {
  const real = fs[name];
  vi.spyOn(fs.default, name).mockImplementation((...args) => replacement(real, ...args));
  syncBuiltinESMExports();
}

afterEach(() => {
  vi.restoreAllMocks();
  vi.useRealTimers();
  syncBuiltinESMExports();
});

it('the file alone holds an edit while it is still open', () => {
  const { folder, store } = fresh();
  fs.copyFileSync(store.name, join(folder, 'copy'));
  expect(namesIn(open(join(folder, 'copy')))).toEqual(['Mine']);
});

it('a released workspace opens whole with its leftover log, and then needs none', () => {
  const file = join(scratchFolder(), 'work.tarifnik');
  killedRelease(file);
  const store = open(file);
  expect([namesIn(store), listFilings(store).length]).toEqual([expect.arrayContaining(['Only in the log']), 1]);
  expect(fs.existsSync(`${file}-wal`)).toBe(false);
});

it('a damaged one is left as it was, with its log', () => {
  const file = join(scratchFolder(), 'work.tarifnik');
  killedRelease(file);
  fs.writeFileSync(file, fs.readFileSync(file).fill(7, 4096, 16_000));
  const contents = () => Buffer.concat([fs.readFileSync(file), fs.readFileSync(`${file}-wal`)]);
  const before = contents();
  expect(() => open(file)).toThrow('damaged');
  expect(contents().equals(before)).toBe(true);
});

describe('another file’s log', () => {
  const leaveLog = (file) => (killedRelease(file), fs.rmSync(file));

  it('is not replayed over a backup or a restore', async () => {
    const { folder, store } = fresh();
    const backup = join(folder, 'backup.tarifnik');
    [backup, join(folder, 'work-restored-1.tarifnik')].forEach(leaveLog);
    await backUp(store, backup);
    expect(namesIn(restoreBackup(backup, store.name))).toEqual(['Mine']);
    expect(connect(backup, {}).prepare('SELECT name FROM products').pluck().all()).toEqual(['Mine']);
  });

  it('is set aside when a backup was copied over its file by hand', async () => {
    const { folder, store } = fresh();
    const file = join(folder, 'replaced.tarifnik');
    leaveLog(file);
    await backUp(store, join(folder, 'backup'));
    fs.copyFileSync(join(folder, 'backup'), file);
    expect([namesIn(open(file)), fs.existsSync(`${file}-wal.stale`)]).toEqual([['Mine'], true]);
  });
});

it('on a drive whose inode numbers are all 0, the day’s second backup works', async () => {
  const { folder, store } = fresh();
  replace('statSync', (real, ...args) => {
    const stats = real(...args);
    return stats && Object.assign(stats, { ino: 0n });
  });
  expect(fs.statSync(store.name).ino).toBe(0n);
  await rotateBackups(store);
  await rotateBackups(store);
  expect(isSameFile(store.name, `${folder}/./work.tarifnik`)).toBe(true);
});

describe('on a shared drive', () => {
  const colleagueOpens = (file) =>
    fs.writeFileSync(`${file}.lock`, JSON.stringify({ user: 'anna', machine: 'ACT-02', token: '1' }));

  it('the second person is told who has it, and nothing is touched until that lapses', async () => {
    const { store } = fresh();
    store.close();
    colleagueOpens(store.name);
    const before = fs.readFileSync(store.name);
    expect(() => open(store.name)).toThrow('open on another computer (anna, ACT-02)');
    await expect(backUp(fresh().store, store.name)).rejects.toThrow('anna');
    expect(fs.readFileSync(store.name).equals(before)).toBe(true);
    fs.utimesSync(`${store.name}.lock`, 0, Date.now() / 1000 - 180);
    open(store.name).close();
    expect(fs.existsSync(`${store.name}.lock`)).toBe(false);
  });

  it('a computer that slept stops when another has taken over', () => {
    const { store } = fresh();
    vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 600_000 });
    refuseIfTaken(store);
    colleagueOpens(store.name);
    vi.setSystemTime(Date.now() + 600_000);
    expect(() => refuseIfTaken(store)).toThrow('opened on another computer');
    store.close();
    expect(fs.existsSync(`${store.name}.lock`)).toBe(true);
  });
});

it.each([
  [2, 'new', undefined],
  [Infinity, 'old', /open in another program, such as Word/],
])('a target held for %d attempts ends up %s', (attempts, content, message) => {
  const folder = scratchFolder();
  const file = join(folder, 'filing.pdf');
  fs.writeFileSync(file, 'old');
  replace('renameSync', (real, ...args) => {
    if (attempts-- > 0) throw Object.assign(new Error('held'), { code: 'EPERM', syscall: 'rename' });
    real(...args);
  });
  if (message) expect(() => writeWhole(file, 'new')).toThrow(message);
  else writeWhole(file, 'new');
  expect([fs.readFileSync(file, 'utf8'), fs.readdirSync(folder)]).toEqual([content, ['filing.pdf']]);
});
