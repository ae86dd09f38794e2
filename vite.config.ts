import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';
import { offline, securityPolicy } from './scripts/sitePlugins.ts';
import { wat } from './scripts/watPlugin.mjs';

export default defineConfig({
  // Relative addresses let the site work from any sub-path.
  base: './',
  plugins: [react(), wat(), securityPolicy, offline],
  build: {
    outDir: 'dist/site',
    // The security policy allows no font in a data address.
    assetsInlineLimit: 0,
    // The layout library is this large, and loads on demand.
    chunkSizeWarningLimit: 2000,
    // Libraries mark modules for React's server rendering and compiler, and the site uses neither.
    rolldownOptions: { onLog: (level, log, report) => log.code === 'MODULE_LEVEL_DIRECTIVE' || report(level, log) },
  },
  // GLPK looks for its binary beside itself.
  optimizeDeps: { exclude: ['glpk.js'] },
  // GLPK imports `module` only under Node.
  worker: { format: 'es', plugins: () => [wat()], rolldownOptions: { external: ['module'] } },
  test: { include: ['src/**/*.test.ts'], testTimeout: 120_000 },
});
