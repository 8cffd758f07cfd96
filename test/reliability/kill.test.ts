import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  copyFileSync,
  existsSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import Database from 'better-sqlite3';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { writeWhole } from '@main/files/disk';
import { temporaryBeside } from '@main/files/temporary';
import { MIGRATIONS } from '@main/store/migrations';
import { readProduct } from '@main/store/products';
import { listTables } from '@main/store/tables';
import { openWorkspace } from '@main/store/workspace';
import { bundle } from '../../scripts/bundle';
import { refusalOf } from '../support/products';
import { seededRandom } from '../support/random';
import { removeScratchFolders, ROOT, scratchFolder } from '../support/scratch';

// TARIFNIK_KILLS=1000 npm test -- unit reliability/kill
const KILLS = Number(process.env.TARIFNIK_KILLS ?? 15);
const WORKS = ['save', 'import', 'migration', 'export', 'backup'];

let victim;
beforeAll(async () => {
  const folder = scratchFolder();
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'), 'junction');
  await bundle(join(import.meta.dirname, 'victim.ts'), folder, 'victim.mjs');
  victim = join(folder, 'victim.mjs');
});
afterAll(removeScratchFolders);

const lastStep = (output) => Number(output.trim().split('\n').at(-1));
const temporaries = (folder) => readdirSync(folder).filter((name) => name.startsWith('.'));

/** Kills the work `delay` ms after its first step, and returns the last step that it acknowledged. */
async function killed(work, folder, delay) {
  const child = spawn(process.execPath, [victim, work, folder], { stdio: ['ignore', 'pipe', 'inherit'] });
  let [output, timer] = ['', undefined];
  child.stdout.on('data', (chunk) => {
    output += chunk;
    if (lastStep(output) > 0) timer ??= setTimeout(() => child.kill('SIGKILL'), delay);
  });
  expect((await once(child, 'close'))[1]).toBe('SIGKILL');
  return lastStep(output);
}

const addedMigrations = (store) => store.pragma('user_version', { simple: true }) - MIGRATIONS.length;

/** The step that was cut short may have been kept, but only whole. Returns how many migrations the file has had. */
function expectWork(file, work, done) {
  const expectKept = (step) => expect([done, done + 1]).toContain(step);
  const look = new Database(file);
  const added = addedMigrations(look);
  look.close();
  const store = openWorkspace(file, () => expect.unreachable(), [...MIGRATIONS, ...Array(added).fill('')]);
  try {
    expect(store.pragma('integrity_check', { simple: true })).toBe('ok');
    if (work === 'migration') expectKept(added);
    if (work === 'save' || work === 'backup') expectKept(Number(readProduct(store, 1).product.name));
    if (work === 'import')
      expectKept(listTables(store).filter(({ id }) => id.startsWith('imported')).length / 10);
    expect(store.prepare("SELECT count(*) FROM sqlite_schema WHERE name LIKE 'added%'").pluck().get()).toBe(
      added,
    );
  } finally {
    store.close();
  }
  return added;
}

/** A kill amid a commit's own writes tears the file, which its journal then mends. Alone, it must not pass for whole. */
function aloneAfterKill(folder, work, done) {
  const [file, copy] = [join(folder, 'work.tarifnik'), join(scratchFolder(), 'alone.tarifnik')];
  copyFileSync(file, copy);
  try {
    expectWork(copy, work, done);
    return 'whole';
  } catch {
    expect(statSync(`${file}-journal`).size).toBeGreaterThan(0);
    expect(
      refusalOf(() =>
        openWorkspace(copy, () => expect.unreachable(), [...MIGRATIONS, ...Array(done + 1).fill('')]),
      ),
    ).toContain('damaged');
    return 'refused';
  } finally {
    rmSync(dirname(copy), { recursive: true });
  }
}

function expectSound(folder, work, done) {
  const file = join(folder, 'work.tarifnik');
  const added = expectWork(file, work, done);
  if (work === 'export') {
    const bytes = readFileSync(join(folder, 'export.bin'));
    expect([done % 256, (done + 1) % 256]).toContain(bytes[0]);
    expect(bytes.equals(Buffer.alloc(2_000_000, bytes[0]))).toBe(true);
  }
  if (added > 0) expect(existsSync(`${file}.before-version-${MIGRATIONS.length + added}`)).toBe(true);
  for (const name of readdirSync(folder).filter(
    (it) => !/^(work\.tarifnik(-journal)?|export\.bin)$/.test(it),
  )) {
    expect(name).toMatch(/^copy\.tarifnik$|\.before-version-\d+$/);
    const copy = new Database(join(folder, name));
    expect(copy.pragma('integrity_check', { simple: true })).toBe('ok');
    if (work === 'backup') expect([done, done + 1]).toContain(Number(readProduct(copy, 1).product.name));
    else expect(copy.pragma('user_version', { simple: true })).toBe(Number(/\d+$/.exec(name)) - 1);
    copy.close();
  }
}

describe('a kill', () => {
  it('loses nothing acknowledged and leaves nothing half written', { timeout: KILLS * 10_000 }, async () => {
    const random = seededRandom(8);
    const counts = { midFile: 0, whole: 0, refused: 0 };
    for (let kill = 0; kill < KILLS; kill++) {
      const [work, folder] = [WORKS[kill % WORKS.length], scratchFolder()];
      const done = await killed(work, folder, 60 * random());
      if (temporaries(folder).length > 0) counts.midFile++;
      counts[aloneAfterKill(folder, work, done)]++;
      expectSound(folder, work, done);
      rmSync(folder, { recursive: true });
    }
    if (process.env.TARIFNIK_KILLS) console.log(`${KILLS} kills`, counts);
  });

  it('has its leftovers cleared by the next write, unlike a live process or another machine', () => {
    const folder = scratchFolder();
    const live = basename(temporaryBeside(join(folder, 'any')));
    const dead = live.replace(`-${process.pid}-`, `-${spawnSync(process.execPath, ['-v']).pid}-`);
    const kept = [live, dead.replace(/-\w{8}-/, '-00000000-'), '.tarifnik-notes.tmp'];
    for (const name of [dead, `${dead}-journal`, ...kept]) writeFileSync(join(folder, name), 'half');
    writeWhole(join(folder, 'whole'), 'whole');
    expect(temporaries(folder).sort()).toEqual(kept.sort());
  });
});

describe.skipIf(process.platform === 'win32')('a disk that takes no more', () => {
  it.each(['save', 'import', 'migration', 'export'])('stops a %s in words, and loses nothing', (work) => {
    const folder = scratchFolder();
    const limited = ['-c', 'ulimit -f 1000 && exec "$@"', 'bash', process.execPath, victim, work, folder];
    if (work === 'export') writeFileSync(join(folder, 'export.bin'), Buffer.alloc(2_000_000));
    const { stdout, stderr } = spawnSync('bash', limited, { encoding: 'utf8', timeout: 60_000 });
    expect(stderr).toMatch(/(is|may be) full/);
    expect(temporaries(folder)).toEqual([]);
    expectSound(folder, work, lastStep(stdout));
  });
});
