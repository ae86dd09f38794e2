import type { Net, Parameter } from '../schema.ts';
import { freshName, namesOf } from './names.ts';

/** Returns the new parameter's name: `wanted`, or the next free one like it. */
export function addParameter(draft: Net, wanted: string, value: number): string {
  const name = freshName(namesOf(draft, 'parameter'), wanted);
  adoptParameter(draft, { name, value });
  return name;
}

/** Scenarios take its first value, so that they stay as they were when its slider moves. */
export function adoptParameter(draft: Net, parameter: Parameter): void {
  draft.parameters.push(parameter);
  for (const { parameters } of draft.scenarios) parameters.push({ name: parameter.name, value: parameter.value });
}

export function removeParameter(draft: Net, name: string): void {
  for (const { parameters } of [draft, ...draft.scenarios]) {
    const index = parameters.findIndex((parameter) => parameter.name === name);
    if (index >= 0) parameters.splice(index, 1);
  }
}
