import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { flipFuses, FuseV1Options, FuseVersion, getCurrentFuseWire } from '@electron/fuses';
import { expect, test } from '../e2e/application';
import { pdfText } from '../support/pdf';
import { ROOT } from '../support/scratch';

const windows = process.platform === 'win32';
const PACKAGE = join(
  ROOT,
  'release',
  `${windows ? 'win' : 'linux'}${process.arch === 'x64' ? '' : `-${process.arch}`}-unpacked`,
);
const EXECUTABLE = windows ? 'Tarifnik.exe' : 'tarifnik';

test.skip(process.platform === 'darwin', 'Changing a fuse in the copy would break its signature.');

test('the package cannot be run as Node, inspected, or given other code', async () => {
  const [off, on] = ['0', '1'].map((state) => state.charCodeAt(0));
  expect(await getCurrentFuseWire(join(PACKAGE, EXECUTABLE))).toMatchObject({
    [FuseV1Options.RunAsNode]: off,
    [FuseV1Options.EnableNodeOptionsEnvironmentVariable]: off,
    [FuseV1Options.EnableNodeCliInspectArguments]: off,
    [FuseV1Options.OnlyLoadAppFromAsar]: on,
  });
});

test('the package, copied outside the checkout, reprices the example and exports its filing', async ({
  app,
}) => {
  const copy = join(app.folder, 'Программы и файлы');
  cpSync(PACKAGE, copy, { recursive: true });
  const executable = join(copy, EXECUTABLE);
  // Playwright drives Electron through the inspector, so the copy alone allows it.
  await flipFuses(executable, { version: FuseVersion.V1, [FuseV1Options.EnableNodeCliInspectArguments]: true });

  const page = await app.start({ executable });
  const application = await app.inMain(({ app }) => app.getAppPath());
  expect(application).toContain(join('Программы и файлы', 'resources', 'app.asar'));
  await expect(page).toHaveTitle(/Tarifnik/);

  await app.openExample();
  await expect(app.cell(0, 0)).toHaveText('0.21756');
  await app.field('Interest rate').fill('3.5');
  await expect(app.cell(0, 0)).toHaveText('0.21911');

  const file = await app.willSaveAs('filing.pdf');
  await app.button('Export PDF').click();
  await expect(page.getByText(file)).toBeVisible();
  const pdf = readFileSync(file);
  expect(await pdfText(pdf)).toMatch(/ 18 0[.,]21911 /);
  // The font and the colour profile are files of their own, outside the bundle.
  expect(pdf.includes('Tinos')).toBe(true);
  expect(pdf.includes('/DestOutputProfile')).toBe(true);
});
