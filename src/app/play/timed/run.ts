import { create } from 'zustand';
import { toFailure } from '../../../core/errors.ts';
import { type Averages, type Firing, Stepper } from '../../../core/methods/simulation/stepper.ts';
import { phaseOf } from '../../../core/states/threePhase/phaseOf.ts';
import { type Game, usePlay } from '../../store/play.ts';
import { isWatchable, speedOf, useSpeed } from './speed.ts';

/** Of a frame, how long the simulator may work, and the most time that it makes up for. */
const FRAME = { workMs: 8, longestMs: 100 };
const BATCH = 500;
const READING_MS = 120;
/** Lets tokens arrive before a firing of the same instant sends them on. */
const HOLD_MS = 500;
/** A reading joins the trail once the clock has grown by this factor. */
const TRAIL_STEP = 1.06;

interface Reading {
  clock: number;
  averages?: Averages;
}

interface RunState extends Reading {
  /** Earlier readings, evenly spaced in the logarithm of time. */
  trail: Reading[];
  /** Why it cannot go on. */
  ending?: string;
}

const FRESH: RunState = { clock: 0, averages: undefined, trail: [], ending: undefined };

export const useRun = create<RunState>(() => FRESH);

const readingOf = (stepper: Stepper): Reading => ({ clock: stepper.clock, averages: stepper.averages() });

/** One simulated run, shown as the token game. */
export class TimedRun {
  private stepper: Stepper | undefined;
  private trail: Reading[] = [];
  private readAt = 0;
  private heldUntil = 0;

  constructor(private readonly game: Pick<Game, 'model' | 'rule'>) {}

  restart(): void {
    useRun.setState(FRESH);
    this.stepper = undefined;
    this.trail = [];
    this.attempt((stepper) => this.show(stepper));
  }

  /** Moves the clock to the next firing, and makes it. */
  step(): void {
    this.attempt((stepper) => {
      this.show(stepper, stepper.step());
      this.read();
    });
  }

  /** Lets a frame's share of time pass. */
  pass(milliseconds: number): void {
    const now = performance.now();
    const { notch } = useSpeed.getState();
    if (now < this.heldUntil) return;
    this.attempt((stepper) => {
      const seconds = Math.min(milliseconds, FRAME.longestMs) / 1000;
      const until = stepper.clock + seconds * speedOf(this.game.model, notch);
      if (isWatchable(notch)) {
        const firing = stepper.step(until);
        if (firing) this.show(stepper, firing);
        if (firing && stepper.nextTime() <= stepper.clock) this.heldUntil = now + HOLD_MS;
      } else {
        for (let isThere = false; !isThere && performance.now() < now + FRAME.workMs; ) {
          const stop = Math.min(until, TRAIL_STEP * (stepper.clock || until / 100));
          isThere = stepper.advanceTo(stop, BATCH) && stop === until;
          this.extendTrail(stepper);
        }
        this.show(stepper);
      }
      if (now > this.readAt + READING_MS) this.read();
    });
  }

  /** Brings the clock and the averages on the page up to date. */
  read(): void {
    if (!this.stepper) return;
    this.readAt = performance.now();
    this.extendTrail(this.stepper);
    useRun.setState({ ...readingOf(this.stepper), trail: [...this.trail] });
  }

  private extendTrail(stepper: Stepper): void {
    if (stepper.clock > TRAIL_STEP * (this.trail.at(-1)?.clock ?? 0)) this.trail.push(readingOf(stepper));
  }

  private attempt(act: (stepper: Stepper) => void): void {
    if (useRun.getState().ending) return;
    try {
      this.stepper ??= new Stepper(this.game.model, Math.floor(Math.random() * 2 ** 31));
      act(this.stepper);
      if (this.stepper.nextTime() < Infinity) return;
      this.read();
      this.end('Deadlock: nothing can fire');
    } catch (error) {
      this.stepper = undefined;
      this.end(toFailure(error).message);
    }
  }

  private end(ending: string): void {
    useRun.setState({ ending });
    this.update({ running: undefined });
  }

  /** Given the one firing that led here, its tokens glide. */
  private show(stepper: Stepper, firing?: Firing): void {
    const { model } = this.game.rule;
    const { game } = usePlay.getState();
    const marking = stepper.state.slice(0, model.places.length);
    const fired = model.transitions.find((_, t) => {
      const own = firing && phaseOf(model, t);
      return own && own.transition === firing.transition && own.phase === firing.phase;
    });
    if (game && fired) {
      const move = { firing: 0, backwards: false };
      this.update({ markings: [game.markings[game.position], marking], firings: [fired.name], position: 1, move });
    } else this.update({ markings: [marking], firings: [], position: 0, move: undefined });
  }

  private update(change: Partial<Game>): void {
    const { game } = usePlay.getState();
    if (game?.timed && game.rule === this.game.rule) usePlay.setState({ game: { ...game, ...change } });
  }
}
