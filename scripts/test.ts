import { condaPackage } from './conda';
import {
  COMPILER_PACKAGES,
  DISPLAY_PACKAGES,
  ELECTRON_PACKAGES,
  OFFICE_PACKAGES,
  PRINT_PACKAGES,
  requirePackages,
} from './debian';
import {
  buildSqlite,
  chooseRuntime,
  lacksDisplay,
  nodeNeedsSqliteBuild,
  runWithWindow,
  sqliteIsBuilt,
} from './runtime';
import { fail, ROOT, run, toolScript } from './support';

// npm test                     every stage but "windows"
// npm test -- unit [filter]    one stage, with any further arguments for its tool
const [only, ...extra] = process.argv.slice(2);
const node = (script: string, ...args: string[]) => run(process.execPath, [toolScript(script), ...args]);
const build = (...args: string[]) => node('tsx/dist/cli.mjs', 'scripts/build.ts', ...args);

const stages: Record<string, () => void | Promise<void>> = {
  lint() {
    node('eslint/bin/eslint.js', '.', '--max-warnings=0');
    node('prettier/bin/prettier.cjs', '--check', '--log-level=warn', '.');
  },
  types() {
    node('typescript/bin/tsc');
    node('svelte-check/bin/svelte-check', '--tsconfig', 'src-renderer/tsconfig.json', '--fail-on-warnings');
  },
  unit() {
    if (nodeNeedsSqliteBuild) buildSqlite();
    build('--no-window');
    node('vitest/vitest.mjs', 'run', '--exclude=test/office/**', ...extra);
  },
  office() {
    requirePackages(OFFICE_PACKAGES);
    const veraPdf =
      process.platform === 'linux' && process.arch === 'x64' && condaPackage('verapdf', '1.31.79');
    if (veraPdf) process.env['TARIFNIK_VERAPDF'] = veraPdf;
    else console.error('The PDF/A tests are skipped: they install veraPDF with micromamba, on x64 Linux.');
    node('vitest/vitest.mjs', 'run', 'test/office/' + extra.join(''));
  },
  async window() {
    requirePackages(PRINT_PACKAGES);
    const runtime = await chooseRuntime();
    if (!runtime.official) buildSqlite();
    build();
    runWithWindow(runtime, [toolScript('@playwright/test/cli.js'), 'test', '--project=window', ...extra]);
  },
  async packaged() {
    node('tsx/dist/cli.mjs', 'scripts/package.ts');
    // A package holds its own application, so it is not given the checkout's path.
    const runtime = await chooseRuntime();
    const args = runtime.args.filter((argument) => argument !== ROOT);
    runWithWindow({ ...runtime, args }, [
      toolScript('@playwright/test/cli.js'),
      'test',
      '--project=packaged',
      ...extra,
    ]);
  },
  tarball() {
    node('tsx/dist/cli.mjs', 'scripts/try-tarball.ts');
  },
  windows() {
    build('--no-window');
    node('tsx/dist/cli.mjs', 'scripts/try-windows.ts');
  },
};

if (only && !(only in stages))
  fail(`Unknown stage "${only}". The stages are: ${Object.keys(stages).join(', ')}.`);
requirePackages([
  ...ELECTRON_PACKAGES,
  ...(lacksDisplay ? DISPLAY_PACKAGES : []),
  ...(nodeNeedsSqliteBuild && !sqliteIsBuilt() ? COMPILER_PACKAGES : []),
  'poppler-utils',
  'qpdf',
]);
for (const [name, stage] of Object.entries(stages)) {
  if (only ? only !== name : name === 'windows') continue;
  console.log(`\n== ${name}`);
  await stage();
}
