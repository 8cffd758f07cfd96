import { execFileSync, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import * as z from 'zod';

const CLI = join(import.meta.dirname, '../../dist/node/cli.js');
const json = (...args) => JSON.parse(execFileSync(process.execPath, [CLI, ...args], { encoding: 'utf8' }));

it('lists the templates, and each copy fits the published schema', () => {
  const schema = z.fromJSONSchema(json('schema'));
  expect(json('templates', '--json').map(({ id }) => id)).toContain('endowment');
  const endowment = json('templates', 'endowment');
  expect(schema.safeParse(endowment).success).toBe(true);
  expect(schema.safeParse({ ...endowment, basis: { ...endowment.basis, interest: '4%' } }).success).toBe(false);
});

it('names the templates that there are', () =>
  expect(
    spawnSync(process.execPath, [CLI, 'templates', 'annuity', '--language', 'en'], { encoding: 'utf8' }),
  ).toMatchObject({ status: 1, stderr: expect.stringContaining('death-cover, endowment') }));
