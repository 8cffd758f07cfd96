import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { ROOT } from './support';

const dist = join(ROOT, 'dist');
const common = {
  absWorkingDir: ROOT,
  bundle: true,
  platform: 'node',
  target: 'node20',
  logLevel: 'warning',
} as const;

/** The command line, the main process and its worker share their chunks. */
async function buildNodeSide(): Promise<void> {
  rmSync(join(dist, 'node'), { recursive: true, force: true });
  await build({
    ...common,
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
}

async function buildWindow(): Promise<void> {
  const vite = await import('vite');
  await vite.build({ configFile: join(ROOT, 'vite.config.ts'), logLevel: 'warn' });
}

await Promise.all([buildNodeSide(), process.argv.includes('--no-window') || buildWindow()]);
