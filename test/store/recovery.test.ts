import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterAll, describe, expect, it, vi } from 'vitest';
import { Settings } from '@main/desktop/settings';
import { openExisting, openOrCreate, openOrRecover } from '@main/desktop/workspaces';
import { backUp, backupFolder, rotateBackups } from '@main/store/backups';
import { MIGRATIONS } from '@main/store/migrations';
import { addProduct, listProducts, readProduct, saveDraft } from '@main/store/products';
import { explained, openWorkspace } from '@main/store/workspace';
import { removeScratchFolders, scratchFolder } from '../support/scratch';

const dialog = vi.hoisted(() => ({}));
vi.mock('electron', () => ({ dialog, app: { getLocale: () => 'en', getPath: () => '' } }));

afterAll(removeScratchFolders);

/** A workspace with two products and a backup. */
async function workspace() {
  const folder = scratchFolder();
  const [file, settings] = [join(folder, 'work.tarifnik'), new Settings(join(folder, 'settings.json'))];
  const store = openOrCreate(file, settings);
  addProduct(store, readProduct(store, 1).product);
  await rotateBackups(store);
  store.close();
  /** Starts as the application does; each answer names a button, or returns its name. */
  const start = (...answers) => {
    const messages = [];
    dialog.showMessageBoxSync = ({ message, buttons }) => {
      messages.push(message);
      const answer = answers.shift();
      return buttons.indexOf(typeof answer === 'function' ? answer() : answer);
    };
    const opened = openOrRecover(file, () => openExisting(file, settings), settings);
    const products = opened && listProducts(opened).length;
    opened?.close();
    return { messages: messages.join('\n'), products };
  };
  return { file, settings, start };
}

describe('a workspace that cannot be opened', () => {
  it.each([
    ['damaged', (file) => writeFileSync(file, readFileSync(file).fill(7, 4096, 16_000))],
    ['damaged', (file) => writeFileSync(file, readFileSync(file).subarray(0, 10_000))],
    ['empty', (file) => writeFileSync(file, '')],
    ['newer version', (file) => openWorkspace(file, () => {}, [...MIGRATIONS, 'SELECT 1']).close()],
  ])('is called %s, left as it was, and has ways forward', async (cause, spoil) => {
    const { file, start } = await workspace();
    spoil(file);
    const before = readFileSync(file);
    expect(start('Try again', 'Quit')).toEqual({ messages: expect.stringContaining(cause) });
    expect(start('Restore the latest backup').products).toBe(2);
    const targets = [file, '', join(dirname(file), 'new.tarifnik')];
    dialog.showSaveDialogSync = () => targets.shift();
    expect(start(...targets.map(() => 'Create a new one…')).products).toBe(1);
    expect(readFileSync(file).equals(before)).toBe(true);
  });

  it('because it is locked opens once it is let go', async () => {
    const { file, settings, start } = await workspace();
    const other = openOrCreate(file, settings);
    expect(start(() => (other.close(), 'Try again'))).toEqual({
      messages: expect.stringContaining('close it there'),
      products: 2,
    });
  });
});

describe('an open workspace', () => {
  it.each([
    ['max_page_count = 1', 'max_page_count = 100000', 'free some space'],
    ['query_only = ON', 'query_only = OFF', 'cannot be written to'],
  ])('explains a refused save (%s), and saves once the cause is gone', async (cause, cure, message) => {
    const { file, settings } = await workspace();
    const [store, draft] = [openOrCreate(file, settings), { text: 'x'.repeat(1e6) }];
    store.pragma(cause);
    const error = await (async () => saveDraft(store, 1, draft))().catch((it) => explained(file, it));
    expect(error.message).toContain(message);
    expect(readProduct(store, 1).draft).toBeUndefined();
    store.pragma(cure);
    saveDraft(store, 1, draft);
    expect(readProduct(store, 1).draft).toEqual(draft);
    store.close();
  });

  it('whose backups cannot be written or listed says so, and still opens', async () => {
    const file = join(scratchFolder(), 'work.tarifnik');
    const settings = new Settings(`${file}.json`);
    writeFileSync(backupFolder(file), 'In the way');
    const store = openOrRecover(file, () => openOrCreate(file, settings), settings);
    await expect(backUp(store, join(`${file}.gone`, 'copy'))).rejects.toThrow('check the drive');
    await expect(rotateBackups(store)).rejects.toThrow('cannot be written to');
    store.close();
  });
});
