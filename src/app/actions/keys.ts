type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'shiftKey' | 'altKey'>;

const IS_MAC = /Mac|iPhone|iPad/.test(globalThis.navigator?.platform ?? '');

/** The last part is the key, which may itself be a plus. */
const partsOf = (shortcut: string) => shortcut.split(/\+(?=.)/);

export function matchesShortcut(shortcut: string, press: KeyPress, mac = IS_MAC): boolean {
  const parts = partsOf(shortcut);
  const key = (parts.pop() ?? '').toLowerCase();
  const [mod, otherMod] = mac ? [press.metaKey, press.ctrlKey] : [press.ctrlKey, press.metaKey];
  if (otherMod || mod !== parts.includes('Mod') || press.altKey !== parts.includes('Alt')) return false;
  // Whether a sign such as ? needs Shift depends on the keyboard's layout.
  const isSign = /^[^a-z0-9]$/.test(key);
  if (!isSign && press.shiftKey !== parts.includes('Shift')) return false;
  const typed = press.key.toLowerCase();
  if (typed === key || (key === 'space' && typed === ' ')) return true;
  // Shift, Alt and other scripts change what a key types; there its position counts.
  if (press.code === `Digit${key}`) return true;
  return press.code === `Key${key.toUpperCase()}` && /[^ -~]/.test(typed);
}

const KEY_NAMES = new Map([
  ['Mod', IS_MAC ? '⌘' : 'Ctrl'],
  ['Shift', IS_MAC ? '⇧' : 'Shift'],
  ['Alt', IS_MAC ? '⌥' : 'Alt'],
  ['Escape', 'Esc'],
  ['ArrowLeft', '←'],
  ['ArrowRight', '→'],
  ['ArrowUp', '↑'],
  ['ArrowDown', '↓'],
]);

/** As this machine's keyboard shows it: "Ctrl+Shift+Z" or "⌘⇧Z". */
export function formatShortcut(shortcut: string): string {
  const names = partsOf(shortcut).map((part) => KEY_NAMES.get(part) ?? part[0].toUpperCase() + part.slice(1));
  return names.join(IS_MAC ? '' : '+');
}
