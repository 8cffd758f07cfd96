import { COMMANDS, type Command } from '@main/desktop/commands';
import { settleTyped } from '../form/typing';
import { listen } from '../shared/api';
import { t } from '../shared/environment.svelte';
import { notices } from '../shared/notices.svelte';

export type Handlers = Partial<Record<Command, () => unknown>>;

let offered: Handlers[] = [];

/** Offers commands for as long as the calling component is on screen. The latest offer wins. */
export function offer(handlers: Handlers): void {
  $effect(() => {
    offered.push(handlers);
    return () => (offered = offered.filter((other) => other !== handlers));
  });
}

const isEditing = (command: Command) => command === 'undo' || command === 'redo';

export const isOffered = (command: Command): boolean => offered.some((handlers) => handlers[command]);

/** Behind an open dialog nothing may change. */
const handlerOf = (command: Command) =>
  document.querySelector('dialog[open]') && command !== 'guide'
    ? undefined
    : offered.findLast((handlers) => handlers[command])?.[command];

export function run(command: Command): void {
  settleTyped();
  const handler = handlerOf(command);
  if (handler) void handler();
  else if (isEditing(command)) document.execCommand(command);
  else if (!document.querySelector('dialog[open]') && command !== 'find')
    notices.tell({ tone: 'good', text: t('Open a product first.', 'Сначала откройте продукт.') });
}

export function onShortcut(event: KeyboardEvent): void {
  if (!(event.ctrlKey || event.metaKey || event.code === 'F1') || event.altKey) return;
  const key = event.code.replace(/^(Key|Digit)/, '').replace('Comma', ',');
  const pressed = key === 'Y' ? 'Shift+Z' : (event.shiftKey ? 'Shift+' : '') + key;
  const command = (Object.keys(COMMANDS) as Command[]).find((it) => COMMANDS[it][1] === pressed);
  if (!command || (isEditing(command) && !handlerOf(command))) return;
  event.preventDefault();
  run(command);
}

listen('command', ({ command }) => run(command));
