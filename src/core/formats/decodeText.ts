import { SemiflowError } from '../errors.ts';

/** Browsers and Node both have it, but the core loads the types of neither. */
declare const TextDecoder: new (encoding: string, options: { fatal: boolean }) => { decode(bytes: Uint8Array): string };

/**
 * Text from UTF-8 or UTF-16, with or without a byte-order mark; failing that, from the encoding that an XML file
 * declares, or else the Western code page. UTF-8 comes first, since editors save as it and leave the declaration.
 */
export function decodeText(bytes: Uint8Array): { text: string; notices: string[] } {
  const encoding = sniff(bytes);
  try {
    return { text: new TextDecoder(encoding, { fatal: true }).decode(bytes), notices: [] };
  } catch {
    if (encoding !== 'utf-8' || bytes.includes(0)) throw new SemiflowError('invalid-file', 'This is not a text file.');
    const text = decodeAsDeclared(bytes);
    if (text !== undefined) return { text, notices: [] };
    return {
      text: new TextDecoder('windows-1252', { fatal: false }).decode(bytes),
      notices: [
        'The file is not in UTF-8, so it was read as Western European text. If names look wrong, save it as UTF-8.',
      ],
    };
  }
}

function decodeAsDeclared(bytes: Uint8Array): string | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 200));
  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["']((?!utf)[\w.-]+)/i.exec(head)?.[1];
  try {
    return declared && new TextDecoder(declared, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Every format starts with an ASCII character, so UTF-16 without a mark shows in a zero byte. */
function sniff([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'utf-16be';
  return 'utf-8';
}
