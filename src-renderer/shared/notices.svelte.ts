import type { Problem } from '@main/text/problem';
import { call, listen, type Arguments, type MethodName, type ResultOf } from './api';
import { t } from './environment.svelte';
import { problemLine } from './format';

export interface Notice {
  tone: 'good' | 'error';
  text: string;
  actions?: { label: string; run(): unknown }[];
}

const GOOD_NEWS_STAYS = 7000;

class Notices {
  shown = $state.raw<Notice[]>([]);
  /** The long job in hand, if any. */
  busy = $state<string>();
  /** How far it has come, from 0 to 1. */
  progress = $state(0);

  cancelled = false;

  cancel(): void {
    this.cancelled = true;
    void call('cancel');
  }

  tell(notice: Notice): void {
    this.shown = [...this.shown.filter(({ text }) => text !== notice.text).slice(-2), notice];
    if (notice.tone === 'good')
      setTimeout(
        () => this.dismiss(notice),
        Math.max(GOOD_NEWS_STAYS * (notice.actions ? 2 : 1), 60 * notice.text.length),
      );
  }

  /** Why an action failed. That soon stops being true, so it does not stay. */
  report(problems: readonly Problem[]): void {
    if (problems[0]?.path[0] === 'cancelled') return;
    const notice: Notice = {
      tone: 'error',
      text: problems
        .slice(0, 5)
        .map((problem) => problemLine(problem))
        .join('\n'),
    };
    this.tell(notice);
    setTimeout(() => this.dismiss(notice), 2 * GOOD_NEWS_STAYS + 60 * notice.text.length);
  }

  written(file: string | undefined, more?: string): void {
    if (!file) return;
    const show = (label: string, inFolder: boolean) => ({
      label,
      run: () => attempt('showWritten', { file, inFolder }),
    });
    const opens = /\.(pdf|docx|xlsx|csv)$/i.test(file) ? [show(t('Open', 'Открыть'), false)] : [];
    this.shown = this.shown.filter(({ actions }) => !actions);
    this.tell({
      tone: 'good',
      text: t(`Written: ${file}`, `Записан файл ${file}`) + (more ? `\n${more}` : ''),
      actions: [...opens, show(t('Show in its folder', 'Показать в папке'), true)],
    });
  }

  dismiss(notice: Notice): void {
    this.shown = this.shown.filter((other) => other !== notice);
  }

  async during<T>(label: string, job: Promise<T>): Promise<T> {
    [this.busy, this.progress, this.cancelled] = [label, 0, false];
    try {
      return await job;
    } finally {
      this.busy = undefined;
    }
  }
}

export const notices = new Notices();
listen('progress', ({ done }) => (notices.progress = done));

/** Calls the API for an action of the user's. A failure is shown as a notice and gives undefined. */
export async function attempt<Name extends MethodName>(
  name: Name,
  ...input: Arguments<Name>
): Promise<ResultOf<Name> | undefined> {
  const outcome = await call(name, ...input);
  if (outcome.ok) return outcome.value;
  notices.report(outcome.problems);
  return undefined;
}
