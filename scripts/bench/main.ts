import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { DISPLAY_PACKAGES, ELECTRON_PACKAGES, requirePackages } from '../debian';
import { buildSqlite, chooseRuntime, lacksDisplay, nodeNeedsSqliteBuild, runWithWindow } from '../runtime';
import { fail, run, toolScript } from '../support';
import { built } from './built';
import type { Figure, Result } from './measure';

// npm run bench [-- [--json] job ...]. The job "rates" is followed by a product file, and runs only when asked for.
const args = process.argv.slice(2);
const json = args.includes('--json');
const asked = args.filter((argument) => argument !== '--json');
const [productFile] = asked.includes('rates') ? asked.splice(asked.indexOf('rates') + 1, 1) : [];

const JOBS: Record<string, (folder: string) => Promise<Result>> = {
  netRates: async () => (await built<typeof import('./rates')>('rates')).netRates(),
  rates: async () => {
    // npm runs scripts in the project's folder, wherever it was called.
    const file = resolve(
      process.env['INIT_CWD'] ?? '.',
      productFile ?? fail('Name a product file after "rates".'),
    );
    const job = await built<typeof import('./rates')>('rates');
    return job.rates(file).catch((error: Error) => fail(`${file}: ${error.message}`));
  },
  example: async (folder) => (await import('./documents')).example(folder),
  documents: async (folder) => (await import('./documents')).documents(folder),
  store: async (folder) => {
    if (nodeNeedsSqliteBuild) buildSqlite();

    return (await built<typeof import('./store')>('store')).store(folder);
  },
  templates: async () => (await built<typeof import('./pricing')>('pricing')).templates(),
  justification: async () => (await built<typeof import('./justification')>('justification')).justification(),
  import: async () => (await import('./importing')).importing(),
  experience: async (folder) => (await import('./experience')).experience(folder),
  window: async (folder) => (await import('./window')).window(folder),
};

const names = asked.length > 0 ? asked : Object.keys(JOBS).filter((name) => name !== 'rates');

function line({ name, value, unit, atMost, atLeast, baseline }: Figure): string {
  const met = value <= (atMost ?? Infinity) && value >= (atLeast ?? -Infinity);
  const bound = atMost === undefined ? (atLeast === undefined ? '' : `≥ ${atLeast}`) : `≤ ${atMost}`;
  const shown = `${Number(value.toPrecision(3))} ${unit}`;
  return `${name.padEnd(58)}${shown.padStart(16)}  ${(bound && `${met ? 'ok' : 'MISSED'} ${bound}`).padEnd(16)}${baseline ?? ''}`;
}

async function measure(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'tarifnik-bench-'));
  const results: Record<string, object> = {};
  if (!json) console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.versions.node}`);
  for (const name of names) {
    const result = await (
      JOBS[name] ?? fail(`Unknown job "${name}". The jobs are: ${Object.keys(JOBS).join(', ')}.`)
    )(folder);
    results[name] = result.json ?? result.figures;
    if (!json) for (const figure of result.figures) console.log(line(figure));
  }
  if (json) console.log(JSON.stringify(results));
  rmSync(folder, { recursive: true });
}

const build = (...flags: string[]) =>
  run(process.execPath, [toolScript('tsx/dist/cli.mjs'), 'scripts/build.ts', ...flags]);

if (process.env['TARIFNIK_LAUNCH']) await measure();
else if (names.includes('window')) {
  requirePackages([...ELECTRON_PACKAGES, ...(lacksDisplay ? DISPLAY_PACKAGES : [])]);
  const runtime = await chooseRuntime();
  if (!runtime.official) buildSqlite();
  build();
  runWithWindow(runtime, ['--import', 'tsx', import.meta.filename, ...args]);
} else {
  build('--no-window');
  await measure();
}
