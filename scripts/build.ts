import { copyFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundle } from './bundle';
import { licences } from './licences';
import { ROOT } from './support';

const dist = join(ROOT, 'dist');

function emptied(name: string): string {
  rmSync(join(dist, name), { recursive: true, force: true });
  return join(dist, name);
}

async function buildDesktop(): Promise<string[]> {
  const folder = emptied('desktop');
  return [
    ...(await bundle('src-main/desktop/main.ts', folder, 'main.js')),
    ...(await bundle('src-main/desktop/worker.ts', folder, 'worker.js')),
    // A sandboxed preload script cannot be an ES module.
    ...(await bundle('src-main/desktop/preload.ts', folder, 'preload.cjs', 'cjs')),
  ];
}

/** Returns the files bundled, with the fonts and other assets. */
async function buildWindow(): Promise<string[]> {
  const vite = await import('vite');
  const result = await vite.build({ configFile: join(ROOT, 'vite.config.ts'), logLevel: 'warn' });
  copyFileSync(join(ROOT, 'resources', 'icons', 'icon.png'), join(dist, 'window', 'icon.png'));
  return [result]
    .flat()
    .flatMap((bundle) => ('output' in bundle ? bundle.output : []))
    .flatMap((file) => (file.type === 'chunk' ? file.moduleIds : file.originalFileNames));
}

// The npm package and the application each carry their own list of licences.
const commandLineFiles = await bundle('src-main/cli/main.ts', emptied('node'), 'cli.js');
writeFileSync(join(dist, 'node', 'licences.txt'), licences(commandLineFiles));
if (!process.argv.includes('--no-window')) {
  const files = await Promise.all([buildDesktop(), buildWindow()]);
  writeFileSync(join(dist, 'window', 'licences.txt'), licences(files.flat()));
}
