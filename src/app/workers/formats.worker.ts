import { expose } from 'comlink';
import type { ReadOptions } from '../../core/formats/readNet.ts';
import { writerFor } from '../../core/formats/writers.ts';
import type { Net } from '../../core/net/schema.ts';
import type { ExportOptions } from '../../core/output/exportNet.ts';
import { serve } from './connection/serve.ts';

const endpoints = {
  async read({ content, options }: { content: Uint8Array; options: ReadOptions }) {
    return (await import('../../core/formats/readNet.ts')).readNet(content, options);
  },
  async write({ net, ending, ...options }: { net: Net; ending: string } & ExportOptions) {
    const writer = writerFor(ending);
    if (!writer) throw new Error(`No format ends in ${ending}.`);
    return (await import('../../core/output/exportNet.ts')).exportNet(net, writer, options);
  },
};

export type FormatEndpoints = typeof endpoints;

expose(serve(endpoints));
