import { setPlaying } from '../actions/playActions.ts';
import { isPlaying, usePlay } from '../store/play.ts';
import { Segmented } from '../ui/Segmented.tsx';

const MODES = [
  { value: 'edit', label: 'Edit' },
  { value: 'play', label: 'Play' },
];

export function ModeSwitch() {
  const playing = usePlay(isPlaying);
  return (
    <Segmented
      label="Mode"
      options={MODES}
      value={playing ? 'play' : 'edit'}
      onChange={(mode) => setPlaying(mode === 'play')}
    />
  );
}
