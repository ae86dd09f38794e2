import { useEffect, useEffectEvent } from 'react';
import { canvasHasKeys } from '../canvas/viewport.ts';

/** Gives keys to the game while the canvas or the state graph has them, and Escape wherever nothing else wants it. */
export function usePlayKeys(keys: Partial<Record<string, () => void>>): void {
  const onKey = useEffectEvent((event: KeyboardEvent) => {
    const run = keys[event.key];
    const focused = document.activeElement;
    const isOurs =
      event.key === 'Escape'
        ? !focused?.closest('textarea, [type=text], [role=dialog], [role=menu]')
        : (canvasHasKeys() || focused?.closest('.canvas, .state-graph')) && !focused?.matches('.play-bar input');
    if (!run || !isOurs || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    run();
  });
  useEffect(() => {
    window.addEventListener('keydown', onKey, true);
    return () => window.removeEventListener('keydown', onKey, true);
  }, []);
}
