import { ChevronFirst, Pause, Play, StepForward } from 'lucide-react';
import { useEffect, useMemo } from 'react';
import { formatCount } from '../../../core/text.ts';
import type { Game } from '../../store/play.ts';
import { IconButton } from '../../ui/Button.tsx';
import { formatShort } from '../../ui/numbers/formatShort.ts';
import { setRunning, stopGame } from '../game.ts';
import { TimedSwitch } from '../TimedSwitch.tsx';
import { usePlayKeys } from '../usePlayKeys.ts';
import { TimedRun, useRun } from './run.ts';
import { NOTCHES, speedOf, useSpeed } from './speed.ts';
import '../play.css';
import './timed.css';

const clockText = (clock: number) => (clock >= 1000 ? formatCount(Math.floor(clock)) : clock.toPrecision(4));

/** The controls of a game that runs on the simulator's clock. */
export function TimedBar({ game: { model, rule, running } }: { game: Game }) {
  const run = useMemo(() => new TimedRun({ model, rule }), [model, rule]);
  const clock = useRun((state) => state.clock);
  const ending = useRun((state) => state.ending);
  const { notch } = useSpeed();
  const speed = formatShort(speedOf(model, notch), 1);

  useEffect(() => run.restart(), [run]);
  useEffect(() => {
    if (!running) return run.read();
    let last = performance.now();
    let frame = requestAnimationFrame(function pass() {
      frame = requestAnimationFrame(pass);
      const now = performance.now();
      run.pass(now - last);
      last = now;
    });
    return () => cancelAnimationFrame(frame);
  }, [run, running]);

  const step = () => {
    setRunning(undefined);
    run.step();
  };
  usePlayKeys({ ArrowRight: step, Home: () => run.restart(), Escape: stopGame });

  return (
    <section className="play-bar" aria-label="Token game">
      <TimedSwitch timed />
      <IconButton icon={ChevronFirst} label="Start a new run" onClick={() => run.restart()} />
      <IconButton
        icon={running ? Pause : Play}
        label={running ? 'Pause' : 'Run the clock'}
        disabled={!!ending}
        onClick={() => setRunning(running ? undefined : 'chance')}
      />
      <IconButton icon={StepForward} label="On to the next firing" disabled={!!ending} onClick={step} />
      <span className="play-clock" role="timer" aria-label="Clock">
        <i>t</i> = {clock ? clockText(clock) : 0}
      </span>
      <p className="truncated" role="status" data-dead={!!ending || undefined} title={ending}>
        {ending}
      </p>
      <label className="play-speed" title="Units of the net’s time that pass in a second, if this device keeps up">
        Speed
        <input
          type="range"
          aria-label="Speed"
          {...NOTCHES}
          value={notch}
          aria-valuetext={`${speed} units of time a second`}
          onChange={({ target }) => useSpeed.setState({ notch: target.valueAsNumber })}
        />
        <span>{speed} / s</span>
      </label>
    </section>
  );
}
