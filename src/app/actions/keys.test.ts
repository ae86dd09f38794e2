import { expect, test } from 'vitest';
import { matchesShortcut } from './keys.ts';

const press = (key, more = {}) => ({
  key,
  code: '',
  ctrlKey: false,
  metaKey: false,
  shiftKey: false,
  altKey: false,
  ...more,
});

test.each([
  ['p', press('p'), true],
  ['p', press('P'), true],
  ['p', press('P', { shiftKey: true }), false],
  ['p', press('p', { ctrlKey: true }), false],
  ['p', press('з', { code: 'KeyP' }), true],
  ['Mod+z', press('y', { code: 'KeyZ', ctrlKey: true }), false],
  ['Mod+z', press('Z', { ctrlKey: true, shiftKey: true }), false],
  ['Mod+Shift+z', press('Z', { ctrlKey: true, shiftKey: true }), true],
  ['Mod+z', press('z', { metaKey: true }), false],
  ['?', press('?', { shiftKey: true }), true],
  ['Mod++', press('+', { ctrlKey: true, shiftKey: true }), true],
  ['Shift+1', press('!', { code: 'Digit1', shiftKey: true }), true],
  ['ArrowLeft', press('ArrowLeft', { shiftKey: true }), false],
])('%s against %o', (shortcut, keys, matches) => {
  expect(matchesShortcut(shortcut, keys, false)).toBe(matches);
});

test('Mod is the command key on a Mac', () => {
  expect(matchesShortcut('Mod+z', press('z', { metaKey: true }), true)).toBe(true);
  expect(matchesShortcut('Mod+z', press('z', { ctrlKey: true }), true)).toBe(false);
});
