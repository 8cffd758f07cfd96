// What is probably half typed, such as the 7 of 70, waits for a pause, Enter, another field or a command.

const PAUSE = 900;
let waiting: { commit: () => void; timer: ReturnType<typeof setTimeout> } | undefined;

/** With nothing to commit, it only drops what was waiting. */
export function holdTyped(commit?: () => void): void {
  clearTimeout(waiting?.timer);
  waiting = commit && { commit, timer: setTimeout(settleTyped, PAUSE) };
}

export function settleTyped(): void {
  const commit = waiting?.commit;
  holdTyped();
  commit?.();
}

addEventListener('beforeunload', settleTyped);
