import { SemiflowError } from '../errors.ts';
import type { OpenedNet } from '../net/restore.ts';
import { decodeText } from './decodeText.ts';
import { readLegacy } from './greatspn/readLegacy.ts';
import { readProject } from './greatspn/readProject.ts';
import type { Choices, Dialect, Reading } from './import/choices.ts';
import { refuse } from './import/refuse.ts';
import { readXml } from './import/xml.ts';
import { readNative } from './native.ts';
import { readOris } from './oris.ts';
import { readPnml } from './pnml/readPnml.ts';
import { readTimeNet } from './timenet.ts';

type Content = Uint8Array | string;

export interface ReadOptions extends Choices {
  /** The .def file that goes with a GreatSPN .net. */
  definitions?: Content;
}

/** `notices` are assumptions, and changes that keep the meaning. */
export interface ImportedNet extends OpenedNet {
  /** The tool whose file it is; absent for our own format. */
  format?: string;
  /** What could not be carried over, so that results may differ from that tool's. */
  losses: string[];
  /** The names of the file's nets, and of this one. */
  pages: string[];
  page?: string;
  /** Present when the other dialect would give another net. */
  dialect?: Dialect;
}

const READABLE = "Semiflow reads its own JSON, PNML, PIPE, GreatSPN's .PNPRO and .net, TimeNET and ORIS.";

const decode = (content: Content) =>
  typeof content === 'string' ? { text: content, notices: [] } : decodeText(content);

/** The one door for a file of any format, which is told by its content. Throws with the cause and its place. */
export function readNet(content: Content, options: ReadOptions = {}): ImportedNet {
  const { text, notices } = decode(content);
  try {
    const { draft, pages = [], ...chosen } = readForeign(text, options) ?? {};
    if (options.page !== undefined && !pages.length) throw new SemiflowError('invalid-file', 'This file has no pages.');
    if (!draft) {
      const opened = readNative(text);
      return { net: opened.net, notices: [...notices, ...opened.notices], losses: [], pages };
    }
    const { net, losses, notes } = draft.finish();
    return { net, notices: [...notices, ...notes], losses, format: draft.format, pages, ...chosen };
  } catch (error) {
    throw error instanceof SemiflowError ? withNotices(error, notices) : error;
  }
}

function readForeign(text: string, { definitions, ...choices }: ReadOptions): Reading | undefined {
  const start = text.trimStart().slice(0, 2000);
  if (/^([{[]|$)/.test(start)) return undefined;
  if (start.startsWith('|0|'))
    return { draft: readLegacy(text, definitions === undefined ? undefined : decode(definitions).text) };
  if (/^\|\d/.test(start))
    throw new SemiflowError('invalid-file', 'This is a GreatSPN .def file. Open its .net file too.');
  if (/^(tr|pl) \S/m.test(start) && !start.startsWith('<')) {
    throw new SemiflowError('unsupported', "This is TINA's text format. Export the net from TINA as PNML.");
  }
  if (!start.startsWith('<'))
    throw new SemiflowError('invalid-file', `This is no net that Semiflow knows. ${READABLE}`);
  const root = readXml(text);
  if (root.name === 'pnml') return readPnml(root, choices);
  if (root.name === 'project') return readProject(root, choices);
  if (root.name === 'tpn-editor') return { draft: readOris(root) };
  if (root.name === 'net' && root.get('netclass')) return { draft: readTimeNet(root) };
  return refuse(root, `<${root.name}> starts no net that Semiflow knows. ${READABLE.slice(0, -1)}`);
}

/** What was guessed or ignored on the way in may be the true cause of a refusal. */
export function withNotices({ code, message, nodes }: SemiflowError, notices: string[]): SemiflowError {
  return new SemiflowError(code, [message, ...notices].join('\n'), nodes);
}
