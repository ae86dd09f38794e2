import type { Action } from './action.ts';
import { arrangeActions } from './arrangeActions.ts';
import { canvasActions } from './canvasActions.ts';
import { editActions } from './editActions.ts';
import { exampleActions, galleryActions } from './exampleActions.ts';
import { fileActions } from './fileActions.ts';
import { playActions } from './playActions.ts';
import { openReport, toggleConcealed, togglePresenting } from './presentingActions.ts';
import { timingActions } from './timingActions.ts';
import { toolActions } from './toolActions.ts';
import { focusActions, helpActions, themeActions, toggleDock } from './viewActions.ts';

/** A menu draws a line between two of these lists. */
const SECTIONS: Action[][] = [
  [...fileActions, openReport],
  editActions,
  arrangeActions,
  toolActions,
  playActions,
  timingActions,
  canvasActions,
  focusActions,
  [toggleDock],
  [togglePresenting, toggleConcealed],
  themeActions,
  galleryActions,
  exampleActions,
  helpActions,
];

export const actions = SECTIONS.flat();

export const GROUPS = [...new Set(actions.map(({ group }) => group))];

/** What a menu or the palette lists of a group, by section. */
export function listedSections(group: Action['group']): Action[][] {
  const listed = (action: Action) => action.group === group && !action.keyboardOnly;
  return SECTIONS.map((section) => section.filter(listed)).filter((section) => section.length);
}
