import type { Action } from '../actions/action.ts';
import { ErrorBoundary } from '../ui/ErrorBoundary.tsx';
import { Later } from '../ui/Later.tsx';
import { onDemand } from '../ui/onDemand.tsx';

const MenuBar = onDemand(async () => (await import('./MenuBar.tsx')).MenuBar);

const MENUS: Action['group'][] = ['File', 'Edit', 'Arrange', 'View', 'Examples', 'Help'];

export function Menus() {
  const titles = (
    <div className="menus" aria-hidden>
      {MENUS.map((group) => (
        <span key={group} className="button button-quiet">
          {group}
        </span>
      ))}
    </div>
  );
  return (
    <ErrorBoundary name="The menus" cramped>
      <Later meanwhile={titles}>
        <MenuBar groups={MENUS} />
      </Later>
    </ErrorBoundary>
  );
}
