import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { scratchFolder } from '../support/scratch';

/** Word files as PDFs, by name. One call converts them all, as LibreOffice is slow to start. */
export function convertedToPdf(files: Map<string, Uint8Array>) {
  const folder = scratchFolder();
  const names = [...files.keys()];
  for (const [name, bytes] of files) writeFileSync(join(folder, `${name}.docx`), bytes);
  const profile = `-env:UserInstallation=${pathToFileURL(join(folder, 'profile'))}`;
  execFileSync(
    'soffice',
    [profile, '--headless', '--convert-to', 'pdf', ...names.map((name) => `${name}.docx`)],
    {
      cwd: folder,
      stdio: 'pipe',
      timeout: 400_000,
    },
  );
  return new Map(names.map((name) => [name, readFileSync(join(folder, `${name}.pdf`))]));
}
