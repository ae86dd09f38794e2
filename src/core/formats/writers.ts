import type { Model } from '../net/model.ts';
import type { Net } from '../net/schema.ts';
import type { Report } from './report.ts';

/** What a writer is lent. Formats build on the net alone, so whatever needs analysis comes through here. */
export interface WriteContext {
  report: Report;
  /** The net with atomic firing: itself, or one that behaves as its three-phase self. It must have no faults. */
  atomic(): Model;
  /** By place, the most tokens that it can ever hold; Infinity where no limit is known. */
  bounds(model: Model): Promise<number[]>;
}

export interface Written {
  content: string | Uint8Array<ArrayBuffer>;
  /** A second file, of the same name but for its ending. */
  companion?: { ending: string; content: string };
}

export interface Writer {
  /** `semiflow convert` chooses by these, whatever their case. The page uses the first. */
  endings: string[];
  title: string;
  /** What it is good for, in a line. */
  purpose: string;
  load(): Promise<{ write(net: Net, context: WriteContext): Written | Promise<Written> }>;
}

export const writers: Writer[] = [
  {
    endings: ['.pnml'],
    title: 'PNML',
    purpose: 'The standard that most tools read. It returns here with nothing lost.',
    load: () => import('./pnml/writePnml.ts'),
  },
  {
    endings: ['.PNPRO'],
    title: 'GreatSPN project',
    purpose: "For GreatSPN's editor, with parameters and measures.",
    load: () => import('./greatspn/writeProject.ts'),
  },
  {
    endings: ['.net'],
    title: 'GreatSPN solvers',
    purpose: "For GreatSPN's command-line solvers. A .def file comes with it.",
    load: () => import('./greatspn/writeLegacy.ts'),
  },
  {
    endings: ['.prism', '.sm'],
    title: 'PRISM language',
    purpose: 'For PRISM and Storm. The measures come with it, in a .props file.',
    load: () => import('./prism/writePrism.ts'),
  },
  {
    endings: ['.json'],
    title: 'Semiflow',
    purpose: "Semiflow's own format, with everything.",
    load: async () => {
      const { writeNative } = await import('./native.ts');
      return { write: (net) => ({ content: writeNative(net) }) };
    },
  },
];

export function writerFor(fileName: string): Writer | undefined {
  const name = fileName.toLowerCase();
  return writers.find(({ endings }) => endings.some((ending) => name.endsWith(ending.toLowerCase())));
}
