import { addParameter } from '../../../core/net/edits/parameters.ts';
import { edit } from '../../store/document.ts';
import { prefer } from '../../store/preferences.ts';

/** Also opens the dock, where the new slider appears. Returns the name that the parameter got. */
export function createParameter(wanted: string, value: number): string {
  let name = wanted;
  edit((draft) => {
    name = addParameter(draft, wanted, value);
  });
  prefer({ dockOpen: true });
  return name;
}
