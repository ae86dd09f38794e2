import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SemiflowError } from '../errors.ts';
import { compileNet } from '../net/compile.ts';
import { exportNet } from '../output/exportNet.ts';
import { queue } from '../testing/nets.ts';
import { readNet } from './readNet.ts';
import { arc, definitions, iso, marked, orisFile, pipe, pnml, project, samples, timenet } from './testing/samples.ts';
import { writerFor } from './writers.ts';

test.each([
  ['a byte-order mark', Buffer.from(`\uFEFF${iso}`)],
  ['UTF-16', Buffer.from(`\uFEFF${iso}`, 'utf16le')],
  ['declared Latin-1', Buffer.from(iso.replace('UTF-8', 'ISO-8859-1'), 'latin1')],
  ['UTF-8 under an old declaration', Buffer.from(iso.replace('UTF-8', 'ISO-8859-1'))],
  ['blank lines first', `\n\n${iso}`],
])('%s gives the same net and report', (_, content) => {
  expect(readNet(content)).toEqual(readNet(iso));
});

test('a declared code page is heeded', () => {
  const bytes = Buffer.from(iso.replace('UTF-8', 'windows-1251').replace('café', '\xe4\xe0'), 'latin1');
  expect(readNet(bytes).net.places[0].name).toBe('да');
});

test.each(Object.keys(samples))('%s gives the same net with Windows line ends and decimal commas', (name) => {
  const windows = (text) => text.replaceAll('\n', '\r\n');
  const changed = windows(samples[name]).replace(
    /(?<!version=")(?<=[" >])([0-4])\.(\d\d?)(?=[ <\r]|" ?[/xy])/g,
    (number, a, b) => (name === 'timenet' ? number : `${a},${b}`),
  );
  expect(readNet(changed, { definitions: windows(definitions) })).toEqual(readNet(samples[name], { definitions }));
});

const doubling = Array.from(
  { length: 25 },
  (_, i) => `<definition name="d${i}" expression="${i ? `d${i - 1} + d${i - 1}` : 1}"/>`,
);

test.each([
  ['a truncated file', iso.slice(0, 300), /Line 6: the file ends too early/],
  ['a wrong end tag', pnml('<place id="p"></arc>'), /Line 4: the XML is broken/],
  [
    'an arc to nowhere',
    pnml(`${marked('p', 1)}\n${arc('p', 'lost')}`),
    /Line 5.*no place or transition has the id "lost"/,
  ],
  ['an arc between places', pnml(marked('p', 1) + arc('p', 'p')), /joins two places/],
  ['a repeated id', pnml('<place id="p"/>\n<transition id="p"/>'), /Line 5.*second node has the id "p"/],
  [
    'a loop of references',
    pnml(`<referencePlace id="a" ref="b"/><referencePlace id="b" ref="a"/>${arc('a', 'b')}`),
    /"a" refers to itself/,
  ],
  ['a loop of joints', orisFile('<joint uuid="j"/><arc from="p" to="j"/><arc from="j" to="j"/>'), /joint j twice/],
  ['a loop of definitions', timenet.replace('1 / N', 'half'), /half is defined by itself/],
  ['definitions that double', timenet.replace('1 / N"/>', `d24"/>${doubling.join('')}`), /too long/],
  ['an ambiguous comma', pnml(marked('p', '1,000')), /may mean 1 or 1000/],
  ['a fraction of a token', pnml(marked('p', '1.5')), /whole number/],
  [
    'a custom entity',
    `<!DOCTYPE pnml [<!ENTITY n "1">]><pnml><net>${marked('p', '&n;')}</net></pnml>`,
    /expands no custom entities/,
  ],
  ['deep nesting', pnml('<page>'.repeat(300) + '</page>'.repeat(300)), /nested more than 200/],
  ['endless nesting', '<pnml>'.repeat(100_000), /nested more than 200/],
  ['too many elements', '<a/>'.repeat(2_000_001), /2,000,000 elements/],
  ['a web page', '<html></html>', /no net that Semiflow knows/],
  ['a .def alone', definitions, /Open its \.net file/],
])('%s is refused with its cause', (_, text, message) => {
  expect(() => readNet(text)).toThrow(message);
});

test.each([
  pnml('', 'http://www.pnml.org/version-2009/grammar/symmetricnet'),
  pnml('<place id="p"><hlinitialMarking/></place>'),
  pipe.replace('Unused,0', 'Unused,1'),
  timenet.replace('"eDSPN"', '"SCPN"'),
])('a coloured net is refused as such', (text) => {
  expect(() => readNet(text)).toThrow(
    expect.objectContaining({ code: 'unsupported', message: expect.stringContaining('coloured') }),
  );
});

test('a rate from outside the file is refused as unsupported', () => {
  const text = project.replace('2*#idle', 'Call[&quot;f&quot;]');
  expect(() => readNet(text, { page: 'Ring' })).toThrow(/Call needs code or data outside/);
});

test('a mangled file gives a net or a refusal, never a crash', async () => {
  const own = (await exportNet(queue(1, 2, 3), writerFor('.pnml'))).content;
  const junk = fc.constantFrom(
    '',
    '-1',
    '0',
    '1e999',
    '99999999999',
    '__proto__',
    'constructor',
    '(',
    '"',
    '<',
    ',',
    'x y',
    'idle',
    'go',
  );
  const edits = fc.array(fc.tuple(fc.nat(), junk), { minLength: 1, maxLength: 3 });
  const grain = fc.constantFrom(/(?<==")[^"]*|(?<=>)[^<\n]+/g, /[^\s<>"=]+/g, /.*\n/g, /<[^>]*\/>/g, /./g);
  fc.assert(
    fc.property(fc.constantFrom(own, ...Object.values(samples)), grain, edits, (text, pattern, changes) => {
      const count = text.match(pattern)?.length ?? 1;
      const replacements = new Map(changes.map(([at, replacement]) => [at % count, replacement]));
      let at = 0;
      try {
        compileNet(
          readNet(
            text.replace(pattern, (found) => replacements.get(at++) ?? found),
            { definitions },
          ).net,
        );
      } catch (error) {
        if (!(error instanceof SemiflowError)) throw error;
      }
    }),
    { seed: 8, numRuns: 2000 },
  );
});
