import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, scratchFolder } from './scratch';

export const CLI = join(ROOT, 'dist', 'node', 'cli.js');

/** Runs the built command in a new folder that holds these files. */
export function commandIn(files = {}, nodeFlags: string[] = []) {
  const folder = scratchFolder();
  for (const [name, content] of Object.entries(files)) {
    writeFileSync(
      join(folder, name),
      typeof content === 'string' || content instanceof Uint8Array ? content : JSON.stringify(content),
    );
  }
  // Native modules are switched off, because the command line must run without them.
  const run = (line: string) =>
    spawnSync(process.execPath, ['--no-addons', ...nodeFlags, CLI, ...line.split(' ').filter(Boolean)], {
      cwd: folder,
      encoding: 'utf8',
      env: { ...process.env, LC_ALL: 'C' },
      maxBuffer: 1e8,
    });
  return { folder, run };
}
