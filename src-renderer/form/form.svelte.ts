import { valueAt, withValueAt } from '@main/text/paths';
import { pathText, type Path, type Problem } from '@main/text/problem';

export const startsWith = (path: Path, start: Path): boolean =>
  start.every((key, index) => path[index] === key);

/**
 * Plain data under edit. Each change makes a new value, so a change is seen by identity and an old value can be kept.
 * Text that does not parse is stored as typed: the main process then names the field, and nothing is lost.
 */
export class Form<T> {
  value: T;
  problems: () => readonly Problem[] = () => [];
  onchange: (before: T, path: Path) => void = () => undefined;

  constructor(initial: T) {
    this.value = $state.raw(initial);
  }

  get root(): Field<T> {
    return new Field(this, []);
  }

  set(path: Path, value: unknown): void {
    const before = this.value;
    this.value = withValueAt(before, path, value);
    this.onchange(before, path);
  }
}

type Child<T, Key extends keyof NonNullable<T>> = Key extends number
  ? NonNullable<T>[Key]
  : NonNullable<T>[Key] | (undefined extends T ? undefined : never);

interface Holder {
  readonly value: unknown;
  problems(): readonly Problem[];
  set(path: Path, value: unknown): void;
}

/** A typed place in a form. */
export class Field<T> {
  constructor(
    private readonly form: Holder,
    readonly path: Path,
  ) {}

  /** The root field of a value that is kept elsewhere. */
  static of<T>(read: () => T, write: (value: T) => void, problems: () => readonly Problem[]): Field<T> {
    const holder: Holder = {
      get value() {
        return read();
      },
      problems,
      set: (path, value) => write(withValueAt(read(), path, value)),
    };
    return new Field(holder, []);
  }

  get value(): T {
    return valueAt(this.form.value, this.path) as T;
  }

  get name(): string {
    return pathText(this.path);
  }

  /** The first problem with this field or with anything inside it. */
  get problem(): Problem | undefined {
    return this.form.problems().find(({ path }) => startsWith(path, this.path));
  }

  /** A problem with the group as a whole, which none of its fields would show. */
  get ownProblem(): Problem | undefined {
    return this.form
      .problems()
      .find(({ path }) => path.length === this.path.length && startsWith(path, this.path));
  }

  set(value: T): void {
    this.form.set(this.path, value);
  }

  /** Removes the field, and with it a `basis` that held nothing else. */
  unset(): void {
    const holder = this.path.slice(0, -1);
    const alone =
      holder.at(-1) === 'basis' && Object.keys(valueAt(this.form.value, holder) as object).length === 1;
    this.form.set(alone ? holder : this.path, undefined);
  }

  at<Key extends keyof NonNullable<T> & (string | number)>(key: Key): Field<Child<T, Key>> {
    return new Field(this.form, [...this.path, key]);
  }

  /** The same place as one variant of its type, once the caller has looked at which it is. */
  as<Variant>(): Field<Variant> {
    return new Field(this.form, this.path);
  }
}

/** A field of `T`, required or optional. */
export type FieldOf<T> = Field<T> | Field<T | undefined>;

export const append = <T>(list: FieldOf<T[]>, item: T): void => list.set([...(list.value ?? []), item]);

/** Removing the last item removes the list. */
export function removeAt<T>(list: FieldOf<T[]>, index: number): void {
  const rest = list.value?.toSpliced(index, 1) ?? [];
  list.as<T[] | undefined>().set(rest.length > 0 ? rest : undefined);
}

export function unusedId(stem: string, taken: readonly { id: string }[] = []): string {
  let number = taken.length + 1;
  while (taken.some(({ id }) => id === `${stem}-${number}`)) number++;
  return `${stem}-${number}`;
}
