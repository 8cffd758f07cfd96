import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { ROOT } from '../support';

/** A job bundled as the product is. Run from source, every closure would pay for a name that the loader gives it. */
export async function built<Module>(name: string): Promise<Module> {
  const outfile = join(ROOT, 'dist', 'bench', `${name}.js`);
  await build({
    entryPoints: [join(import.meta.dirname, `${name}.ts`)],
    outfile,
    bundle: true,
    platform: 'node',
    format: 'esm',
    packages: 'external',
    loader: { '.sql': 'text' },
    logLevel: 'warning',
  });
  return (await import(pathToFileURL(outfile).href)) as Module;
}
