import { execFileSync } from 'node:child_process';
import { expect, test } from './application';
import { startPrintQueue } from './print-queue';

/** A page as coarse grey pixels: enough to tell one page from another. */
const thumbnail = (file: string, page: number) =>
  execFileSync('pdftoppm', [
    '-f',
    `${page}`,
    '-l',
    `${page}`,
    '-gray',
    '-r',
    '50',
    '-W',
    '400',
    '-H',
    '570',
    file,
  ]).subarray(-400 * 570);

function likeness(one: Buffer, other: Buffer) {
  const rows = (pixels: Buffer) =>
    Array.from({ length: 114 }, (_, band) =>
      pixels.subarray(band * 2000, (band + 1) * 2000).reduce((ink, it) => ink + 255 - it, 0),
    );
  const [first, second] = [rows(one), rows(other)];
  return (
    first.reduce((total, it, index) => total + it * second[index], 0) /
    Math.hypot(...first) /
    Math.hypot(...second)
  );
}

/** Where a page's ink begins and ends, across and down, in millimetres. */
function inkEdges(file: string, page: number) {
  const [width, height] = [1040, 1480];
  const options = ['-f', page, '-l', page, '-gray', '-r', 127, '-W', width, '-H', height].map(String);
  const pixels = execFileSync('pdftoppm', [...options, file], { maxBuffer: 1e7 }).subarray(-width * height);
  const [columns, rows] = [new Set<number>(), new Set<number>()];
  pixels.forEach(
    (grey, index) => grey < 160 && columns.add(index % width) && rows.add(Math.floor(index / width)),
  );
  return [columns, rows].flatMap((inked) => [Math.min(...inked) / 5, Math.max(...inked) / 5]);
}

test('a range of pages reaches a CUPS queue, at A4 size', async ({ app }) => {
  test.skip(process.platform !== 'linux', 'CUPS is set up on Linux only');
  const queue = await startPrintQueue();
  try {
    const page = await app.start({ env: queue.env });
    await app.button(/^New product/).click();
    const exported = await app.willSaveAs('filing.pdf');
    await app.button('Export PDF').click();
    await expect(page.getByText(/^Written/)).toBeVisible();

    // The system's dialog cannot be driven, so its answers are added to the application's own options.
    await app.inMain(({ BrowserWindow }) => {
      const { webContents } = BrowserWindow.getAllWindows()[0];
      const print = webContents.print.bind(webContents);
      webContents.print = (options, done) => print({ ...options, silent: true, deviceName: 'pdf' }, done);
    });
    await page.keyboard.press('Control+P');
    await app.field('Pages').fill('2-3');
    await app.button('Print').click();
    await expect.poll(queue.finished, { timeout: 60_000 }).toBe(true);

    expect(execFileSync('pdfinfo', [queue.output], { encoding: 'utf8' })).toMatch(
      /Pages: +2\n.*Page size: +59[456][\d.]* x 84[12][\d.]* pts/s,
    );
    for (const sheet of [1, 2]) {
      const scores = [1, 2, 3, 4].map((source) =>
        likeness(thumbnail(queue.output, sheet), thumbnail(exported, source)),
      );
      expect(scores.indexOf(Math.max(...scores))).toBe(sheet);
      const wanted = inkEdges(exported, sheet + 1);
      inkEdges(queue.output, sheet).forEach((edge, side) =>
        expect(Math.abs(edge - wanted[side])).toBeLessThan(0.6),
      );
    }
  } finally {
    queue.stop();
  }
});
