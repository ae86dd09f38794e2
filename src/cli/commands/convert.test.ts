import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { pm4py, project } from '../../core/formats/testing/samples.ts';
import { json } from '../testing/semiflow.ts';

const folder = mkdtempSync(join(tmpdir(), 'semiflow-'));
const path = (name) => join(folder, name);
writeFileSync(path('two.txt'), project);
writeFileSync(path('mined.pnml'), pm4py);
afterAll(() => rmSync(folder, { recursive: true }));

test('a project becomes a .net with its .def, which solves as the project does', async () => {
  const { files, warnings } = await json('convert', path('two.txt'), path('ring.net'), '--set', 'N=4');
  expect(files).toEqual([path('ring.net'), path('ring.def')]);
  expect(warnings[0]).toBe('Read the page Ring. --page chooses among Ring, Coloured and Clock.');
  expect((await json('solve', path('ring.net'))).places.busy.value).toBeCloseTo(1, 10);
});

test('--page and --dialect choose the reading', async () => {
  expect((await json('check', path('two.txt'), '--page', 'Coloured')).error.code).toBe('unsupported');
  expect((await json('solve', path('mined.pnml'), '--dialect', 'prom')).places.busy.value).toBeCloseTo(10 / 7, 10);
});

test.each([
  ['out.docx', 'usage', '.pnml (PNML)'],
  ['mined.pnml', 'usage', 'is the input too'],
  ['no/out.json', 'invalid-file', 'folder does not exist'],
])('%s is refused', async (name, code, cause) => {
  expect((await json('convert', path('mined.pnml'), path(name))).error).toMatchObject({
    code,
    message: expect.stringContaining(cause),
  });
});
