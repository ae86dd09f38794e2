import { expect, test } from 'vitest';
import { requireReadableSize } from './fileSize.ts';
import { readNet } from './readNet.ts';

const text = '{"format": "semiflow", "version": 1,\r\n"places": [{"name": "café"}], "transitions": [], "arcs": []}';
const utf16 = (source) => Buffer.from(source, 'utf16le');

test.each([
  ['UTF-8', Buffer.from(text)],
  ['UTF-8 with a mark', Buffer.from(`\uFEFF${text}`)],
  ['UTF-16', utf16(text)],
  ['UTF-16 with a mark', utf16(`\uFEFF${text}`)],
  ['big-endian UTF-16', utf16(text).swap16()],
  ['big-endian UTF-16 with a mark', utf16(`\uFEFF${text}`).swap16()],
])('%s gives the same net as the text', (_, bytes) => {
  expect(readNet(bytes)).toEqual(readNet(text));
});

test('Latin-1 is read, and the guess is reported', () => {
  const { net, notices } = readNet(Buffer.from(text, 'latin1'));
  expect(net.places[0].name).toBe('café');
  expect(notices).toEqual([expect.stringContaining('not in UTF-8')]);
});

test('a refusal names the guess that may have caused it', () => {
  // In Shift JIS the second byte of some letters is a backslash.
  expect(() => readNet(Buffer.from(text.replace('café', '\x95\\x'), 'latin1'))).toThrow(/line 2.*not in UTF-8/s);
});

test('a picture is refused as no text', () => {
  expect(() => readNet(Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0, 0))).toThrow('not a text file');
});

test('a huge file is refused by its size', () => {
  expect(() => requireReadableSize(3e9)).toThrow('3000 MB');
  expect(() => requireReadableSize(1e8)).not.toThrow();
});
