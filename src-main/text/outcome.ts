import { words } from './language';
import { InputError, type Problem } from './problem';

/** A result that can cross a thread or a process, which a thrown error cannot do whole. */
export type Outcome<T> = { ok: true; value: T } | { ok: false; problems: readonly Problem[] };

export function failure(error: unknown): Outcome<never> & { ok: false } {
  if (error instanceof InputError) return { ok: false, problems: error.problems };
  console.error(error);
  const detail = error instanceof Error ? error.message : String(error);
  const message = words(
    `Tarifnik met an internal error (${detail}). Your work is saved.`,
    `Внутренняя ошибка Тарифника (${detail}). Ваши данные сохранены.`,
  );
  return { ok: false, problems: [{ path: [], message }] };
}

export async function outcomeOf<T>(step: () => T | Promise<T>): Promise<Outcome<T>> {
  try {
    return { ok: true, value: await step() };
  } catch (error) {
    return failure(error);
  }
}
