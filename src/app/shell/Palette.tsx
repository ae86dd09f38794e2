import { Command } from 'cmdk';
import { Check } from 'lucide-react';
import { useState } from 'react';
import { flushSync } from 'react-dom';
import { isTransition } from '../../core/net/edits/nodes.ts';
import { isEnabled } from '../actions/action.ts';
import { GROUPS, listedSections } from '../actions/index.ts';
import { openPalette } from '../actions/viewActions.ts';
import { focusCanvas } from '../canvas/viewport.ts';
import { goTo } from '../panels/problems/goTo.ts';
import { useDocument } from '../store/document.ts';
import { closeOverlay } from '../store/overlay.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { Shortcut } from './Shortcut.tsx';
import './sheets.css';

const MOST_NODES = 8;

export function Palette() {
  const [search, setSearch] = useState('');
  const { places, transitions } = useDocument(({ net }) => net);
  const words = search.toLowerCase().split(/\s+/).filter(Boolean);
  const matches = (text: string) => words.every((word) => text.toLowerCase().includes(word));
  const nodes = words.length ? [...places, ...transitions].filter(({ name }) => matches(name)) : [];
  nodes.sort((a, b) => a.name.length - b.name.length);
  const groups = GROUPS.map((group) => ({
    group,
    found: listedSections(group)
      .flat()
      .filter((action) => action !== openPalette && isEnabled(action) && matches(`${group} ${action.label}`)),
  })).filter(({ found }) => found.length);
  const choose = (run: () => void) => () => {
    // An open dialog would not let the focus go.
    flushSync(closeOverlay);
    focusCanvas();
    run();
  };

  return (
    <Dialog bare title="Command palette" width={520} onClose={closeOverlay}>
      <Command className="palette" label="Find a command or node" shouldFilter={false} vimBindings={false} loop>
        <Command.Input
          placeholder="Type a command, or the name of a place or transition"
          value={search}
          onValueChange={setSearch}
        />
        <Command.List>
          <Command.Empty className="muted">Nothing has that name.</Command.Empty>
          {nodes.length > 0 && (
            <Command.Group heading={<span className="caption">Go to</span>}>
              {nodes.slice(0, MOST_NODES).map((node) => (
                <Command.Item
                  key={node.name}
                  className="option"
                  value={`node ${encodeURIComponent(node.name)}`}
                  onSelect={choose(() => goTo([node.name]))}
                >
                  <span className="truncated">{node.name}</span>
                  <span className="option-aside">{isTransition(node) ? 'transition' : 'place'}</span>
                </Command.Item>
              ))}
            </Command.Group>
          )}
          {groups.map(({ group, found }) => (
            <Command.Group key={group} value={group} heading={<span className="caption">{group}</span>}>
              {found.map((action) => (
                <Command.Item key={action.id} className="option" value={action.id} onSelect={choose(action.run)}>
                  {action.label}
                  {action.isChecked?.() && <Check size={14} aria-label="on" />}
                  <Shortcut action={action} />
                </Command.Item>
              ))}
            </Command.Group>
          ))}
        </Command.List>
      </Command>
    </Dialog>
  );
}
