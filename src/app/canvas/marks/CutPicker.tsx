import { isTransition } from '../../../core/net/edits/nodes.ts';
import { centreOf } from '../../../core/net/geometry/outline.ts';
import type { Scene } from '../../../core/net/geometry/scene.ts';
import { useCut } from '../../panels/methods/cut.ts';
import { reveal } from '../viewport.ts';

/** A button over each place that may be in the method's cut. */
export function CutPicker({ id, scene }: { id: string; scene: Scene }) {
  const { cut, candidates, toggle } = useCut(id);
  return [...scene.nodes.values()].map(({ node }) => {
    const { name } = node;
    const isCut = cut.includes(name);
    if (isTransition(node) || !(isCut || (candidates?.includes(name) ?? true))) return null;
    const { x, y } = centreOf(node);
    return (
      <button
        key={name}
        type="button"
        className="cut-pick nopan"
        style={{ left: x, top: y }}
        aria-label={`Cut at ${name}`}
        aria-pressed={isCut}
        onFocus={({ currentTarget }) => currentTarget.matches(':focus-visible') && reveal({ x, y })}
        onClick={() => toggle(name)}
      />
    );
  });
}
