// SEMIFLOW_ROWS chooses rows, as in "kanban-1,fms-2". SEMIFLOW_PRISM and SEMIFLOW_DSPN_TOOL name peers to run too.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { measureCommand } from './support/command.mjs';
import { median } from './support/median.mjs';
import { measurePeer, PEERS } from './support/peers.mjs';
import { LARGE_ROWS, SMALL_ROWS } from './support/rows.mjs';

const RUNS = 3;
const MAX_STATES = '4000000';

function chosenRows(names) {
  const rows = [...LARGE_ROWS, ...SMALL_ROWS];
  return names.split(',').map((name) => {
    const row = rows.find((each) => each.name === name.trim());
    if (!row) throw new Error(`No row is named ${name}. There are: ${rows.map((each) => each.name).join(', ')}.`);
    return row;
  });
}

/** A measure with a `rival` is how many times as fast we are. */
function* measureRow({ name, net, states, known, recorded, measure, place }, folder) {
  const stem = join(folder, name);
  writeFileSync(`${stem}.json`, net);
  const runs = Array.from({ length: RUNS }, () =>
    measureCommand(['solve', `${stem}.json`, '--max-states', MAX_STATES]),
  );
  const { answer } = runs[0];
  if (answer.states !== states) throw new Error(`${name} has ${states} states, not ${answer.states}.`);
  const middle = (key) => median(runs.map((run) => run[key]));
  const seconds = middle('seconds');
  yield {
    label: `${name}, ${states.toLocaleString('en')} states: whole process, median of ${RUNS}`,
    value: seconds,
    unit: 's',
  };
  yield { label: '  processor time', value: middle('processorSeconds'), unit: 's' };
  yield { label: '  peak memory', value: middle('megabytes'), unit: 'MB' };
  const error = Math.abs(answer.measures[measure].value / known - 1);
  yield { label: `  relative error of ${measure}`, value: error, unit: '', target: 1e-8 };

  for (const peer of PEERS) {
    const against = (source, theirs) => {
      const rival = `${peer.name} ${source}`;
      return { label: `  speed against ${rival}`, value: theirs / seconds, unit: '×', least: 1, rival, peer };
    };
    if (recorded[peer.name]) yield against('as recorded', recorded[peer.name]);
    if (!peer.binary) continue;
    const run = measurePeer(peer, stem, place, answer.places[place].value);
    yield { label: `  ${peer.name} ${run.setting}: whole process`, value: run.seconds, unit: 's' };
    yield { label: `  ${peer.name}: relative difference in ${place}`, value: run.difference, unit: '' };
    yield against('run here', run.seconds);
  }
}

function* geometricMeans(measured) {
  for (const rival of new Set(measured.flatMap((measure) => measure.rival ?? []))) {
    const ratios = measured.filter((measure) => measure.rival === rival);
    const value = ratios.reduce((product, ratio) => product * ratio.value, 1) ** (1 / ratios.length);
    const label = `Speed against ${rival}, geometric mean of ${ratios.length}`;
    yield { label, value, unit: '×', least: ratios[0].peer.least };
  }
}

export default function* measures() {
  const rows = process.env.SEMIFLOW_ROWS ? chosenRows(process.env.SEMIFLOW_ROWS) : LARGE_ROWS;
  const folder = mkdtempSync(join(tmpdir(), 'semiflow-bench-'));
  const measured = [];
  try {
    for (const row of rows) {
      for (const measure of measureRow(row, folder)) {
        measured.push(measure);
        yield measure;
      }
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
  yield* geometricMeans(measured);
}
