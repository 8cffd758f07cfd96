import type { Problem } from '../text/problem';
import type { Command } from './commands';

export const SCHEME = 'tarifnik';
export const ORIGIN = `${SCHEME}://window`;

/** The window asks, and the main process answers. */
export const CALL_CHANNEL = 'call';
/** The main process tells the window of a menu command or of progress. */
export const EVENT_CHANNEL = 'event';

export type WindowEvent =
  | { kind: 'progress'; done: number }
  | { kind: 'command'; command: Command }
  | { kind: 'product'; id: number }
  | { kind: 'workspace'; index: number }
  | { kind: 'backupFailed'; problems: readonly Problem[] };
