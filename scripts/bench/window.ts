import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { _electron, type Page } from '@playwright/test';
import { range } from '../../src-main/numeric/lists';
import type { Product } from '../../src-main/product/schema';
import { templateProduct } from '../../src-main/product/templates';
import type { Runtime } from '../runtime';
import { largeProduct } from './large-product';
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

/** The longest gap between frames, in the page, from now until `done` holds. `step` runs on every frame. */
const longestFrame = (page: Page, done: string, step = ''): Promise<number> =>
  page.evaluate(`(async () => {
    let [longest, last, frames] = [0, performance.now(), 0];
    while (!(${done})) {
      ${step};
      await new Promise(requestAnimationFrame);
      [longest, last, frames] = [Math.max(longest, performance.now() - last), performance.now(), frames + 1];
    }
    return longest;
  })()`);

async function launch(data: string) {
  const runtime = JSON.parse(process.env['TARIFNIK_LAUNCH'] ?? '') as Runtime;
  const start = performance.now();
  const electron = await _electron.launch({
    executablePath: runtime.executable,
    args: [...runtime.args, `--user-data-dir=${data}`],
  });
  const page = await electron.firstWindow();
  await page.getByRole('rowheader').first().waitFor();
  return { electron, page, time: performance.now() - start };
}

async function editTimes(page: Page, count: number, watched: string): Promise<number> {
  const times: number[] = [];
  for (let step = 1; step <= count; step++)
    times.push(await timeEdit(page, 'basis.interest', String(count + step / 4), watched));
  return median(times);
}

async function openFile(
  { electron, page }: Awaited<ReturnType<typeof launch>>,
  file: string,
  product: Product,
): Promise<void> {
  writeFileSync(file, JSON.stringify(product));
  await electron.evaluate(({ dialog }, path) => {
    dialog.showOpenDialog = () => Promise.resolve({ canceled: false, filePaths: [path] });
    dialog.showSaveDialog = () => Promise.resolve({ canceled: false, filePath: `${path}.pdf` });
  }, file);
  await page.keyboard.press('Control+O');
  await page.getByRole('heading', { name: product.name }).waitFor();
  await page.getByRole('gridcell').first().waitFor();
}

export async function window(folder: string): Promise<Result> {
  const data = join(folder, 'data');
  mkdirSync(data);
  writeFileSync(join(data, 'settings.json'), JSON.stringify({ language: 'en' }));
  const first = await launch(data);
  await first.electron.close();
  const running = await launch(data);
  const { page } = running;
  await page.getByRole('rowheader').getByRole('button').first().click();
  await page.getByRole('gridcell').first().waitFor();
  const rates = await editTimes(page, 15, `document.querySelector('[role=gridcell]').textContent`);
  await page.getByRole('tab', { name: 'Preview' }).click();
  await page.locator('[role=document] [aria-busy=false]').first().waitFor();
  // The first page carries the fingerprint at its foot, so its picture changes with every edit.
  const preview = await editTimes(
    page,
    5,
    `(it => it.getContext('2d').getImageData(0, Math.floor(it.height * 0.96), it.width, 1).data.join())(document.querySelector('[role=document] canvas'))`,
  );

  await openFile(running, join(folder, 'long.json'), { ...largeProduct(8, 30), name: 'Long' });
  await page.keyboard.press('Control+E');
  const exporting = await longestFrame(
    page,
    `document.querySelector('.notices').textContent.includes('Written')`,
  );
  const programmes = largeProduct(0, 200).programmes.map((it) => ({ ...it, ages: { from: 0, to: 99 } }));
  await openFile(running, join(folder, 'wide.json'), { ...largeProduct(0, 1), name: 'Wide', programmes });
  const scrolling = await longestFrame(
    page,
    'frames >= 120',
    `document.querySelector('[role=grid]').scrollBy(300, 12)`,
  );
  const credit = templateProduct('credit-life', 'en');
  const terms = range(1, 60).map((months) => ({ months }));
  const monthly = credit.programmes.map((it) => ({ ...it, terms }));
  await openFile(running, join(folder, 'months.json'), { ...credit, name: 'Months', programmes: monthly });
  const inMonths = await editTimes(page, 15, `document.querySelector('[role=grid]').textContent`);
  await running.electron.close();

  const frame = 'one frame: 17 ms';
  return {
    figures: [
      {
        name: 'From launch to a usable window',
        value: running.time,
        unit: 'ms',
        atMost: 1500,
        baseline: `the first start: ${Math.round(first.time)} ms`,
      },
      {
        name: 'From a keystroke to new rates on screen',
        value: rates,
        unit: 'ms',
        atMost: 100,
        baseline: frame,
      },
      { name: 'The same for 60 monthly terms, with disability', value: inMonths, unit: 'ms', atMost: 100 },
      { name: 'From a keystroke to the example’s new preview', value: preview, unit: 'ms', atMost: 1000 },
      {
        name: 'Longest frame during a 300-page export',
        value: exporting,
        unit: 'ms',
        atMost: 100,
        baseline: frame,
      },
      {
        name: 'Longest frame scrolling 100,000 cells',
        value: scrolling,
        unit: 'ms',
        atMost: 100,
        baseline: frame,
      },
    ],
  };
}
