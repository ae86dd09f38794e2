import { type Link, leastLeads, logMarkings, type TSystem } from '../../../structure/tSystem.ts';
import type { Task } from '../../../task.ts';

const LARGE = Math.log(20_000);
const WANTED_REDUCTION = Math.log(8);

/** Estimates what a cut of a marked graph will cost. A size is the logarithm of a number of states. */
export class Sizes {
  readonly transitions: number[];
  /** By transition, the other end of each place that it touches. */
  readonly neighbours: number[][];
  /** Subsystems up to this size are small enough. */
  readonly allowed: number;

  private constructor(
    private readonly system: TSystem,
    private readonly immediate: boolean[],
    private readonly leads: Float64Array[],
  ) {
    this.transitions = [...immediate.keys()];
    const links = system.links.filter(({ from, to }) => from !== to);
    this.neighbours = this.transitions.map((t) =>
      links.flatMap(({ from, to }) => (from === t ? to : to === t ? from : [])),
    );
    const [whole] = this.ofSubsystems([this.transitions], new Set());
    this.allowed = Math.min(LARGE, whole - WANTED_REDUCTION);
  }

  static async of(system: TSystem, immediate: boolean[], task: Task): Promise<Sizes> {
    return new Sizes(system, immediate, await leastLeads(system, system.links, immediate.keys(), task));
  }

  linksBetween(parts: number[][]): Link[] {
    const partOf = new Int32Array(this.transitions.length);
    for (const [index, part] of parts.entries()) for (const t of part) partOf[t] = index;
    return this.system.links.filter(({ from, to }) => partOf[from] !== partOf[to]);
  }

  /** The transitions at the cut. */
  borderOf(parts: number[][]): Set<number> {
    return new Set(this.linksBetween(parts).flatMap(({ from, to }) => [from, to]));
  }

  /** By part, the size of its subsystem when the other parts keep only the `observed` transitions. */
  ofSubsystems(parts: number[][], observed: ReadonlySet<number>): number[] {
    const { system, immediate, leads } = this;
    const afterHidden = new Set(system.links.filter(({ from }) => !observed.has(from)).map(({ to }) => to));
    return parts.map((part) => {
      const own = new Set(part);
      // An immediate transition adds no tangible states, unless it becomes a stand-in.
      const counts = (t: number) =>
        own.has(t) ? !immediate[t] : observed.has(t) && (!immediate[t] || afterHidden.has(t));
      return logMarkings(system, leads, this.transitions.filter(counts));
    });
  }

  /** The border, and where there are states to spare each part's busiest fork or join, whose hiding costs most accuracy. */
  observedIn(parts: number[][]): Set<number> {
    const { neighbours, immediate } = this;
    const observed = this.borderOf(parts);
    for (const part of parts) {
      const hidden = part.filter((t) => !observed.has(t) && !immediate[t]);
      const [busiest] = hidden.sort((a, b) => neighbours[b].length - neighbours[a].length);
      if (hidden.length < 3 || neighbours[busiest].length < 3) continue;
      const largest = Math.max(...this.ofSubsystems(parts, new Set([...observed, busiest])));
      if (largest <= this.allowed) observed.add(busiest);
    }
    return observed;
  }
}
