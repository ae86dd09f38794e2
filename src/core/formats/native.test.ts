import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { SemiflowError } from '../errors.ts';
import { readNative, writeNative } from './native.ts';
import { anyNet } from './testing/anyNet.ts';
import version1 from './testing/version1.json?raw';

const file = (content) =>
  JSON.stringify({ format: 'semiflow', version: 1, places: [], transitions: [], arcs: [], ...content });
const timed = (name, more = {}) => ({ name, delay: { type: 'exponential', rate: 1 }, ...more });
const nodes = { places: [{ name: 'p' }, { name: 'q' }], transitions: [timed('t')] };

test('a version 1 file keeps every field', () => {
  const { net, notices } = readNative(version1);
  expect(notices).toEqual([]);
  expect(JSON.parse(writeNative(net))).toEqual(JSON.parse(version1));
});

test('what is left out takes its default', () => {
  const { net } = readNative(file({ ...nodes, arcs: [{ from: 'p', to: 't' }] }));
  expect(net).toMatchObject({
    firing: 'atomic',
    places: [{ tokens: 0 }, { tokens: 0 }],
    transitions: [{ servers: 1, weight: 1, priority: 1, memory: 'enabling' }],
    arcs: [{ multiplicity: 1, type: 'normal' }],
  });
});

test('saving and opening changes nothing', () => {
  const property = fc.property(anyNet, (net) => {
    expect(readNative(writeNative(net))).toEqual({ net, notices: [] });
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('a mangled file opens or is refused, and never crashes the reader', () => {
  const offset = fc.nat(version1.length);
  const patch = fc.constantFrom('', 'null', '[]', '{}', '"', '1e999', '-', ',', 'true', '"x"');
  const property = fc.property(offset, fc.nat(12), patch, (start, length, text) => {
    try {
      readNative(version1.slice(0, start) + text + version1.slice(start + length));
    } catch (error) {
      expect(error).toBeInstanceOf(SemiflowError);
    }
  });
  fc.assert(property, { seed: 2, numRuns: 2000 });
});

describe('a broken file is refused with the cause and the place', () => {
  test.each([
    [' \n', 'The file is empty.'],
    ['{\n "format": "semiflow"\n "version": 1 }', 'comma expected at line 3, column 2'],
    ['{"format": "semiflow",\n"places": [', 'it ends too early at line 2'],
    ['['.repeat(200_000), 'nested too deeply'],
    ['[1]', 'not a Semiflow net'],
    [file({ version: 2 }), 'newer Semiflow: it has format version 2'],
    [file({ version: '1' }), '"version" must be 1'],
    [file({ arcs: undefined }), 'arcs is missing'],
    [file({ places: [null] }), 'places[0] must be an object, but is null'],
    [file({ places: [{ name: '' }] }), 'places[0].name must not be empty'],
    [file({ places: [{ name: 'p', tokens: true }] }), 'places[0].tokens (in "p") must be a number or an expression'],
    [file({ places: [{ name: 'p', x: 7 }] }).replace('7', '1e999'), 'places[0].x (in "p") must be a finite number'],
    [file({ places: [{ name: 'p', tokens: 7 }] }).replace('7', '1e999'), 'tokens (in "p") must be a finite number'],
    [file({ transitions: [{ name: 't' }] }), 'transitions[0].delay (in "t") is missing'],
    [file({ transitions: [{ name: 't', delay: 2 }] }), 'transitions[0].delay (in "t") must name a delay'],
    [file({ transitions: [{ name: 't', delay: { type: 'exp' } }] }), 'must name a delay: immediate, exponential'],
    [file({ transitions: [{ name: 't', delay: { type: 'exponential' } }] }), 'delay.rate (in "t") is missing'],
    [file({ transitions: [timed('t', { memory: 'old' })] }), 'must be one of enabling, age, resample, repeat'],
    [file({ ...nodes, transitions: [timed('p')] }), 'Two places or transitions are named "p"'],
    [file({ ...nodes, arcs: [{ from: 'p', to: 'u' }] }), 'arcs[0], from "p" to "u": no place or transition is named'],
    [file({ ...nodes, arcs: [{ from: 'p', to: 'q' }] }), 'cannot join two places'],
    [file({ ...nodes, arcs: [{ from: 't', to: 'p', type: 'inhibitor' }] }), 'must start at a place'],
  ])('case %#', (text, message) => {
    expect(() => readNative(text)).toThrow(message);
    expect(() => readNative(text)).toThrow(expect.objectContaining({ code: 'invalid-file' }));
  });
});

test('a misspelt key is reported', () => {
  const { notices } = readNative(file({ places: [{ name: 'p', token: 3 }] }));
  expect(notices).toEqual(['Ignored what Semiflow does not know: places[0].token.']);
});

test('equal arcs are merged, keeping their meaning', () => {
  const arc = (multiplicity, type) => ({ from: 'p', to: 't', multiplicity, type });
  const arcs = [arc(1), arc('n'), arc(3, 'inhibitor'), arc(2, 'inhibitor')];
  const { net, notices } = readNative(file({ ...nodes, arcs }));
  expect(net.arcs.map((merged) => merged.multiplicity)).toEqual(['(1) + (n)', 2]);
  expect(notices).toHaveLength(2);
});
