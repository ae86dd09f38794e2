// Usage: npm run bench [NAME...]. Each NAME.bench.mjs here yields measures: { label, value, unit, target }.
// A value should stay below its `target`, or reach its `least`.
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';

const SUFFIX = '.bench.mjs';
const known = readdirSync(new URL('.', import.meta.url))
  .filter((file) => file.endsWith(SUFFIX))
  .map((file) => file.slice(0, -SUFFIX.length));
const asked = process.argv.slice(2);
const unknown = asked.find((name) => !known.includes(name));
if (unknown) {
  console.error(`No benchmark is named ${unknown}. There are: ${known.join(', ')}.`);
  process.exit(2);
}

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}`);
for (const name of asked.length ? asked : known) {
  console.log(`\n${name}`);
  const { default: measures } = await import(`./${name}${SUFFIX}`);
  for await (const measure of measures()) {
    const { label, value, unit } = measure;
    console.log(`  ${label.padEnd(60)}${figureOf(value).padStart(7)} ${unit.padEnd(2)}${verdictOf(measure)}`);
  }
}

function figureOf(value) {
  return value > 0 && value < 0.005 ? value.toExponential(1) : value.toFixed(value < 10 ? 2 : 0);
}

function verdictOf({ value, unit, target, least }) {
  if (target === undefined && least === undefined) return '';
  const [goal, isMet] = least === undefined ? [target, value < target] : [`at least ${least}`, value >= least];
  return `   target ${`${goal} ${unit}`.trim()}, ${isMet ? 'met' : 'MISSED'}`;
}
