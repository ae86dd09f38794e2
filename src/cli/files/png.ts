import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { initWasm, Resvg } from '@resvg/resvg-wasm';
import italic from 'inter-ui/web/Inter-Italic.woff2?inline';
import regular from 'inter-ui/web/Inter-Regular.woff2?inline';
import semiBold from 'inter-ui/web/Inter-SemiBold.woff2?inline';
import { rasterScale } from '../../core/formats/pictures/raster.ts';

/** Inter has Latin, Greek and Cyrillic, and the common signs. */
const FOREIGN_LETTER = /(?![\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\p{sc=Common}])\p{L}|\p{Emoji_Presentation}/u;

let loading: Promise<void> | undefined;

/** It brings its own font, so the picture is the same on any machine. */
export async function pngOf(svg: string): Promise<{ png: Uint8Array; warnings: string[] }> {
  loading ??= initWasm(readFile(createRequire(import.meta.url).resolve('@resvg/resvg-wasm/index_bg.wasm')));
  await loading;
  const fontBuffers = [regular, italic, semiBold].map((address) => Buffer.from(address.split(',')[1], 'base64'));
  const font = { fontBuffers, defaultFontFamily: 'Inter' };
  const { width, height } = new Resvg(svg, { font });
  const png = new Resvg(svg, { font, fitTo: { mode: 'zoom', value: rasterScale(width, height) } }).render().asPng();
  const lack = 'The font has only Latin, Greek and Cyrillic letters. For others write an SVG, or export from the page.';
  return { png, warnings: FOREIGN_LETTER.test(svg) ? [lack] : [] };
}
