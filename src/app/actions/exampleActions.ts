import { examples } from '../../examples/list.ts';
import { openFile } from '../files/openFiles.ts';
import { openOverlay } from '../store/overlay.ts';
import { setGuide } from '../teaching/guide/openGuide.ts';
import type { Action } from './action.ts';

export const galleryActions: Action[] = [
  { id: 'gallery', label: 'Gallery…', group: 'Examples', run: () => openOverlay('gallery') },
  { id: 'lessons', label: 'Lessons…', group: 'Examples', run: () => openOverlay('lessons') },
];

export const exampleActions: Action[] = examples.map(({ id, title, load }) => ({
  id: `example.${id}`,
  label: title,
  group: 'Examples',
  async run() {
    const content = load().then((file) => new Blob([file.default]));
    if (await openFile(title, content)) setGuide({ kind: 'example', id });
  },
}));
