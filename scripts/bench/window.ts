import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { _electron, type Page } from '@playwright/test';
import type { Runtime } from '../runtime';
import { median, type Result } from './measure';

/** Types into a field and waits, inside the page, for the frame after `watched` has changed. */
const timeEdit = (page: Page, field: string, text: string, watched: string): Promise<number> =>
  page.evaluate(`(async () => {
    const frame = () => new Promise(requestAnimationFrame);
    const state = () => ${watched};
    const [before, start] = [state(), performance.now()];
    const input = document.querySelector('[name="${field}"]');
    input.value = '${text}';
    input.dispatchEvent(new Event('input', { bubbles: true }));
    while (state() === before) await frame();
    await frame();
    return performance.now() - start;
  })()`);

export async function window(folder: string): Promise<Result> {
  const runtime = JSON.parse(process.env['TARIFNIK_LAUNCH'] ?? '') as Runtime;
  const data = join(folder, 'data');
  mkdirSync(data);
  writeFileSync(join(data, 'settings.json'), JSON.stringify({ language: 'en' }));
  const electron = await _electron.launch({
    executablePath: runtime.executable,
    args: [...runtime.args, `--user-data-dir=${data}`],
  });
  const page = await electron.firstWindow();
  await page.getByRole('rowheader').getByRole('button').first().click();
  await page.getByRole('gridcell').first().waitFor();

  const edits: number[] = [];
  for (let step = 1; step <= 15; step++) {
    edits.push(
      await timeEdit(
        page,
        'basis.interest',
        String(5 + step / 4),
        `document.querySelector('[role=gridcell]').textContent`,
      ),
    );
  }
  await electron.close();
  return {
    figures: [
      {
        name: 'From a keystroke to new rates on screen',
        value: median(edits),
        unit: 'ms',
        atMost: 100,
        baseline: 'one frame: 17 ms',
      },
    ],
  };
}
