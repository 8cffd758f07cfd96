import { execFileSync, spawn } from 'node:child_process';
import { chmodSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { scratchFolder } from '../support/scratch';

/** A CUPS scheduler of the test's own, on a socket in a scratch folder, with one queue that writes a PDF. */
export async function startPrintQueue() {
  const folder = scratchFolder();
  const at = (name: string) => join(folder, name);
  chmodSync(folder, 0o755);
  for (const name of ['spool', 'cache', 'state', 'settings']) mkdirSync(at(name));
  writeFileSync(
    at('cupsd.conf'),
    `Listen ${at('cups.sock')}\nBrowsing No\nWebInterface No\n<Policy default>\n<Limit All>\nOrder deny,allow\n</Limit>\n</Policy>\n`,
  );
  const places = {
    ServerRoot: 'settings',
    RequestRoot: 'spool',
    CacheDir: 'cache',
    StateDir: 'state',
    ErrorLog: 'errors',
    AccessLog: 'access',
    PageLog: 'pages',
    Printcap: 'printcap',
  };
  writeFileSync(
    at('files.conf'),
    `FileDevice Yes\n${Object.entries(places)
      .map(([key, name]) => `${key} ${at(name)}\n`)
      .join('')}`,
  );
  const scheduler = spawn('/usr/sbin/cupsd', ['-f', '-c', at('cupsd.conf'), '-s', at('files.conf')], {
    stdio: 'ignore',
  });
  await expect.poll(() => existsSync(at('cups.sock'))).toBe(true);

  const env = { ...process.env, CUPS_SERVER: at('cups.sock') };
  const driver = '/usr/share/ppd/cupsfilters/Generic-PDF_Printer-PDF.ppd';
  execFileSync(
    '/usr/sbin/lpadmin',
    ['-p', 'pdf', '-E', '-v', `file://${at('printed.pdf')}`, '-P', driver, '-o', 'PageSize=A4'],
    { env, stdio: 'pipe' },
  );
  return {
    env,
    output: at('printed.pdf'),
    finished: () => execFileSync('lpstat', ['-W', 'completed', '-o'], { env, encoding: 'utf8' }) !== '',
    stop: () => scheduler.kill(),
  };
}
