/** One command of the editor. It serves its shortcut, its menu entry and its row in the palette. */
export interface Action {
  id: string;
  label: string;
  /** The menu that lists it, and its heading in the palette and on the shortcut sheet. */
  group: 'File' | 'Edit' | 'Arrange' | 'View' | 'Tools' | 'Examples' | 'Help';
  /** Such as `p`, `Mod+Shift+z` or `ArrowLeft`; `Mod` is ⌘ on a Mac and Ctrl elsewhere. The first is shown. */
  keys?: string[];
  /** Its keys are shown but left to the browser, as for the clipboard's events. */
  nativeKeys?: boolean;
  /** Listed on the shortcut sheet alone. */
  keyboardOnly?: boolean;
  /** It moves the focus, so its keys work in a field too. */
  movesFocus?: boolean;
  isEnabled?(): boolean;
  isChecked?(): boolean;
  run(): void;
}

export const isEnabled = (action: Action) => action.isEnabled?.() ?? true;
