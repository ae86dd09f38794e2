import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'vite';
import { wat } from '../../scripts/watPlugin.mjs';

/** Bundles modules of src/core as the command is bundled, and returns all their exports, to measure them in-process. */
export async function importCore(paths) {
  const outDir = mkdtempSync(join(tmpdir(), 'semiflow-bench-'));
  const input = Object.fromEntries(paths.map((path, index) => [`entry${index}`, `src/core/${path}`]));
  const output = { entryFileNames: '[name].mjs', chunkFileNames: '[name]-[hash].mjs' };
  try {
    await build({
      configFile: false,
      publicDir: false,
      plugins: [wat()],
      logLevel: 'warn',
      ssr: { noExternal: true },
      build: { ssr: true, target: 'node20', outDir, emptyOutDir: false, rolldownOptions: { input, output } },
    });
    const modules = Object.keys(input).map((name) => import(pathToFileURL(join(outDir, `${name}.mjs`))));
    return Object.assign({}, ...(await Promise.all(modules)));
  } finally {
    rmSync(outDir, { recursive: true });
  }
}
