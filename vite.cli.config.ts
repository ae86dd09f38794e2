import { defineConfig } from 'vite';

export default defineConfig({
  publicDir: false,
  // A bundle starts faster than a walk through node_modules. GLPK stays out, since it looks for its binary beside itself.
  ssr: { noExternal: true, external: ['glpk.js'] },
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist/cli',
    rolldownOptions: {
      input: { semiflow: 'src/cli/main.ts', farmThread: 'src/cli/farmThread.ts' },
      output: { chunkFileNames: '[name]-[hash].js' },
    },
  },
});
