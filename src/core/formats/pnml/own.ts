import { isObject } from '../../net/restore.ts';
import { FORMAT_VERSION } from '../../net/schema.ts';
import { Draft } from '../import/draft.ts';
import { refuse } from '../import/refuse.ts';
import type { Element } from '../import/xml.ts';
import { type Flavour, standardFlavour } from './flavour.ts';
import { type Markup, toolData } from './markup.ts';

/**
 * What the standard cannot say stands in each object's `<toolspecific tool="Semiflow"><fields>`, as JSON with the keys
 * of our own format. `shown` repeats the number that the standard label gives for a formula.
 */
export const OWN_TOOL = 'Semiflow';

function fieldsOf(owner: Element): Record<string, unknown> | undefined {
  const data = toolData(owner, OWN_TOOL);
  if (!data) return undefined;
  if (Number(data.get('version')) > FORMAT_VERSION)
    refuse(data, 'the file comes from a newer Semiflow; update to open it');
  try {
    const fields: unknown = JSON.parse(data.child('fields')?.text ?? '');
    if (isObject(fields)) return fields;
  } catch {
    // Refused below, with the line.
  }
  return refuse(data, "Semiflow's own annotation is damaged");
}

/** PNML that was written here, and may have passed through another tool since. */
export function ownFlavour({ net }: Markup): Flavour {
  const draft = new Draft('PNML from Semiflow');
  const standard = standardFlavour(draft);
  draft.scale = undefined;
  const restore = (element: Element, target: object, key?: 'tokens' | 'multiplicity') => {
    const { name: _, shown, ...fields } = fieldsOf(element) ?? {};
    const counts: Record<string, unknown> = { ...target };
    if (key && shown !== undefined && shown !== counts[key]) {
      delete fields[key];
      draft.report.note(
        'Another tool changed a number that stood for a formula, and the number was kept',
        element.get('id'),
      );
    }
    for (const [field, value] of Object.entries(fields))
      if (field !== '__proto__') Object.assign(target, { [field]: value });
  };
  return {
    ...standard,
    name(node) {
      const name = fieldsOf(node)?.name;
      return typeof name === 'string' ? name : standard.name(node);
    },
    place: (node, place) => restore(node, place, 'tokens'),
    arc: (element, arc) => restore(element, arc, 'multiplicity'),
    transition(node, transition) {
      if (!fieldsOf(node))
        draft.report.lose('Transitions that another tool added were given the rate 1', transition.name);
      restore(node, transition);
    },
    finish() {
      const { places, transitions, arcs } = draft.net;
      if (!fieldsOf(net)) draft.report.lose('Another tool removed the parameters, measures and notes');
      restore(net, draft.net);
      Object.assign(draft.net, { places, transitions, arcs, name: fieldsOf(net)?.name ?? draft.net.name });
    },
  };
}
