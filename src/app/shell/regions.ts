const NET = '.canvas-surface';
const PROPERTIES = '.inspector :is(input, textarea)';

/** The parts of the page in reading order, each with the control that takes the focus on arrival. */
const REGIONS = [
  ['.top-bar', '.top-bar [role=menuitem]'],
  ['.presenting-bar', '.presenting-bar input'],
  ['.guide', '.guide'],
  ['.canvas', NET],
  ['.parameters', '.parameters:not(:has(.slider)) button, .parameters .slider'],
  ['.dock', '.dock [role=tab][aria-selected=true]'],
  ['.side-panel > .tabbed-panels', '.side-panel [role=tab][aria-selected=true]'],
  ['.inspector', PROPERTIES],
];

/** Whether there was such a control, and it was on show. */
function focusOn(selector: string): boolean {
  const control = document.querySelector<HTMLElement>(selector);
  control?.focus();
  return control === document.activeElement;
}

export function focusNextRegion(step: 1 | -1): void {
  const here = REGIONS.findIndex(([region]) => document.activeElement?.closest(region));
  if (here < 0 && focusOn(NET)) return;
  for (let steps = 1; steps < REGIONS.length; steps++) {
    const [, control] = REGIONS.at((here + step * steps) % REGIONS.length) ?? [];
    if (control && focusOn(control)) return;
  }
}

export const focusProperties = () => focusOn(PROPERTIES);
