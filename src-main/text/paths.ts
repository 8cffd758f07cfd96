import type { Path } from './problem';

type Holder = Record<string, unknown> | undefined;

export const valueAt = (data: unknown, path: Path): unknown =>
  path.reduce((holder, key) => (holder as Holder)?.[key], data);

/** A copy of plain data with one place changed. Undefined removes a field. */
export function withValueAt<T>(data: T, [key, ...rest]: Path, value: unknown): T {
  if (key === undefined) return value as T;
  const changed = withValueAt((data as Holder)?.[key], rest, value);
  if (Array.isArray(data) && typeof key === 'number') return data.with(key, changed) as T;
  return Object.fromEntries(
    Object.entries({ ...(data as Holder), [key]: changed }).filter(([, it]) => it !== undefined),
  ) as T;
}

export interface Edit {
  path: Path;
  value: unknown;
}

export const withEdits = <T>(data: T, edits: readonly Edit[]): T =>
  edits.reduce((edited, { path, value }) => withValueAt(edited, path, value), data);
