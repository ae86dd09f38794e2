// The response-time iteration (Haddad and Moreaux, section 4.3.1; Pérez-Jiménez, section 3.2). For each part in turn:
// solve its subsystem, read off the ratios among its stand-ins' rates, and scale them until the skeleton has the same
// throughput. Neither source proves that this converges.
import { SemiflowError } from '../../../errors.ts';
import type { Net } from '../../../net/schema.ts';
import type { Task } from '../../../task.ts';
import { formatNumber, listNames } from '../../../text.ts';
import type { Question } from '../../method.ts';
import { Workspace } from '../../workspace.ts';
import { joinPieces } from './drafter.ts';
import type { Step } from './explanation.ts';
import { findScale } from './scale.ts';
import { type Solved, solveNet } from './solveNet.ts';
import { measureRates, type Rates, timed } from './standIn.ts';
import type { Part } from './technique.ts';

const MAX_ITERATIONS = 60;
/** Far below the method's own error, so that sweeps are smooth and differences give derivatives. */
const TOLERANCE = 1e-6;
/** Subsystems that settle further apart than this do not describe one net. */
const MAX_DISAGREEMENT = 0.01;

/** What outlives a run: the state graphs, and the rates that the next run starts from. */
export class Memory {
  readonly skeleton = new Workspace();
  readonly parts: { workspace: Workspace; rates?: Rates[]; scale: number }[];

  constructor(parts: number) {
    this.parts = Array.from({ length: parts }, () => ({ workspace: new Workspace(), scale: 1 }));
  }
}

export interface Round {
  subsystems: Solved[];
  skeleton: Solved;
  iterations: Step[][];
  converged: boolean;
}

/** `frame` holds the places of the cut alone. `onRound` sees every iteration but the one that is returned. */
export async function iterate(
  frame: Net,
  parts: Part[],
  memory: Memory,
  question: Question,
  task: Task,
  onRound?: (round: Round) => Promise<void>,
): Promise<Round> {
  const reduced = ({ reduced: piece, standIns }: Part, index: number) => {
    const { rates = standIns.map(({ seed }) => [seed]), scale } = memory.parts[index];
    const transitions = piece.transitions.map((transition) => {
      const at = standIns.findIndex((standIn) => standIn.transition === transition.name);
      if (at < 0) return transition;
      const scaled = rates[at].map((rate) => rate * scale);
      return timed(transition, standIns[at], scaled);
    });
    return { ...piece, transitions };
  };
  const solveWith = (whole: Part | undefined, title: string, workspace: Workspace) => {
    const pieces = parts.map((part, index) => (part === whole ? part.whole : reduced(part, index)));
    const name = frame.name ? `${frame.name}, ${title.toLowerCase()}` : title;
    const places = frame.places.map((place) => {
      const released = parts.reduce((sum, part) => sum + ((part !== whole && part.released?.get(place.name)) || 0), 0);
      return released ? { ...place, tokens: `${place.tokens} + ${released}` } : place;
    });
    return solveNet({ ...frame, name, ...joinPieces({ places }, ...pieces) }, question, { task, workspace });
  };
  const solveSkeleton = () => solveWith(undefined, 'Skeleton', memory.skeleton);

  let iterations: Step[][] = [];
  while (iterations.length < MAX_ITERATIONS) {
    const subsystems: Solved[] = [];
    const row: Step[] = [];
    for (const [index, part] of parts.entries()) {
      await task.pause({ stage: `Iteration ${iterations.length + 1}`, detail: `subsystem ${index + 1}` });
      const kept = memory.parts[index];
      const subsystem = await solveWith(part, `Subsystem ${index + 1}`, kept.workspace);
      kept.rates = await measureRates(subsystem, part.standIns, task);
      if (part.standIns.length) {
        kept.scale = await findScale(subsystem.throughput, async (scale) => {
          kept.scale = scale;
          return (await solveSkeleton()).throughput;
        });
      }
      subsystems.push(subsystem);
      row.push({ throughput: subsystem.throughput, scale: kept.scale });
    }
    iterations = [...iterations, row];
    const converged = changeIn(iterations) <= TOLERANCE;
    if (converged && disagreementIn(row) > MAX_DISAGREEMENT) break;
    const round = { subsystems, skeleton: await solveSkeleton(), iterations, converged };
    if (converged) return round;
    await onRound?.(round);
  }
  for (const kept of memory.parts) Object.assign(kept, { rates: undefined, scale: 1 });
  throw noConvergence(frame, iterations);
}

function changeIn(iterations: Step[][]): number {
  if (iterations.length < 2) return Infinity;
  const [before, now] = iterations.slice(-2);
  return Math.max(...now.map(({ throughput }, index) => Math.abs(throughput / before[index].throughput - 1)));
}

function disagreementIn(row: Step[]): number {
  const throughputs = row.map(({ throughput }) => throughput);
  return Math.max(...throughputs) / Math.min(...throughputs) - 1;
}

function noConvergence({ places }: Net, iterations: Step[][]): SemiflowError {
  const cut = places.map(({ name }) => name);
  const [before, last] = iterations
    .slice(-2)
    .map((row) => listNames(row.map((step) => formatNumber(step.throughput, 7))));
  return new SemiflowError(
    'no-convergence',
    `The subsystems did not agree on a throughput in ${iterations.length} iterations. Through ${cut[0]} they gave ${before}, and then ${last}. Try another cut than ${listNames(cut)}.`,
    cut,
  );
}
