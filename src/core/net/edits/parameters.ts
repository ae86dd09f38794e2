import type { Net } from '../schema.ts';
import { freshName, namesOf } from './names.ts';

/** Returns the new parameter's name: `wanted`, or the next free one like it. */
export function addParameter(draft: Net, wanted: string, value: number): string {
  const name = freshName(namesOf(draft, 'parameter'), wanted);
  draft.parameters.push({ name, value });
  return name;
}
