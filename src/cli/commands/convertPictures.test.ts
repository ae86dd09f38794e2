import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseXml } from '@rgrove/parse-xml';
import { afterAll, describe, expect, test } from 'vitest';
import { json } from '../testing/semiflow.ts';

const folder = mkdtempSync(join(tmpdir(), 'semiflow-'));
afterAll(() => rmSync(folder, { recursive: true }));

const succeeds = (command, ...args) => spawnSync(command, args).status === 0;
const hasLatex = succeeds('pdflatex', '--version') && succeeds('kpsewhich', 'tikzlibrarypetri.code.tex');

const SERVER = 'src/examples/unreliable-server.json';
const NAMES = ['<script>', 'a_b$', '=1+1', 'λμΩ', '\\input{x}%#&~^"]', 'é--ß', 'Ж'];
const exp = (rate) => ({ type: 'exponential', rate });

function fileOf(name, net) {
  writeFileSync(join(folder, name), JSON.stringify({ format: 'semiflow', version: 1, ...net }));
  return join(folder, name);
}

/** A ring without coordinates, whose places have awkward names. */
const awkward = fileOf('awkward.json', {
  name: '"</title>',
  places: NAMES.map((name, at) => ({ name, tokens: at ? 0 : 1 })),
  transitions: NAMES.map((_, at) => ({ name: `t${at}`, delay: exp(1) })),
  arcs: [
    ...NAMES.flatMap((name, at) => [
      { from: name, to: `t${at}` },
      { from: `t${at}`, to: NAMES[(at + 1) % NAMES.length] },
    ]),
    { from: NAMES[1], to: 't0', type: 'inhibitor', multiplicity: 2 },
  ],
});

/** M/M/1/2, whose arrivals pass a vanishing marking. */
const queueWith = (service) => ({
  places: [{ name: 'free', tokens: 2 }, { name: 'door' }, { name: '=queue' }],
  transitions: [
    { name: 'arrive', delay: exp(1) },
    { name: 'enter', delay: { type: 'immediate' } },
    { name: 'serve', delay: service },
  ],
  arcs: ['free', 'arrive', 'door', 'enter', '=queue', 'serve'].map((from, at, all) => ({
    from,
    to: all[(at + 1) % 6],
  })),
});
const queue = fileOf('queue.json', queueWith(exp(3)));

async function convert(input, output, ...flags) {
  const answer = await json('convert', input, join(folder, output), ...flags);
  return { ...answer, text: answer.status ? undefined : readFileSync(join(folder, output), 'utf8') };
}

const elementsOf = (node, name) => [
  ...(node.name === name ? [node] : []),
  ...(node.children ?? []).flatMap((child) => elementsOf(child, name)),
];

describe('pictures', () => {
  test('SVG keeps names as text, and lays out a net without coordinates', async () => {
    const svg = parseXml((await convert(awkward, 'a.svg')).text);
    expect(elementsOf(svg, 'tspan').map(({ text }) => text)).toEqual(expect.arrayContaining(NAMES));
    expect(elementsOf(svg, 'script')).toEqual([]);
    const spots = elementsOf(svg, 'g').flatMap(({ attributes }) => attributes.transform ?? []);
    expect(new Set(spots).size).toBe(NAMES.length);
  });

  test('results show when they are asked for, with what they are', async () => {
    expect((await convert(queue, 'q.svg')).text).not.toContain('0.3846');
    // The mean queue is (3 + 2) / 13.
    expect((await convert(queue, 'q.svg', '--results')).text).toMatch(/0\.3846.*in the long run \(exact\)/s);
    expect((await convert(queue, 'q.tikz', '--results', '--time', '0')).text).toMatch(/2\.000.*at time 0/s);
    expect((await convert(queue, 'q.pnml', '--results')).error.code).toBe('usage');
    expect((await convert(queue, 'q.svg', '--time', '1')).error.code).toBe('usage');
  });

  test('PNG is the SVG at three times its size, with its text', async () => {
    const { width, height } = parseXml((await convert(SERVER, 's.svg')).text).root.attributes;
    const pngOf = async (input) => (await convert(input, 's.png')) && readFileSync(join(folder, 's.png'));
    const png = await pngOf(SERVER);
    expect([png.toString('latin1', 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([
      'PNG',
      3 * width,
      3 * height,
    ]);
    const lone = (name) => fileOf('lone.json', { places: [{ name, x: 0, y: 0 }], transitions: [], arcs: [] });
    expect((await pngOf(lone('λ'))).equals(await pngOf(lone('μ')))).toBe(false);
  });

  test('TikZ escapes names, and reports letters that pdfLaTeX lacks', async () => {
    const { text, warnings } = await convert(awkward, 'a.tikz');
    expect(text).toContain('{a\\_b\\ensuremath{\\mathdollar}}');
    expect(text).toContain('\\ensuremath{\\lambda}\\ensuremath{\\mu}\\ensuremath{\\Omega}');
    expect(warnings).toEqual([expect.stringMatching(/XeLaTeX.*: Ж\./)]);
  });

  test.skipIf(!hasLatex)('TikZ compiles to one page', async () => {
    await convert(awkward, 'names.tex');
    const { text } = await convert(SERVER, 'server.tikz', '--results');
    const paper = `\\documentclass{article}${/% Needs (.*)/.exec(text)[1]}\\begin{document}\\input{server.tikz}\\end{document}`;
    writeFileSync(join(folder, 'paper.tex'), paper);
    for (const file of ['names.tex', 'paper.tex']) {
      const { stdout } = spawnSync('pdflatex', ['-halt-on-error', '-interaction=nonstopmode', file], {
        cwd: folder,
        encoding: 'utf8',
      });
      expect(stdout).toContain('(1 page');
    }
  });
});

describe('states', () => {
  test('DOT has every marking and firing', async () => {
    const { text } = await convert(queue, 'q.dot');
    expect([/s\d+ \[label="[^"]*:/g, /dashed/g, /->/g].map((part) => text.match(part).length)).toEqual([5, 2, 6]);
    expect(text).toContain('s0 [label="free: 2", peripheries=2]');
    expect(text).toContain('-> s0 [label="serve (3)"]');
    expect((await convert(awkward, 'a.dot')).text).toContain('[label="\\\\input{x}%#&amp;~^\\"]: 1"]');
    expect((await convert(SERVER, 's.dot', '--max-states', '3')).error.code).toBe('limit');
  });

  test('Matrix Market has the generator over tangible states, and their markings beside it', async () => {
    const [header, ...lines] = (await convert(queue, 'q.mtx')).text.trim().split('\n');
    expect(header).toBe('%%MatrixMarket matrix coordinate real general');
    expect(lines).toEqual(['3 3 7', '1 1 -1', '1 2 1', '2 1 3', '2 2 -4', '2 3 1', '3 2 3', '3 3 -3']);
    const states = readFileSync(join(folder, 'q.states.csv'), 'utf8');
    expect(states).toBe("row,initial probability,free,door,'=queue\n1,1,2,0,0\n2,0,1,0,1\n3,0,0,0,2\n");
  });

  test('the generator has the stages of an Erlang delay, and a fixed delay has none', async () => {
    const staged = fileOf('staged.json', queueWith({ type: 'erlang', stages: 2, rate: 6 }));
    expect((await convert(staged, 'e.mtx')).text).toContain('\n5 5 12\n');
    const fixed = fileOf('fixed.json', queueWith({ type: 'deterministic', value: 1 }));
    expect((await convert(fixed, 'f.mtx')).error).toMatchObject({ code: 'not-applicable', nodes: ['serve'] });
  });
});
