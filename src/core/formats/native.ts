import { type ParseError, parse, printParseErrorCode } from 'jsonc-parser';
import { SemiflowError } from '../errors.ts';
import { isObject, type OpenedNet, restoreNet } from '../net/restore.ts';
import { FORMAT_VERSION, type Net } from '../net/schema.ts';

export function readNative(text: string): OpenedNet {
  const data = parseJson(text.replace(/^\uFEFF/, ''));
  if (!isObject(data) || data.format !== 'semiflow') {
    throw new SemiflowError('invalid-file', 'This is not a Semiflow net: it lacks "format": "semiflow".');
  }
  const { format: _format, version, ...content } = data;
  if (typeof version === 'number' && version > FORMAT_VERSION) {
    throw new SemiflowError(
      'invalid-file',
      `This file comes from a newer Semiflow: it has format version ${version}, and this release reads up to ${FORMAT_VERSION}. Update Semiflow to open it.`,
    );
  }
  if (version !== FORMAT_VERSION) throw new SemiflowError('invalid-file', `"version" must be ${FORMAT_VERSION}.`);
  return restoreNet(content);
}

function parseJson(text: string): unknown {
  if (!text.trim()) throw new SemiflowError('invalid-file', 'The file is empty.');
  try {
    return JSON.parse(text);
  } catch {
    throw new SemiflowError('invalid-file', `The file is not valid JSON${locateFault(text)}.`);
  }
}

/** Engines word their JSON errors differently, and some give no position. */
function locateFault(text: string): string {
  const faults: ParseError[] = [];
  try {
    parse(text, faults, { disallowComments: true });
  } catch {
    return ': it is nested too deeply';
  }
  if (!faults.length) return '';
  const { offset, error } = faults[0];
  const lines = text.slice(0, offset).split('\n');
  const words = printParseErrorCode(error).replace(/\B[A-Z]/g, ' $&');
  const cause = offset >= text.trimEnd().length ? 'it ends too early' : words.toLowerCase();
  return `: ${cause} at line ${lines.length}, column ${lines[lines.length - 1].length + 1}`;
}

const DEFAULTS: Record<string, unknown> = {
  name: '',
  description: '',
  firing: 'atomic',
  tokens: 0,
  servers: 1,
  weight: 1,
  priority: 1,
  memory: 'enabling',
  multiplicity: 1,
  type: 'normal',
};
const REQUIRED_LISTS = new Set(['places', 'transitions', 'arcs']);

function withoutDefaults(item: object): [string, unknown][] {
  return Object.entries(item).filter(([key, value]) => {
    if (Array.isArray(value)) return value.length > 0 || REQUIRED_LISTS.has(key);
    return value !== undefined && value !== DEFAULTS[key];
  });
}

/** One node or arc a line, so that files read and diff well. */
export function writeNative(net: Net): string {
  const entries = withoutDefaults({ format: 'semiflow', version: FORMAT_VERSION, ...net }).map(([key, value]) => {
    if (!Array.isArray(value) || !value.length) return `  "${key}": ${JSON.stringify(value)}`;
    const rows = value.map((item) => `    ${JSON.stringify(Object.fromEntries(withoutDefaults(item)))}`);
    return `  "${key}": [\n${rows.join(',\n')}\n  ]`;
  });
  return `{\n${entries.join(',\n')}\n}\n`;
}
