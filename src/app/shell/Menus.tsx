import { lazy } from 'react';
import type { Action } from '../actions/action.ts';
import { ErrorBoundary } from '../ui/ErrorBoundary.tsx';
import { Later } from '../ui/Later.tsx';

const MenuBar = lazy(async () => ({ default: (await import('./MenuBar.tsx')).MenuBar }));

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
    <ErrorBoundary name="The menus">
      <Later meanwhile={titles}>
        <MenuBar groups={MENUS} />
      </Later>
    </ErrorBoundary>
  );
}
