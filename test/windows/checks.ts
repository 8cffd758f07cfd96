import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { isSameFile, writeWhole } from '../../src-main/files/disk';
import { backUp, restoreBackup, rotateBackups } from '../../src-main/store/backups';
import { listFilings } from '../../src-main/store/filings';
import { listProducts, readProduct, saveProduct } from '../../src-main/store/products';
import { seedWorkspace } from '../../src-main/store/seed';
import { openWorkspace } from '../../src-main/store/workspace';
import { safeFileName } from '../../src-main/text/file-name';

// Bundled into dist/windows by `npm test -- windows`. It is also its own second process.

const ROOT = join(import.meta.dirname, '..', '..');
const open = (file) => openWorkspace(file, (store) => seedWorkspace(store, 'ru'));
const rename = (store, name) => saveProduct(store, 1, { ...readProduct(store, 1).product, name });
const [role, target, time] = process.argv.slice(2);

/** Without sharing, as Word and antivirus programs open a file. */
const EXCLUSIVE = 0x10000000;

if (role) {
  if (role === 'hold') fs.openSync(target, fs.constants.O_RDONLY | EXCLUSIVE);
  else rename(open(target), 'До выключения');
  fs.writeFileSync(`${target}.ready`, '');
  setTimeout(() => process.exit(), Number(time));
} else checks();

async function other(part, file, milliseconds = 60_000) {
  const child = spawn(process.execPath, [import.meta.filename, part, file, String(milliseconds)], {
    stdio: 'ignore',
  });
  while (child.exitCode === null && !fs.existsSync(`${file}.ready`)) await sleep(20);
  fs.rmSync(`${file}.ready`);
  return async () => child.exitCode ?? (child.kill('SIGKILL'), once(child, 'exit'));
}

function checks() {
  assert.equal(process.platform, 'win32');
  const folder = fs.mkdtempSync(join(tmpdir(), 'Мои тарифы '));
  const at = (name) => join(folder, name);

  function tarifnik(args, nodeFlags = []) {
    const output = fs.openSync(at('output'), 'w');
    const cli = join(ROOT, 'dist', 'node', 'cli.js');
    const { status } = spawnSync(process.execPath, [...nodeFlags, cli, ...args], {
      cwd: folder,
      stdio: ['ignore', output, output],
    });
    fs.closeSync(output);
    return { status, text: fs.readFileSync(at('output'), 'utf8') };
  }

  const done = (...args) => {
    const { status, text } = tarifnik(args);
    assert.equal(status, 0, text);
    return text;
  };

  test('the command line writes and verifies under Cyrillic names with spaces', () => {
    done('templates', 'death-cover', '-o', 'мой продукт.json');
    for (const form of ['pdf', 'docx', 'xlsx'])
      done('filing', at('мой продукт.json'), '-o', `расчет ставок.${form}`);
    done('verify', 'расчет ставок.pdf');
    done('verify', join(ROOT, 'test', 'fixtures', 'format-1', 'filing.pdf'));
    done('rates', 'расчет ставок.pdf', '-o', 'ставки.csv', '--csv', 'excel-ru');
    assert.match(
      fs.readFileSync(at('ставки.csv'), 'utf8'),
      /^\ufeffprogramme;.*\nterm;;male;18;1;12;;single;total;0,21756;/,
    );
  });

  test('it studies policies in the Windows code page', () => {
    fs.copyFileSync(join(ROOT, 'test', 'fixtures', 'policies.csv'), at('реестр договоров.csv'));
    assert.match(
      done('experience', 'реестр договоров.csv', '--from', '2020-01-01', '--to', '2024-12-31'),
      /"смерть" — \S+ \(149\)/,
    );
  });

  test('it follows the locale that Node reports when no variable names one', () => {
    const russian = `data:text/javascript,Intl.DateTimeFormat=()=>({resolvedOptions:()=>({locale:'ru-RU'})})`;
    assert.match(tarifnik(['--help'], ['--import', russian]).text, /^Вызов:/);
  });

  test('a name with characters that Windows forbids is made writable', () => {
    for (const name of ['CON', 'а/б: "в"?.'].map((it) => `${safeFileName(it)}.pdf`)) {
      writeWhole(at(name), 'x');
      assert(fs.readdirSync(folder).includes(name));
    }
  });

  test('a target that is held for a moment is written; one that stays open is named and kept', async () => {
    const file = at('открытый файл.docx');
    fs.writeFileSync(file, 'old');
    const release = await other('hold', file);
    assert.throws(() => writeWhole(file, 'new'), /open in another program, such as Word/);
    await release();
    assert.equal(fs.readFileSync(file, 'utf8'), 'old');
    await other('hold', file, 400);
    writeWhole(file, 'new');
    assert.equal(fs.readFileSync(file, 'utf8'), 'new');
    assert.deepEqual(
      fs.readdirSync(folder).filter((name) => name.endsWith('.tmp')),
      [],
    );
  });

  test('a second process is kept out, and after a kill the file alone holds the work', async () => {
    const file = at('рабочая область.tarifnik');
    const kill = await other('edit', file);
    assert.throws(() => open(file), /another copy of Tarifnik has it open/);
    await kill();
    fs.copyFileSync(file, at('копия.tarifnik'));
    for (const name of [at('копия.tarifnik'), file]) {
      const store = open(name);
      assert.equal(listProducts(store)[0].name, 'До выключения');
      store.close();
    }
  });

  test('a released workspace migrates, is backed up twice in a day, and is restored', async () => {
    const file = at('Прежняя.tarifnik');
    fs.copyFileSync(join(ROOT, 'test', 'fixtures', 'format-1', 'workspace.tarifnik'), file);
    const store = open(file);
    await rotateBackups(store);
    await rotateBackups(store);
    assert(isSameFile(file, at('ПРЕЖНЯЯ.TARIFNIK')));
    await backUp(store, at('архив.tarifnik'));
    const restored = restoreBackup(at('архив.tarifnik'), file);
    assert.deepEqual([listProducts(restored).length, listFilings(restored).length], [3, 1]);
    for (const it of [store, restored]) it.close();
  });
}
