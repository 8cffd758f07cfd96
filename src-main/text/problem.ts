import type { Language, Words } from './language';

export type Path = readonly (string | number)[];

/** What is wrong with the user's input, and where. */
export interface Problem {
  path: Path;
  message: Words;
  /** The same for a form, where a value is typed otherwise than a file holds it. */
  typed?: Words | undefined;
}

export const pathText = (path: Path): string =>
  path.map((key, index) => (typeof key === 'number' ? `[${key}]` : index === 0 ? key : `.${key}`)).join('');

export const problemText = ({ path, message }: Problem, language: Language): string =>
  path.length > 0 ? `${pathText(path)}: ${message[language]}` : message[language];

/** A failure that is explained to the user. Any other error is a defect of the program. */
export class InputError extends Error {
  constructor(readonly problems: readonly Problem[]) {
    super(problems.map((problem) => problemText(problem, 'en')).join('\n'));
  }
}

export const refusal = (message: Words, path: Path = []): InputError => new InputError([{ path, message }]);

export function refuseIfAny(problems: readonly Problem[]): void {
  if (problems.length > 0) throw new InputError(problems);
}

/** The same failure, placed relative to `path`. */
export const placedUnder = (path: Path, error: unknown): unknown =>
  error instanceof InputError ? new InputError(under(path, error.problems)) : error;

/** Runs a step whose problems are placed relative to `path`. */
export function within<T>(path: Path, step: () => T): T {
  try {
    return step();
  } catch (error) {
    throw placedUnder(path, error);
  }
}

/** Runs a step on every item and reports the problems of all of them, not only the first. */
export function mapReportingAll<T, R>(items: readonly T[], step: (item: T, index: number) => R): R[] {
  const problems = new Map<string, Problem>();
  const results: R[] = [];
  items.forEach((item, index) => {
    try {
      results.push(step(item, index));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      for (const problem of error.problems) problems.set(problemText(problem, 'en'), problem);
    }
  });
  refuseIfAny([...problems.values()]);
  return results;
}

export const problemIf = (wrong: boolean, path: Path, message: Words): Problem[] =>
  wrong ? [{ path, message }] : [];

/** The same problems, placed relative to `path`. */
export const under = (path: Path, problems: readonly Problem[]): Problem[] =>
  problems.map((problem) => ({ ...problem, path: [...path, ...problem.path] }));
