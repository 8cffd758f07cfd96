import { join } from 'node:path';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vite';

export default defineConfig({
  root: join(import.meta.dirname, 'src-renderer'),
  base: './',
  plugins: [svelte()],
  resolve: { alias: { '@main': join(import.meta.dirname, 'src-main') } },
  build: {
    outDir: '../dist/window',
    emptyOutDir: true,
    target: 'chrome130',
    // The content policy allows no data: fonts.
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 1500,
    reportCompressedSize: false,
    rolldownOptions: { checks: { bundlerTimings: false } },
  },
});
