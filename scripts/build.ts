import { copyFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { licences } from './licences';
import { ROOT } from './support';

const dist = join(ROOT, 'dist');
const common = {
  absWorkingDir: ROOT,
  bundle: true,
  platform: 'node',
  target: 'node20',
  logLevel: 'warning',
} as const;

/** The command line, the main process and its worker share their chunks. Returns the files bundled. */
async function buildNodeSide(): Promise<string[]> {
  rmSync(join(dist, 'node'), { recursive: true, force: true });
  const { metafile } = await build({
    ...common,
    metafile: true,
    entryPoints: {
      cli: 'src-main/cli/main.ts',
      main: 'src-main/desktop/main.ts',
      worker: 'src-main/desktop/worker.ts',
    },
    outdir: join(dist, 'node'),
    format: 'esm',
    splitting: true,
    mainFields: ['module', 'main'],
    external: ['electron', 'better-sqlite3', 'pdfkit'],
    // MathJax would otherwise bring its default font along with ours.
    alias: { '#default-font': '@mathjax/mathjax-stix2-font/js' },
    loader: { '.sql': 'text' },
    banner: {
      js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
    },
  });
  // A sandboxed preload script cannot be an ES module.
  await build({
    ...common,
    entryPoints: ['src-main/desktop/preload.ts'],
    outfile: join(dist, 'node', 'preload.cjs'),
    external: ['electron'],
  });
  return Object.values(metafile.outputs).flatMap(({ inputs }) =>
    Object.entries(inputs).flatMap(([file, { bytesInOutput }]) => (bytesInOutput > 0 ? [file] : [])),
  );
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

const [nodeFiles, windowFiles] = await Promise.all([
  buildNodeSide(),
  process.argv.includes('--no-window') ? undefined : buildWindow(),
]);
// The npm package has no window, and carries its own list.
writeFileSync(join(dist, 'node', 'licences.txt'), licences(nodeFiles));
if (windowFiles) writeFileSync(join(dist, 'window', 'licences.txt'), licences([...nodeFiles, ...windowFiles]));
