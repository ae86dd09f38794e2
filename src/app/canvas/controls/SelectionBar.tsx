import { CircleMinus, CirclePlus, CopyPlus, RotateCw, Trash2 } from 'lucide-react';
import { isEnabled } from '../../actions/action.ts';
import { actions } from '../../actions/index.ts';
import { useSelection } from '../../store/selection.ts';
import { IconButton } from '../../ui/Button.tsx';
import './buttons.css';

const ICONS = {
  'count-down': CircleMinus,
  'count-up': CirclePlus,
  rotate: RotateCw,
  duplicate: CopyPlus,
  delete: Trash2,
};

/** On a touch screen, buttons for the keys that change the selection. */
export function SelectionBar() {
  useSelection();
  const buttons = Object.entries(ICONS).flatMap(([id, icon]) => {
    const action = actions.find((candidate) => candidate.id === id && isEnabled(candidate));
    return action ? <IconButton key={id} icon={icon} label={action.label} onClick={() => action.run()} /> : [];
  });
  return buttons.length > 0 && <div className="selection-bar">{buttons}</div>;
}
