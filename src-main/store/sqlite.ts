import { closeSync, existsSync, openSync, readSync, renameSync } from 'node:fs';
import { createRequire } from 'node:module';
import Database from 'better-sqlite3';
import { COMPANIONS } from '../files/temporary';

/** The library prefers a binary that was compiled on the spot, even for another system. Only an old runtime needs that. */
function shippedBinary(): string | undefined {
  if (Number(process.versions['napi']) < 10) return undefined;
  const inLibrary = createRequire(createRequire(import.meta.url).resolve('better-sqlite3'));
  return (inLibrary('./binding.js') as { getPrebuildPath(): string | null }).getPrebuildPath() ?? undefined;
}

export const connect = (file: string, options: Database.Options): Database.Database =>
  new Database(file, { ...options, nativeBinding: shippedBinary() });

/** SQLite replays whatever log lies under a file's name, even one that another file left. Its work may yet be wanted. */
export function setLogsAside(file: string, endings = COMPANIONS): void {
  for (const ending of endings)
    if (existsSync(file + ending)) renameSync(file + ending, `${file}${ending}.stale`);
}

/** The first release kept a write-ahead log. The header says whether a file is of that kind. */
export function keepsLog(file: string): boolean {
  if (!existsSync(file)) return false;
  const [handle, header] = [openSync(file, 'r'), new Uint8Array(20)];
  readSync(handle, header);
  closeSync(handle);
  return header[18] === 2;
}
