import { type CSSProperties, type KeyboardEvent, useEffect, useRef, useState } from 'react';
import { useGesture } from '../../ui/fields/useGesture.ts';
import { lookAhead } from './lookAhead.ts';
import { positionOf, type SliderRange, track, valueAt } from './sliderRange.ts';

interface SliderProps {
  /** The parameter's name. */
  label: string;
  value: number;
  range: SliderRange;
  onChange(value: number): void;
}

/** A drag, or a key held down, is one undo step, and Escape takes it back. */
export function Slider({ label, value, range, onChange }: SliderProps) {
  const gesture = useGesture();
  const escaped = useRef(false);
  const { min, max, step } = track(range);
  const position = positionOf(value, range);
  const [isAtHand, setAtHand] = useState(false);
  useEffect(
    () => (isAtHand ? lookAhead(label, range) : undefined),
    [isAtHand, label, range.min, range.max, range.step, range.log],
  );

  const begin = () => {
    escaped.current = false;
    gesture.begin();
  };
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.key === 'Escape' && event.currentTarget.matches(':active')) {
      event.preventDefault();
      escaped.current = true;
      gesture.cancel();
    }
    if (!/^(Arrow|Page|Home|End)/.test(event.key)) return;
    begin();
    // On a coarse logarithmic scale the next position may round to the same value, and the key would stick.
    if (range.log && range.step && event.key.startsWith('Arrow')) {
      event.preventDefault();
      const next = value + (/Right|Up/.test(event.key) ? range.step : -range.step);
      onChange(Math.min(range.max, Math.max(range.min, Number(next.toPrecision(12)))));
    }
  };

  return (
    <input
      type="range"
      className="slider"
      aria-label={label}
      aria-valuetext={String(value)}
      {...{ min, max, step, onKeyDown }}
      value={position}
      style={{ '--filled': (position - min) / (max - min) } as CSSProperties}
      onChange={({ target }) => escaped.current || onChange(valueAt(target.valueAsNumber, range))}
      onPointerDown={begin}
      onPointerUp={gesture.end}
      onPointerCancel={gesture.end}
      onKeyUp={gesture.end}
      onPointerEnter={() => setAtHand(true)}
      onPointerLeave={({ currentTarget }) => setAtHand(currentTarget === document.activeElement)}
      onFocus={() => setAtHand(true)}
      onBlur={() => {
        gesture.end();
        setAtHand(false);
      }}
    />
  );
}
