import { defineConfig } from 'vite';

export default defineConfig({
  publicDir: false,
  // A bundle starts faster than a walk through node_modules.
  ssr: { noExternal: true },
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist/cli',
    rolldownOptions: { input: { semiflow: 'src/cli/main.ts' }, output: { chunkFileNames: '[name]-[hash].js' } },
  },
});
