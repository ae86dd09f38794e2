import type { Parameter } from '../../../core/net/schema.ts';
import { edit } from '../../store/document.ts';

/** Sets one of a parameter's fields, or with no value takes it away. */
export function changeParameter<Key extends keyof Parameter>(name: string, key: Key, value?: Parameter[Key]): void {
  edit((draft) => {
    const parameter = draft.parameters.find((candidate) => candidate.name === name);
    if (parameter && value !== undefined) parameter[key] = value;
    else delete parameter?.[key];
  });
}
