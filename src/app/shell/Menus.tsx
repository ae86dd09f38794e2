import { Check } from 'lucide-react';
import { Menubar } from 'radix-ui';
import { Fragment } from 'react';
import { type Action, isEnabled } from '../actions/action.ts';
import { listedSections } from '../actions/index.ts';
import { formatShortcut } from '../actions/keys.ts';

const MENUS: Action['group'][] = ['File', 'Edit', 'Arrange', 'View', 'Examples', 'Help'];

export function Menus() {
  return (
    <Menubar.Root className="menus" aria-label="Menus">
      {MENUS.map((group) => (
        <Menubar.Menu key={group}>
          <Menubar.Trigger className="button button-quiet">{group}</Menubar.Trigger>
          <Menubar.Portal>
            <Menubar.Content className="floating menu" sideOffset={4} collisionPadding={8}>
              <MenuItems group={group} />
            </Menubar.Content>
          </Menubar.Portal>
        </Menubar.Menu>
      ))}
    </Menubar.Root>
  );
}

/** Mounted as its menu opens, which is when the actions are asked for their state. */
function MenuItems({ group }: { group: Action['group'] }) {
  return listedSections(group).map((section, index) => (
    <Fragment key={section[0].id}>
      {index > 0 && <Menubar.Separator className="menu-separator" />}
      {section.map((action) => (
        <MenuItem key={action.id} action={action} />
      ))}
    </Fragment>
  ));
}

function MenuItem({ action }: { action: Action }) {
  const checked = action.isChecked?.();
  const props = { className: 'option', disabled: !isEnabled(action), onSelect: () => action.run() };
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

export function Shortcut({ action: { keys } }: { action: Action }) {
  return keys?.[0] && <kbd className="option-aside">{formatShortcut(keys[0])}</kbd>;
}
