import { parseXml, XmlElement, XmlError, XmlText } from '@rgrove/parse-xml';
import { SemiflowError } from '../../errors.ts';
import type { Point } from '../../net/schema.ts';
import { formatCount } from '../../text.ts';
import { pointOf } from './numbers.ts';
import { type Located, refuse } from './refuse.ts';

const MAX_DEPTH = 200;
const MAX_ELEMENTS = 2_000_000;
const TOO_DEEP = `elements are nested more than ${MAX_DEPTH} deep`;

/** An XML element, known by its local name. */
export class Element implements Located {
  readonly name: string;
  readonly children: Element[] = [];
  /** Its own text, without that of its children. */
  readonly text: string;
  private readonly attributes: Record<string, string | undefined>;
  private readonly start: number;

  constructor(
    node: XmlElement,
    private readonly source: Source,
    depth = 1,
  ) {
    this.name = node.name.slice(node.name.indexOf(':') + 1);
    this.attributes = node.attributes;
    this.start = node.start;
    if (depth > MAX_DEPTH) refuse(this, TOO_DEEP);
    let text = '';
    for (const child of node.children) {
      if (child instanceof XmlElement) this.children.push(new Element(child, source, depth + 1));
      else if (child instanceof XmlText) text += child.text;
    }
    this.text = text.trim();
  }

  /** Counted only for a message, since it takes a pass over the file. */
  get line(): number {
    return this.source.skippedLines + this.source.text.slice(0, this.start).split('\n').length;
  }

  /** An attribute; an empty one counts as absent. */
  get(name: string): string | undefined {
    return this.attributes[name]?.trim() || undefined;
  }

  require(name: string): string {
    return this.get(name) ?? refuse(this, `<${this.name}> has no ${name}`);
  }

  /** Its attributes `x` and `y`. */
  get point(): Point | undefined {
    return pointOf(this.get('x'), this.get('y'));
  }

  /** The first element along this path of names. */
  child(name: string, ...rest: string[]): Element | undefined {
    const found = this.children.find((child) => child.name === name);
    return rest.length ? found?.child(rest[0], ...rest.slice(1)) : found;
  }

  all(...names: string[]): Element[] {
    return this.children.filter((child) => names.includes(child.name));
  }
}

interface Source {
  text: string;
  skippedLines: number;
}

export const pointsOf = (elements: Element[] = []) => elements.flatMap(({ point }) => point ?? []);

/** The root element. No entity is expanded but XML's own five, and nothing outside the text is read. */
export function readXml(whole: string): Element {
  // XML forbids blank lines before its declaration, but copying and pasting leaves them.
  const text = whole.trimStart();
  const source = { text, skippedLines: whole.slice(0, whole.length - text.length).split('\n').length - 1 };
  requireFewElements(text);
  try {
    const { root } = parseXml(text, { includeOffsets: true });
    if (!root) throw new SemiflowError('invalid-file', 'The file holds no element.');
    return new Element(root, source);
  } catch (error) {
    if (error instanceof RangeError) throw new SemiflowError('invalid-file', `The file's ${TOO_DEEP}.`);
    if (!(error instanceof XmlError)) throw error;
    return refuse({ line: source.skippedLines + error.line }, describe(error, text));
  }
}

function requireFewElements(text: string): void {
  let count = 0;
  for (let at = text.indexOf('<'); at >= 0; at = text.indexOf('<', at + 1)) {
    if (text[at + 1] === '/' || ++count <= MAX_ELEMENTS) continue;
    throw new SemiflowError('invalid-file', `The file has more than ${formatCount(MAX_ELEMENTS)} elements.`);
  }
}

function describe({ message, column }: XmlError, text: string): string {
  const cause = message.split(' (line ')[0].slice(0, 120);
  const entity = /^Named entity isn't defined: (.*)/.exec(cause)?.[1];
  if (entity)
    return `the file uses the entity ${entity} and Semiflow expands no custom entities; write its text instead`;
  const root = /<([^\s<>?!/]+)/.exec(text)?.[1] ?? '';
  const isCut = !text.includes(`</${root}>`) && !cause.startsWith('Extra content');
  return `${isCut ? 'the file ends too early' : 'the XML is broken'} (column ${column}: ${cause})`;
}
