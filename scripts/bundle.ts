import { build } from 'rolldown';
import { ROOT } from './support';

/**
 * Bundles one program for Node into `folder`, and returns the files that went in. All that it needs at its start is
 * in its one entry file, which loads much faster than a graph of chunks. That file may not await at its top level
 * anything that loads a chunk, since the chunks import it.
 */
export async function bundle(
  entry: string,
  folder: string,
  name: string,
  format: 'esm' | 'cjs' = 'esm',
): Promise<string[]> {
  const { output } = await build({
    cwd: ROOT,
    input: entry,
    platform: 'node',
    transform: { target: 'node20' },
    preserveEntrySignatures: 'allow-extension',
    external: ['electron', 'better-sqlite3', 'pdfkit'],
    resolve: {
      mainFields: ['module', 'main'],
      // MathJax would otherwise bring its default font along with ours.
      alias: { '#default-font': '@mathjax/mathjax-stix2-font/js' },
    },
    moduleTypes: { '.sql': 'text' },
    output: {
      dir: folder,
      format,
      entryFileNames: name,
      chunkFileNames: 'chunk-[hash].js',
      comments: false,
      // Each use of a module's `const` is checked for being set; a `var` is not.
      topLevelVar: true,
    },
  });
  return output.flatMap((file) => (file.type === 'chunk' ? file.moduleIds : []));
}
