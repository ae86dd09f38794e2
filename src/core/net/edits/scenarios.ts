import type { Net, Scenario } from '../schema.ts';
import { freshName } from './names.ts';

type Values = Pick<Scenario, 'parameters'>;

/** Of a scenario, or the present ones of a net. */
export const valuesOf = ({ parameters }: Values) => new Map(parameters.map(({ name, value }) => [name, value]));

/** The scenario's values that are not the present ones. */
export function differences(scenario: Values, net: Values): Scenario['parameters'] {
  const present = valuesOf(net);
  return scenario.parameters.filter(({ name, value }) => present.get(name) !== value);
}

/** Keeps the present values as a scenario, unless one has them already. Returns its name. */
export function pinScenario(draft: Net): string {
  const twin = draft.scenarios.find((scenario) => !differences(draft, scenario).length);
  if (twin) return twin.name;
  const name = freshName(new Set(draft.scenarios.map((scenario) => scenario.name)), 'Scenario 1');
  draft.scenarios.push({ name, parameters: draft.parameters.map(({ name, value }) => ({ name, value })) });
  return name;
}

export function setParameters(draft: Net, values: ReadonlyMap<string, number>): void {
  for (const parameter of draft.parameters) parameter.value = values.get(parameter.name) ?? parameter.value;
}
