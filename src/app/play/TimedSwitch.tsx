import { focusCanvas } from '../canvas/viewport.ts';
import { Segmented } from '../ui/Segmented.tsx';
import { startGame } from './game.ts';

const KINDS = [
  { value: 'hand', label: 'By hand' },
  { value: 'timed', label: 'Timed' },
];

export function TimedSwitch({ timed }: { timed: boolean }) {
  return (
    <Segmented
      label="Kind of play"
      options={KINDS}
      value={timed ? 'timed' : 'hand'}
      onChange={(kind) => {
        // The bar is replaced, and would take the focus with it.
        focusCanvas();
        startGame(kind === 'timed');
      }}
    />
  );
}
