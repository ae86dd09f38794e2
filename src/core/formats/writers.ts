import type { Model } from '../net/model.ts';
import type { Net } from '../net/schema.ts';
import type { PlainChain, PlainGraph } from './graphs/plainStates.ts';
import type { Overlay } from './pictures/picture.ts';
import type { Report } from './report.ts';

/** What a writer is lent. Formats build on the net alone, so whatever needs analysis comes through here. */
export interface WriteContext {
  report: Report;
  /** The net with atomic firing: itself, or one that behaves as its three-phase self. It must have no faults. */
  atomic(): Model;
  /** By place, the most tokens that it can ever hold; Infinity where no limit is known. */
  bounds(model: Model): Promise<number[]>;
  /** The results that a picture is to show. */
  overlay?: Overlay;
  stateGraph(): Promise<PlainGraph>;
  chain(): Promise<PlainChain>;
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
  /** It draws a net whose nodes have coordinates, and can show results. A `raster` one writes SVG, of which the caller makes a PNG. */
  picture?: 'vector' | 'raster';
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
  {
    endings: ['.svg'],
    title: 'SVG picture',
    purpose: 'For slides, web pages and drawing programs. It is sharp at any size.',
    picture: 'vector',
    load: () => import('./pictures/writeSvg.ts'),
  },
  {
    endings: ['.png'],
    title: 'PNG picture',
    purpose: 'For any program, and fine enough for print.',
    picture: 'raster',
    load: () => import('./pictures/writeSvg.ts'),
  },
  {
    endings: ['.tikz'],
    title: 'TikZ picture',
    purpose: 'To \\input in a LaTeX paper, with the petri and arrows.meta libraries.',
    picture: 'vector',
    load: () => import('./pictures/writeTikz.ts'),
  },
  {
    endings: ['.tex'],
    title: 'TikZ document',
    purpose: 'The TikZ picture as a LaTeX document, which compiles to a PDF of its size.',
    picture: 'vector',
    load: async () => ({ write: (await import('./pictures/writeTikz.ts')).writeDocument }),
  },
  {
    endings: ['.dot', '.gv'],
    title: 'State graph',
    purpose: 'Every reachable marking and firing, for Graphviz.',
    load: () => import('./graphs/writeDot.ts'),
  },
  {
    endings: ['.mtx'],
    title: 'Generator matrix',
    purpose: 'The Markov chain in Matrix Market form, for SciPy, MATLAB or Julia. A table of its states comes with it.',
    load: () => import('./graphs/writeMatrixMarket.ts'),
  },
];

export function writerFor(fileName: string): Writer | undefined {
  const name = fileName.toLowerCase();
  return writers.find(({ endings }) => endings.some((ending) => name.endsWith(ending.toLowerCase())));
}
