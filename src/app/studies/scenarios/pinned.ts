import { pinScenario } from '../../../core/net/edits/scenarios.ts';
import type { Scenario } from '../../../core/net/schema.ts';
import { createChoices } from '../../store/choices.ts';
import { edit, useDocument } from '../../store/document.ts';

/** The scenario that results are set against. Until one is chosen, or when it has gone, it is the newest. */
const useBaseline = createChoices({ name: '', compares: true });

export function usePinned(): Scenario | undefined {
  const { name, compares } = useBaseline();
  return useDocument(({ net: { scenarios } }) =>
    compares ? (scenarios.find((scenario) => scenario.name === name) ?? scenarios.at(-1)) : undefined,
  );
}

/** With no name, results stand alone. */
export function compareWith(name?: string): void {
  useBaseline.setState({ name: name ?? '', compares: name !== undefined });
}

export function pin(): void {
  edit((draft) => compareWith(pinScenario(draft)));
}
