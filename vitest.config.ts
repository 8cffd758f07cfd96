import { join } from 'node:path';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  plugins: [
    {
      name: 'sql-as-text',
      transform: (text, file) => (file.endsWith('.sql') ? `export default ${JSON.stringify(text)}` : null),
    },
  ],
  resolve: { alias: { '@main': join(import.meta.dirname, 'src-main') } },
  test: { include: ['test/**/*.test.ts'], testTimeout: 120_000, hookTimeout: 120_000, isolate: false },
});
