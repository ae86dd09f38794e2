import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { readNative } from '../src/core/formats/native.ts';
import { compileNet } from '../src/core/net/compile.ts';
import type { Net } from '../src/core/net/schema.ts';
import { path, timed } from './fixtures/nets.ts';
import { current, openTab, result } from './fixtures/page.ts';
import { expect, openNet, test } from './fixtures/test.ts';
import { downloaded } from './fixtures/transfer.ts';
import { isClose, judge } from './randomEdits/judge.ts';
import { onCanvas, STEPS } from './randomEdits/steps.ts';
import { watch } from './randomEdits/watch.ts';

const SEED = Number(process.env.SEMIFLOW_SEED ?? 1);
const COUNT = Number(process.env.SEMIFLOW_STEPS ?? 300);

const place = (name: string, x: number, y: number, tokens: number | string = 0) => ({
  name,
  x,
  y,
  tokens,
  capacity: 6,
});
const at = (node: object, x: number, y: number) => ({ ...node, x, y });

/** Jobs circle through two machines, of which one breaks down. Capacities keep it finite whatever is done to its arcs. */
const WORKSHOP = {
  parameters: [
    { name: 'pace', value: 1, min: 0.2, max: 4, step: 0.1 },
    { name: 'wear', value: 0.5, min: 0.1, max: 3, step: 0.1 },
    { name: 'jobs', value: 4, min: 1, max: 5, step: 1 },
  ],
  places: [
    place('pool', 0, 0, 'jobs'),
    place('rough', 280, 0),
    place('fine', 560, 0),
    place('done', 280, -120),
    place('up', 280, 120, 2),
    place('down', 560, 120),
  ],
  transitions: [
    at(timed('release', 'pace'), 140, 0),
    at(timed('mill', 2), 420, 0),
    at(timed('polish', 1.5), 560, -120),
    at(timed('ship', 3), 0, -120),
    at(timed('fail', 'wear'), 420, 120),
    at(timed('mend', 1), 420, 220),
  ],
  arcs: [
    ...path('pool', 'release', 'rough', 'mill', 'fine', 'polish', 'done', 'ship', 'pool'),
    ...path('up', 'mill', 'up', 'fail', 'down', 'mend', 'up'),
  ],
  measures: [{ name: 'delay', expression: 'E{#rough + #fine} + X{ship}' }],
};

const netIn = async (page: Page, step?: number) =>
  readNative(await page.evaluate((begun) => watched.file(begun), step)).net;
const shapeOf = ({ places, transitions, arcs }: Net) => [places.length, transitions.length, arcs.length];

/** Left alone, random edits soon make a net that is faulty or dead, and so has no numbers to get wrong. */
function isAstray(net: Net): boolean {
  const drift = shapeOf(net).reduce((sum, size, list) => sum + Math.abs(size - shapeOf(WORKSHOP)[list]), 0);
  return (
    drift > 0 ||
    compileNet(net).problems.length > 0 ||
    net.transitions.some(({ delay }) => delay.type === 'deterministic')
  );
}

async function mend(page: Page): Promise<void> {
  while (isAstray(await netIn(page))) await onCanvas(page, 'ControlOrMeta+z');
}

test('hundreds of random edits during analysis never show a stale number', async ({ page }, testInfo) => {
  test.setTimeout(COUNT * 4000);
  page.setDefaultTimeout(15_000);
  await openNet(page, WORKSHOP);
  await page.evaluate(watch);

  let state = SEED * 7919;
  const pick = <Item>(items: readonly Item[]) => {
    state = (state * 48271) % 2147483647;
    return items[state % items.length];
  };
  const deck = Object.entries(STEPS).flatMap(([name, [weight]]) => Array<string>(weight).fill(name));
  for (let serial = 1; serial <= COUNT; serial++) {
    const name = pick(deck);
    await test.step(`${serial}: ${name}`, async () => {
      await STEPS[name][1]({ page, net: await netIn(page, serial), serial, pick });
      if (pick([true, false, false])) await mend(page);
    });
  }

  await mend(page);
  await openTab(page, 'Results');
  const file = testInfo.outputPath('net.json');
  writeFileSync(file, (await downloaded(page, () => onCanvas(page, 'ControlOrMeta+s'))).text);
  const printed = execFileSync(process.execPath, ['dist/cli/semiflow.js', 'solve', file, '--json']);
  const { places, transitions, measures } = JSON.parse(String(printed));
  for (const [name, { value }] of Object.entries({ ...places, ...transitions, ...measures })) {
    await expect(current(page, name)).toBeVisible();
    const shown = await result(page, name).getAttribute('value');
    expect(isClose(Number(shown), value), `${name} shows ${shown} for ${value}`).toBe(true);
  }

  const { sightings, staleFrames, failures } = await page.evaluate(() => ({ ...watched, file: undefined }));
  await page.close();
  const { counts, wrong } = await judge(sightings);
  console.log(`Seed ${SEED}: ${staleFrames} frames during analysis; numbers judged: ${JSON.stringify(counts)}`);
  if (wrong.length) writeFileSync(testInfo.outputPath('wrong.json'), JSON.stringify(wrong, null, 2));
  expect(wrong.slice(0, 10).map(({ text }) => text)).toEqual([]);
  expect(failures).toEqual([]);
  expect(staleFrames).toBeGreaterThan(COUNT / 10);
  expect(counts.Results).toBeGreaterThan(COUNT);
  expect(counts.canvas).toBeGreaterThan(COUNT);
});
