import { actions, GROUPS } from '../actions/index.ts';
import { formatShortcut } from '../actions/keys.ts';
import { closeOverlay } from '../store/overlay.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { SheetSection } from './SheetSection.tsx';

const IN_A_FIELD = [
  { label: 'Keep what was typed', keys: ['Enter'] },
  { label: 'Put back what was there', keys: ['Escape'] },
  { label: 'Take the suggestion', keys: ['Tab'] },
];

export function ShortcutSheet() {
  const sections = [
    ...GROUPS.map((title) => ({ title, items: actions.filter(({ group }) => group === title) })),
    { title: 'In a field', items: IN_A_FIELD },
  ];
  return (
    <Dialog title="Keyboard shortcuts" width={1180} onClose={closeOverlay}>
      <div className="shortcut-sheet">
        {sections.map(({ title, items }) => (
          <SheetSection
            key={title}
            title={title}
            rows={items.flatMap(({ label, keys }) =>
              keys?.length ? [{ term: label, meaning: <kbd>{formatShortcut(keys[0])}</kbd> }] : [],
            )}
          />
        ))}
      </div>
    </Dialog>
  );
}
