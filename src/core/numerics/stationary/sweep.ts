import { addDifference } from './extrapolation.ts';
import { keep, machineWith } from './machine.ts';
import type { BalanceProblem } from './types.ts';

/** Makes Gauss-Seidel sweeps, by pushing each state's flow along its outgoing edges. */
export interface Sweeper {
  /** It may hold any numbers. Only such a vector can serve as `inflow`. */
  newVector(): Float64Array;
  /** Sets `x` from `inflow` for the states in the range, in order, and passes their flows on within `inflow`. */
  pushFlows(x: Float64Array, inflow: Float64Array, from: number, to: number): void;
  addDifference: typeof addDifference;
  /** Ends its use, and that of its vectors. */
  release(): void;
}

/** Below this, setting up WebAssembly costs more than it saves. */
const LEAST_COMPILED_EDGES = 10_000;

/** It hands out at most `vectors` vectors. */
export function sweeperFor(problem: BalanceProblem, vectors: number): Sweeper {
  if (problem.graph.target.length < LEAST_COMPILED_EDGES) return plainSweeper(problem);
  try {
    return compiledSweeper(problem, vectors);
  } catch {
    // A host's security policy, or a limit on address space, can rule WebAssembly out.
    return plainSweeper(problem);
  }
}

export function plainSweeper(problem: BalanceProblem): Sweeper {
  return {
    newVector: () => new Float64Array(problem.graph.size),
    pushFlows: (x, inflow, from, to) => pushFlows(problem, x, inflow, from, to),
    addDifference,
    release() {},
  };
}

function pushFlows(
  { graph, rates, exits }: BalanceProblem,
  x: Float64Array,
  inflow: Float64Array,
  from: number,
  to: number,
) {
  const { start, target, label } = graph;
  let edge = start[from];
  for (let i = from; i < to; i++) {
    const probability = inflow[i] / exits[i];
    x[i] = probability;
    for (const end = start[i + 1]; edge < end; edge++) inflow[target[edge]] += probability * rates[label[edge]];
    // Cleared last, which also discards what a self-loop gave.
    inflow[i] = 0;
  }
}

/** States whose edges stay in the processor's cache between being copied and being read. */
const BLOCK = 2048;

/**
 * The same sweep in WebAssembly, which checks no index and so takes half the time. It sees only its own memory.
 * The vectors and the rates live there, and the graph passes through a block at a time, so it is not held twice.
 */
export function compiledSweeper({ graph, rates, exits }: BalanceProblem, vectors: number): Sweeper {
  const { size, start, target, label } = graph;
  const block = Math.min(BLOCK, size);
  let mostEdges = 0;
  for (let i = 0; i + block <= size; i++) mostEdges = Math.max(mostEdges, start[i + block] - start[i]);

  const doubles = vectors * size + rates.length + 3 * block + mostEdges + 4;
  const machine = machineWith(8 * doubles);
  const { buffer, exports } = machine;

  let used = 0;
  const take = <Numbers extends ArrayBufferView>(like: Numbers, length: number): Numbers => {
    const kind = like.constructor as new (buffer: ArrayBuffer, offset: number, length: number) => Numbers;
    const numbers = new kind(buffer, used, length);
    used += 8 * Math.ceil(numbers.byteLength / 8);
    return numbers;
  };
  const own = {
    exits: take(exits, block),
    x: take(exits, block),
    start: take(start, block + 1),
    target: take(target, mostEdges),
    label: take(label, mostEdges),
    rates: take(rates, rates.length),
  };
  own.rates.set(rates);

  const pushBlock = (x: Float64Array, inflow: Float64Array, from: number, to: number) => {
    own.exits.set(exits.subarray(from, to));
    own.start.set(start.subarray(from, to + 1));
    own.target.set(target.subarray(start[from], start[to]));
    own.label.set(label.subarray(start[from], start[to]));
    exports.pushFlows(
      inflow.byteOffset,
      own.rates.byteOffset,
      inflow.byteOffset + 8 * from,
      own.exits.byteOffset,
      own.x.byteOffset,
      own.start.byteOffset,
      own.target.byteOffset,
      own.label.byteOffset,
      label.BYTES_PER_ELEMENT,
      to - from,
    );
    x.set(own.x.subarray(0, to - from), from);
  };
  return {
    newVector: () => take(exits, size),
    pushFlows(x, inflow, from, to) {
      for (let first = from; first < to; first += block) pushBlock(x, inflow, first, Math.min(to, first + block));
    },
    addDifference(total, vector, base, share, from, to) {
      const [a, b, c] = [total, vector, base].map(({ byteOffset }) => byteOffset + 8 * from);
      exports.addDifference(a, b, c, share, 8 * (to - from));
    },
    release: () => keep(machine),
  };
}
