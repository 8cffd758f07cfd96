import { createHash, randomUUID } from 'node:crypto';
import { closeSync, fsyncSync, openSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { hostname } from 'node:os';
import { dirname, join } from 'node:path';

// A file is written under a temporary name and then renamed, so that its own name never holds half of it.

/** On a shared drive, a process number says nothing of another machine's files. */
const MACHINE = createHash('sha256').update(hostname()).digest('hex').slice(0, 8);
/** SQLite keeps these beside a database that it is writing. */
export const COMPANIONS = ['-journal', '-wal', '-shm'];
const OWNER = new RegExp(`^\\.tarifnik-${MACHINE}-(\\d+)-[\\da-f-]{36}\\.tmp(?:${COMPANIONS.join('|')})?$`);

/** For tidying, whose failure must not hide the outcome of the work itself. */
export function ifPossible(step: () => void): void {
  try {
    step();
  } catch {
    return;
  }
}

function hasEnded(pid: number): boolean {
  try {
    // Signal 0 only asks whether the process exists.
    process.kill(pid, 0);
    return false;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ESRCH';
  }
}

/** Removes the temporary files that killed processes of this machine left in a folder. */
export function clearLeftovers(folder: string): void {
  ifPossible(() => {
    for (const name of readdirSync(folder)) {
      const owner = OWNER.exec(name)?.[1];
      if (owner && hasEnded(Number(owner))) ifPossible(() => rmSync(join(folder, name)));
    }
  });
}

export function temporaryBeside(file: string): string {
  const folder = dirname(file);
  clearLeftovers(folder);
  return join(folder, `.tarifnik-${MACHINE}-${process.pid}-${randomUUID()}.tmp`);
}

export function discard(temporary: string): void {
  for (const ending of ['', ...COMPANIONS]) ifPossible(() => rmSync(temporary + ending));
}

function flush(path: string, flags: 'r' | 'r+'): void {
  const handle = openSync(path, flags);
  try {
    fsyncSync(handle);
  } finally {
    closeSync(handle);
  }
}

export const isHeld = (error: unknown): boolean =>
  /^(EPERM|EBUSY|EACCES)$/.test((error as NodeJS.ErrnoException).code ?? '');

const PAUSES = [10, 30, 60, 100, 200, 400, 700];

/** An antivirus program or an indexer holds a new file for a moment, and Windows then refuses to move it. */
function patiently(step: () => void): void {
  for (const pause of PAUSES) {
    try {
      return step();
    } catch (error) {
      if (!isHeld(error)) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  step();
}

export function putInPlace(temporary: string, file: string): void {
  patiently(() => flush(temporary, 'r+'));
  patiently(() => renameSync(temporary, file));
  // The new name outlasts a power cut only once its folder is flushed, which Windows and some drives refuse.
  ifPossible(() => flush(dirname(file), 'r'));
}

/** `write` fills a temporary file, which then replaces `file` in one step. */
export function replaceFile(file: string, write: (temporary: string) => void): void {
  const temporary = temporaryBeside(file);
  try {
    write(temporary);
    putInPlace(temporary, file);
  } catch (error) {
    discard(temporary);
    throw error;
  }
}
