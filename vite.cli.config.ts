import { copyFileSync } from 'node:fs';
import { defineConfig } from 'vite';
import manifest from './package.json' with { type: 'json' };
import { wat } from './scripts/watPlugin.mjs';

export default defineConfig({
  publicDir: false,
  // A bundle starts faster than a walk through node_modules. The dependencies stay out, since their WebAssembly lies beside them.
  ssr: { noExternal: true, external: Object.keys(manifest.dependencies) },
  plugins: [
    wat(),
    { name: 'library-types', writeBundle: () => copyFileSync('src/cli/library/types.d.ts', 'dist/cli/library.d.ts') },
  ],
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist/cli',
    rolldownOptions: {
      input: {
        semiflow: 'src/cli/main.ts',
        farmThread: 'src/cli/farm/farmThread.ts',
        library: 'src/cli/library/index.ts',
      },
      output: { chunkFileNames: '[name]-[hash].js' },
    },
  },
});
