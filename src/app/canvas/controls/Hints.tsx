import { countItems } from '../../../core/net/edits/items.ts';
import { formatShortcut } from '../../actions/keys.ts';
import { currentNet, useDocument } from '../../store/document.ts';
import { type Selection, useSelection } from '../../store/selection.ts';
import { type Tool, useTool } from '../../store/tool.ts';
import { usesTouch } from '../../ui/touch.ts';
import { currentScene } from '../scene.ts';
import { pendingObjection } from '../tools/drawing.ts';
import { useScrubbed } from '../tools/scrubbing.ts';
import './Hints.css';

const CLICK = usesTouch() ? 'Tap' : 'Click';
const DRAG_ON = 'Drag from a node to make the next one.';
const TOOL_HINTS: Record<Tool, string> = {
  select: '',
  place: `${CLICK} to add a place. ${DRAG_ON}`,
  timed: `${CLICK} to add a timed transition. ${DRAG_ON}`,
  immediate: `${CLICK} to add an immediate transition. ${DRAG_ON}`,
  arc: 'Drag from a node to another, or to empty canvas for a new one.',
  inhibitor: 'Drag from a place to the transition that it blocks.',
  note: `${CLICK} where the note goes.`,
};

function selectionHint(selection: Selection): string {
  if (countItems(selection) !== 1) return '';
  if (usesTouch() && selection.nodes.size) return 'Drag the blue arrow to draw an arc. Hold to select more.';
  if (selection.arcs.size) return 'Drag the arc to bend it. + and − change its multiplicity.';
  const node = currentScene().nodes.get([...selection.nodes][0])?.node;
  if (!node) return '';
  return `Drag the blue arrow to draw an arc. ${'delay' in node ? 'R rotates. Drag its rate sideways to change it.' : '+ and − change the tokens.'}`;
}

/** One line on what can be done now, and for an empty net how to start. */
export function Hints() {
  const empty = useDocument(({ net }) => net.places.length + net.transitions.length + net.notes.length === 0);
  const tool = useTool((state) => state.tool);
  const typing = useTool((state) => state.typing !== undefined);
  const objection = useTool(({ pendingArc }) => pendingArc && pendingObjection(currentNet(), pendingArc));
  const arcFrom = useTool(({ pendingArc }) => pendingArc?.from);
  const aboutSelection = useSelection(selectionHint);
  const aboutArc =
    arcFrom &&
    `Choose where the arc from ${arcFrom} ends. ${usesTouch() ? `Tap ${arcFrom} to cancel` : 'Esc cancels'}.`;
  const scrubbed = useScrubbed((state) => state.text);
  const hint = typing ? '' : scrubbed || objection || aboutArc || TOOL_HINTS[tool] || aboutSelection;
  return (
    <>
      {empty && !typing && (
        <div className="canvas-start">
          <h2>Draw a net</h2>
          <p>Pick the circle, and {CLICK.toLowerCase()} to add a place.</p>
          <p>Then drag from it to empty canvas: each drag makes the next node and its arc.</p>
          {!usesTouch() && (
            <p>
              By keyboard, <kbd>{formatShortcut('Shift+p')}</kbd> adds a place and <kbd>E</kbd> the next node.{' '}
              <kbd>?</kbd> lists all keys.
            </p>
          )}
        </div>
      )}
      <p className="canvas-hint" aria-live={arcFrom ? 'polite' : 'off'} data-refused={objection ? true : undefined}>
        {hint && <span>{hint}</span>}
      </p>
    </>
  );
}
