import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readNative, writeNative } from '../../core/formats/native.ts';
import { anyNet } from '../../core/formats/testing/anyNet.ts';
import { emptyNet } from '../../core/net/schema.ts';
import { readLink, writeLink } from './link.ts';

/** Links like this are in people's slides. It must open in every release, so it is never written anew. */
const VERSION_1 =
  '1.eNpVkEFOAzEMRfccw-uAUqBCygG4AEvUhTX1MFEzSZR4Oi2jnIw7cCbsqSh0Fcf-ft_2AlgIwS1wAmcNnMHdb-Wd_Z4HcM9W4oH8x8DgnqxtBgrVKXAF12OoZCBjpAAO3hiZKhjYp-4ALk4hGOiG5DtS_Eg8pL3oqh-ngOxTFG03KWkRbCWS6otGM1HWlqvT-87oePD9BeuEAK3dLdCnMiIrkkbfhzRL9UilKtptDEQcxRpeS_okNctYJMOiEOTyW16hRwyTfOzDtolXDtjRjSiLhtOBomQfzd-trMq5YKxeN7rpYb0FBTzrLnzOmqNTTpEiewxSLXKxywRtZW7sPyqW7oLrSxqvI6zctms_IeOMWQ';

const linkOf = (text) => `1.${deflateSync(text).toString('base64url')}`;

test('a link of version 1 opens', () => {
  expect(readLink(VERSION_1)).toMatchObject({
    net: {
      name: 'Frozen',
      parameters: [{ name: 'λ', value: 0.5 }],
      places: [{ name: 'p', tokens: 2 }],
      transitions: [{ name: 't', delay: { rate: 'λ' }, x: 100 }],
      arcs: [{ from: 'p', to: 't' }],
    },
    view: {
      area: { x: 0, y: -50, width: 400, height: 300 },
      results: false,
      panel: 'States',
      dock: null,
      choice: { method: 'simulation', seed: 7 },
      sweep: { x: 'λ' },
    },
    notices: [],
  });
  expect(readLink(`${VERSION_1}).`)).toEqual(readLink(VERSION_1));
});

test('any net returns as it does from its file, in letters that an address keeps', () => {
  const returns = (net) => {
    const link = writeLink(net, { panel: 'two\nlines' });
    expect(link).toMatch(/^1\.[\w-]+$/);
    expect(readLink(link)).toEqual({ ...readNative(writeNative(net)), view: { panel: 'two\nlines' } });
  };
  fc.assert(fc.property(anyNet, returns), { seed: 1, numRuns: 50 });
  returns({ ...emptyNet(), description: Array.from({ length: 50_000 }, (_, at) => Math.sin(at)).join() });
});

test('a cut or a changed letter never gives another net', () => {
  const whole = readLink(VERSION_1);
  for (let at = 0; at < VERSION_1.length; at++) {
    expect(() => readLink(VERSION_1.slice(0, at))).toThrow('cut short');
    let changed = whole;
    try {
      changed = readLink(`${VERSION_1.slice(0, at)}x${VERSION_1.slice(at + 1)}`);
    } catch (error) {
      expect(error.code).toBe('invalid-file');
    }
    expect(changed).toEqual(whole);
  }
});

test('a newer link and one that expands past the limit are refused as such', () => {
  expect(() => readLink('2.another~alphabet')).toThrow('newer Semiflow');
  expect(() => readLink(linkOf(Buffer.alloc(30e6)))).toThrow('10 MB');
  expect(() => writeLink({ ...emptyNet(), description: ' '.repeat(11e6) }, {})).toThrow('10 MB');
});

test('what is wrong or unknown in a view is left out', () => {
  const view = { area: { x: 0, y: 0, width: -1, height: 1 }, panel: 'States', hologram: true };
  expect(readLink(linkOf(`${JSON.stringify(view)}\n${writeNative(emptyNet())}`)).view).toEqual({ panel: 'States' });
});
