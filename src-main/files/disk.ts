import { closeSync, openSync, readFileSync, readSync, realpathSync, statSync, writeFileSync } from 'node:fs';
import { relative } from 'node:path';
import type { LargeFile } from '../import/records/records';
import { words, type Words } from '../text/language';
import { refusal } from '../text/problem';
import { isHeld, replaceFile } from './temporary';

const NO_ACCESS = words(
  'access is denied; check the permissions, or choose another folder',
  'нет доступа; проверьте права или выберите другую папку',
);
const HELD = words(
  'it is open in another program, such as Word, Excel or Acrobat; close it there and try again',
  'файл открыт в другой программе, например в Word, Excel или Acrobat; закройте его там и повторите',
);
const NO_ROOM = words(
  'the disk is full; free some space or choose another folder',
  'на диске нет места; освободите его или выберите другую папку',
);
const NOT_THERE = words('no such file or folder', 'нет такого файла или папки');
const NOT_A_FILE = words('it is not a file', 'это не файл');

const CAUSES: Record<string, Words | undefined> = {
  ENOENT: NOT_THERE,
  ENOTDIR: NOT_THERE,
  EISDIR: NOT_A_FILE,
  EACCES: NO_ACCESS,
  EPERM: NO_ACCESS,
  EBUSY: HELD,
  EROFS: words(
    'the disk is read-only; choose another folder',
    'диск доступен только для чтения; выберите другую папку',
  ),
  ENOSPC: NO_ROOM,
  EDQUOT: NO_ROOM,
  EFBIG: NO_ROOM,
  ENAMETOOLONG: words('the name is too long', 'слишком длинное имя'),
};

const cannotRead = (file: string, cause: Words) =>
  refusal(words(`Cannot read ${file}: ${cause.en}.`, `Не удалось прочитать ${file}: ${cause.ru}.`));

function causeOf(error: unknown): Words {
  const code = error instanceof Error && 'code' in error ? String(error.code) : undefined;
  if (code === undefined) throw error;
  return CAUSES[code] ?? words(`system error ${code}`, `системная ошибка ${code}`);
}

export function readBytes(file: string, mostBytes: number): Uint8Array {
  try {
    const stats = statSync(file);
    if (!stats.isFile()) throw cannotRead(file, NOT_A_FILE);
    const megabytes = mostBytes / 1e6;
    if (stats.size > mostBytes)
      throw cannotRead(file, words(`it is over ${megabytes} MB`, `размер превышает ${megabytes} МБ`));
    return readFileSync(file);
  } catch (error) {
    throw cannotRead(file, causeOf(error));
  }
}

/** Windows gives one answer for a target that is open elsewhere, is read-only, or is a folder. */
function isHeldOpen(error: unknown, file: string): boolean {
  const target =
    isHeld(error) &&
    (error as NodeJS.ErrnoException).syscall === 'rename' &&
    statSync(file, { throwIfNoEntry: false });
  return !!target && target.isFile() && (target.mode & 0o200) !== 0;
}

/** Writes beside the target and renames, so that a failure leaves the earlier file whole. */
export function writeWhole(file: string, content: Uint8Array | string): void {
  try {
    replaceFile(file, (temporary) => writeFileSync(temporary, content, { flag: 'wx' }));
  } catch (error) {
    const cause = isHeldOpen(error, file) ? HELD : causeOf(error);
    throw refusal(words(`Cannot write ${file}: ${cause.en}.`, `Не удалось записать ${file}: ${cause.ru}.`));
  }
}

const PIECE = 1 << 18;

/** A file to be read in pieces, so that its size does not matter. */
export function largeFile(file: string): LargeFile {
  const attempt = <T>(step: () => T): T => {
    try {
      return step();
    } catch (error) {
      throw cannotRead(file, causeOf(error));
    }
  };
  const stats = attempt(() => statSync(file));
  if (!stats.isFile()) throw cannotRead(file, NOT_A_FILE);
  return {
    size: stats.size,
    whole: (mostBytes) => readBytes(file, mostBytes),
    *pieces() {
      const handle = attempt(() => openSync(file, 'r'));
      const piece = new Uint8Array(PIECE);
      try {
        for (let length; (length = attempt(() => readSync(handle, piece))) > 0;)
          yield piece.subarray(0, length);
      } finally {
        closeSync(handle);
      }
    },
  };
}

/** Some network drives give every file the inode number 0, or another that means nothing. */
export function isSameFile(one: string, other: string): boolean {
  const [first, second] = [one, other].map((file) => statSync(file, { bigint: true, throwIfNoEntry: false }));
  if (!first || !second) return false;
  const alike = (['dev', 'ino', 'size', 'mtimeNs', 'ctimeNs'] as const).every((it) => first[it] === second[it]);
  return (alike && first.ino !== 0n) || relative(realPath(one), realPath(other)) === '';
}

function realPath(file: string): string {
  try {
    return realpathSync.native(file);
  } catch {
    // Some virtual drives cannot answer.
    return realpathSync(file);
  }
}
