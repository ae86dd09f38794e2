type Attributes = Record<string, string | number | undefined>;

/** Characters that XML cannot hold, even as references. */
export const NOT_XML = /[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

const escaped = (text: string, signs: RegExp) =>
  text.replace(NOT_XML, '\uFFFD').replace(signs, (sign) => ENTITIES[sign] ?? `&#${sign.charCodeAt(0)};`);

/** An element, as lines. Its content is text, or other elements. */
export function element(name: string, attributes: Attributes = {}, content: string | string[][] = []): string[] {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? '' : ` ${key}="${escaped(String(value), /[&<>"\t\n\r]/g)}"`,
  );
  const start = `<${name}${written.join('')}`;
  if (typeof content === 'string') return [`${start}>${escaped(content, /[&<>\r]/g)}</${name}>`];
  const lines = content.flat();
  if (!lines.length) return [`${start}/>`];
  return lines.length === 1
    ? [`${start}>${lines[0]}</${name}>`]
    : [`${start}>`, ...lines.map((line) => `  ${line}`), `</${name}>`];
}

export const xmlDocument = (root: string[]) => `<?xml version="1.0" encoding="UTF-8"?>\n${root.join('\n')}\n`;
