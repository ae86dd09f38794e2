import { Check } from 'lucide-react';
import { Menubar } from 'radix-ui';
import { Fragment, useRef } from 'react';
import { type Action, isEnabled } from '../actions/action.ts';
import { listedSections } from '../actions/index.ts';
import { focusCanvas } from '../canvas/viewport.ts';
import { Shortcut } from './Shortcut.tsx';

export function MenuBar({ groups }: { groups: Action['group'][] }) {
  const chosen = useRef<Action>(undefined);
  const choose = (action: Action) => {
    chosen.current = action;
  };
  // A closing menu moves the focus, and would take it from a field that its action had just opened.
  const runChosen = (event: Event) => {
    const action = chosen.current;
    if (!action) return;
    chosen.current = undefined;
    event.preventDefault();
    focusCanvas();
    action.run();
  };
  return (
    <Menubar.Root className="menus" aria-label="Menus">
      {groups.map((group) => (
        <Menubar.Menu key={group}>
          <Menubar.Trigger className="button button-quiet">{group}</Menubar.Trigger>
          <Menubar.Portal>
            <Menubar.Content className="floating menu" sideOffset={4} collisionPadding={8} onCloseAutoFocus={runChosen}>
              <MenuItems group={group} choose={choose} />
            </Menubar.Content>
          </Menubar.Portal>
        </Menubar.Menu>
      ))}
    </Menubar.Root>
  );
}

/** Mounted as its menu opens, which is when the actions are asked for their state. */
function MenuItems({ group, choose }: { group: Action['group']; choose(action: Action): void }) {
  return listedSections(group).map((section, index) => (
    <Fragment key={section[0].id}>
      {index > 0 && <Menubar.Separator className="menu-separator" />}
      {section.map((action) => (
        <MenuItem key={action.id} action={action} onSelect={() => choose(action)} />
      ))}
    </Fragment>
  ));
}

function MenuItem({ action, onSelect }: { action: Action; onSelect(): void }) {
  const checked = action.isChecked?.();
  const props = { className: 'option', disabled: !isEnabled(action), onSelect };
  const content = (
    <>
      <span className="menu-check">{checked && <Check size={14} aria-hidden />}</span>
      {action.label}
      <Shortcut action={action} />
    </>
  );
  if (checked === undefined) return <Menubar.Item {...props}>{content}</Menubar.Item>;
  return (
    <Menubar.CheckboxItem {...props} checked={checked}>
      {content}
    </Menubar.CheckboxItem>
  );
}
