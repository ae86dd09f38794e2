// Usage: npm run bench [NAME...]. Each NAME.bench.mjs here yields measures: { label, value, unit, target }.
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
  for await (const { label, value, unit, target } of measures()) {
    const figure = `${value.toFixed(value < 10 ? 2 : 0).padStart(7)} ${unit.padEnd(2)}`;
    const verdict = target === undefined ? '' : `   target ${target} ${unit}, ${value < target ? 'met' : 'MISSED'}`;
    console.log(`  ${label.padEnd(60)}${figure}${verdict}`);
  }
}
