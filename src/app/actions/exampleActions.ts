import { examples } from '../../examples/list.ts';
import { openFile } from '../storage/files.ts';
import type { Action } from './action.ts';

export const exampleActions: Action[] = examples.map(({ id, title, load }) => ({
  id: `example.${id}`,
  label: title,
  group: 'Examples',
  run: () =>
    openFile(
      title,
      load().then((file) => new Blob([file.default])),
    ),
}));
