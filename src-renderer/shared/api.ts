import type { InputOf, MethodName, ResultOf } from '@main/desktop/api';
import type { WindowEvent } from '@main/desktop/channels';
import type { Outcome } from '@main/text/outcome';
import type { Problem } from '@main/text/problem';

declare global {
  interface Window {
    tarifnik: {
      call(name: string, input: unknown): Promise<unknown>;
      listen(listener: (event: WindowEvent) => void): void;
    };
  }
}

export type Arguments<Name extends MethodName> = undefined extends InputOf<Name> ? [] : [input: InputOf<Name>];
export type { InputOf, MethodName, ResultOf };

export const asTyped = (problems: readonly Problem[]): Problem[] =>
  problems.map(({ path, message, typed = message }) => ({ path, message: typed }));

/** The window's only way to the store, the calculations and the disk. */
export async function call<Name extends MethodName>(
  name: Name,
  ...[input]: Arguments<Name>
): Promise<Outcome<ResultOf<Name>>> {
  const outcome = (await window.tarifnik.call(name, input)) as Outcome<ResultOf<Name>>;
  return outcome.ok ? outcome : { ok: false, problems: asTyped(outcome.problems) };
}

export function listen<Kind extends WindowEvent['kind']>(
  kind: Kind,
  listener: (event: Extract<WindowEvent, { kind: Kind }>) => void,
): void {
  window.tarifnik.listen(
    (event) => event.kind === kind && listener(event as Extract<WindowEvent, { kind: Kind }>),
  );
}
