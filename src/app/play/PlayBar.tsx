import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight, Dices, Pause, Play } from 'lucide-react';
import { useEffect, useRef } from 'react';
import { describeMarking, initialMarking } from '../../core/net/model.ts';
import { firingsIn } from '../../core/states/threePhase/phaseOf.ts';
import { listNames } from '../../core/text.ts';
import { type Game, usePlay } from '../store/play.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { adoptMarking, fireByChance, goToStep, ignoresPhases, setRunning, standingOf, stopGame } from './game.ts';
import { TimedSwitch } from './TimedSwitch.tsx';
import { usePlayKeys } from './usePlayKeys.ts';
import './play.css';

const STEP_MS = 750;
/** Firings listed on each side of the present one. */
const HISTORY_REACH = 30;

export function PlayBar({ game }: { game: Game }) {
  const { rule, markings, firings, position, running } = game;
  const { options, fault } = standingOf(game);
  const hasFuture = position < firings.length;
  const isInitial = String(markings[position]) === String(initialMarking(rule.model));

  const holdsTokens = firingsIn(rule.model, markings[position])?.some(Boolean);

  usePlayKeys({
    ArrowLeft: () => goToStep(position - 1),
    ArrowRight: () => (hasFuture ? goToStep(position + 1) : fireByChance()),
    Home: () => goToStep(0),
    End: () => goToStep(Infinity),
    Escape: stopGame,
  });
  useEffect(() => {
    if (!running) return;
    const step = () => {
      const now = usePlay.getState().game?.position ?? 0;
      if (running === 'chance') fireByChance(running);
      else goToStep(now + 1, running);
    };
    const timer = setInterval(step, STEP_MS);
    return () => clearInterval(timer);
  }, [running]);

  const isVanishing = options.some(({ transition }) => rule.immediate[transition]);
  const hint = ignoresPhases(game)
    ? 'Atomic firing, as in the verdicts'
    : firings.length
      ? ''
      : 'Click a marked transition to fire it.';
  const word = !options.length ? 'Deadlock: nothing can fire' : isVanishing ? 'No time passes here' : hint;
  return (
    <section className="play-bar" aria-label="Token game">
      {!game.model.net.untimed && <TimedSwitch timed={false} />}
      <IconButton icon={ChevronFirst} label="Back to the start" disabled={!position} onClick={() => goToStep(0)} />
      <IconButton icon={ChevronLeft} label="Step back" disabled={!position} onClick={() => goToStep(position - 1)} />
      <IconButton
        icon={running ? Pause : Play}
        label={running ? 'Pause' : hasFuture ? 'Play the history' : 'Keep firing by chance'}
        disabled={!running && !options.length}
        onClick={() => setRunning(running ? undefined : hasFuture ? 'history' : 'chance')}
      />
      <IconButton
        icon={ChevronRight}
        label="Step forward"
        disabled={!hasFuture}
        onClick={() => goToStep(position + 1)}
      />
      <IconButton icon={ChevronLast} label="On to the end" disabled={!hasFuture} onClick={() => goToStep(Infinity)} />
      <IconButton icon={Dices} label="Fire one by chance" disabled={!options.length} onClick={() => fireByChance()} />
      {firings.length > 0 && <History game={game} />}
      <p className="truncated" role="status" data-dead={!options.length || undefined} title={fault}>
        {fault ?? word}
        <span className="visually-hidden">
          {` Step ${position}: ${describeMarking(rule.model.places, markings[position])}.`}
          {options.length > 0 && ` Can fire: ${listNames(options.map(({ name }) => name))}.`}
        </span>
      </p>
      <Button
        variant="link"
        disabled={isInitial || holdsTokens}
        title={holdsTokens ? 'Some tokens are inside firings' : undefined}
        onClick={adoptMarking}
      >
        Use as initial marking
      </Button>
    </section>
  );
}

function History({ game: { firings, position } }: { game: Game }) {
  const list = useRef<HTMLOListElement>(null);
  useEffect(() => {
    const step = list.current?.querySelector<HTMLElement>('[aria-current]');
    if (step && list.current) list.current.scrollLeft = step.offsetLeft - list.current.clientWidth / 2;
  }, [position]);
  const first = Math.max(0, position - HISTORY_REACH);
  const steps = ['initial', ...firings]
    .slice(first, position + HISTORY_REACH)
    .map((name, at) => ({ name, step: first + at }));
  return (
    <div className="play-history">
      <span className="muted">{`${position} / ${firings.length}`}</span>
      <ol ref={list} aria-label="History">
        {steps.map(({ name, step }) => (
          <li key={step} data-ahead={step > position || undefined}>
            <button
              type="button"
              tabIndex={step === position ? 0 : -1}
              aria-current={step === position ? 'step' : undefined}
              onClick={() => goToStep(step)}
            >
              {step ? name : <i>{name}</i>}
            </button>
          </li>
        ))}
      </ol>
    </div>
  );
}
