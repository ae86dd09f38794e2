import { Maximize2 } from 'lucide-react';
import { useState } from 'react';
import { caveatsOf } from '../../../core/states/behaviour/caveats.ts';
import { useCompiled } from '../../store/compiled.ts';
import { useResults } from '../../store/results.ts';
import { IconButton } from '../../ui/Button.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { Segmented } from '../../ui/Segmented.tsx';
import { ChainView } from './ChainView.tsx';
import { StateGraph } from './StateGraph.tsx';
import { StateTable } from './StateTable.tsx';
import { set, useStatesSettings } from './settings.ts';
import './StatesPanel.css';
import './tables.css';

const VIEWS = { graph: StateGraph, table: StateTable, chain: ChainView };
const OPTIONS: { value: keyof typeof VIEWS; label: string }[] = [
  { value: 'graph', label: 'Graph' },
  { value: 'table', label: 'Table' },
  { value: 'chain', label: 'Chain' },
];
const LARGE_WIDTH = 1800;

export function StatesPanel() {
  const { model } = useCompiled();
  const view = useStatesSettings((settings) => settings.view);
  const isRegenerative = useResults(({ solution }) => solution?.method === 'dspn');
  const [isLarge, setLarge] = useState(false);
  if (!model || model.places.length + model.transitions.length === 0) {
    const reason = model ? 'Draw a net, and its states appear here.' : 'The net has problems, which Results lists.';
    return <p className="states muted">{reason}</p>;
  }
  // These views follow the firing rule, and probabilities tell which states the fixed delays allow.
  const caveats = isRegenerative ? [] : caveatsOf({ ...model, net: { ...model.net, firing: 'atomic' } });
  const View = VIEWS[view];
  const choice = (
    <Segmented label="View of the states" options={OPTIONS} value={view} onChange={(value) => set({ view: value })} />
  );
  return (
    <div className="states">
      <div className="states-line">
        {choice}
        <IconButton icon={Maximize2} label="View large" onClick={() => setLarge(true)} />
      </div>
      {view !== 'chain' && caveats.length > 0 && (
        <p className="muted states-note" title={caveats.join(' ')}>
          The markings of the untimed race, which may differ from the timed net’s.
        </p>
      )}
      {isLarge ? (
        <Dialog title="States" width={LARGE_WIDTH} onClose={() => setLarge(false)}>
          <div className="states states-large">
            <div className="states-line">{choice}</div>
            <View />
          </div>
        </Dialog>
      ) : (
        <View />
      )}
    </div>
  );
}
