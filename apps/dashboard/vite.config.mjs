import { resolve } from 'node:path';
import { defineConfig } from 'vite';

const root = import.meta.dirname;

export default defineConfig({
  root,
  logLevel: 'warn',
  resolve: {
    alias: [
      { find: '@tarifbuch/report/browser', replacement: resolve(root, '../../libs/report/src/browser.ts') },
      { find: /^@tarifbuch\/(.+)$/, replacement: resolve(root, '../../libs/$1/src') },
    ],
  },
  build: {
    outDir: '../../dist/apps/dashboard',
    emptyOutDir: true,
    chunkSizeWarningLimit: 800,
    // "use client" means nothing outside React's server components.
    rolldownOptions: { onwarn: (warning, warn) => warning.code === 'MODULE_LEVEL_DIRECTIVE' || warn(warning) },
  },
});
