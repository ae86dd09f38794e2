import type { Model } from '../../../core/net/model.ts';
import type { Confusion } from '../../../core/structure/confusion.ts';
import type { Subnet } from '../../../core/structure/graph.ts';
import { namesAt, type PtNet } from '../../../core/structure/ptNet.ts';
import { listNames } from '../../../core/text.ts';
import { useStructure } from '../../store/structure.ts';
import { Callout } from '../../ui/Callout.tsx';
import { Caveat } from './Caveat.tsx';
import { countOf, Lit, PartialNote, Rows } from './Rows.tsx';
import { Section } from './Section.tsx';
import { usePart } from './usePart.ts';

function howSettled({ net, transitions }: Model, rivals: number[]): string {
  if (net.firing === 'three-phase') return 'drawn by weight';
  const immediates = rivals.map((t) => transitions[t]).filter(({ delay }) => delay.type === 'immediate');
  if (!immediates.length) return 'a race';
  if (immediates.length < rivals.length) return 'immediate ones go first';
  return immediates.every(({ priority }) => priority === immediates[0].priority)
    ? 'drawn by weight'
    : 'by priority, then weight';
}

export function Conflicts() {
  const part = usePart('local');
  const { found, isStale } = part;
  const model = useStructure(({ present }) => present?.model);
  const row = (net: PtNet, set: Subnet & { isEqual: boolean }) => {
    const [transitions, places] = [namesAt(net.transitions, set.transitions), namesAt(net.places, set.places)];
    return (
      <Lit nodes={[...transitions, ...places]}>
        {listNames(transitions, 12)}
        <small className="muted">
          {set.isEqual ? 'Equal inputs' : 'Unequal inputs'} from {listNames(places)}
          {model && !isStale && `; ${howSettled(model, set.transitions)}`}
        </small>
      </Lit>
    );
  };
  return (
    <Section
      title="Conflict sets"
      gist={found && countOf({ items: found.answer.conflictSets, complete: true })}
      meaning="Transitions that compete for tokens, directly or through one another."
      standing={part}
    >
      {found && (
        <Rows
          items={found.answer.conflictSets}
          row={(set) => row(found.net, set)}
          none="No two transitions share an input place."
        />
      )}
      <Caveat about={['inhibitors', 'guards', 'capacities']}>
        Transitions may also disable each other without sharing an input.
      </Caveat>
    </Section>
  );
}

export function ConfusionWarning() {
  const { found, isStale } = usePart('confusion');
  if (!found || (found.answer.complete && !found.answer.items.length)) return null;
  const row = ({ first, rival, other, effect }: Confusion) => (
    <Lit nodes={[first, rival, other]}>
      Whether <b>{first}</b> has to compete with <b>{rival}</b> depends on whether <b>{other}</b> fires first and{' '}
      {effect} {rival}.
    </Lit>
  );
  return (
    <section className="structure-confusion" aria-label="Confusion" aria-busy={isStale}>
      <Callout tone="warning" title="Possible confusion among immediate transitions">
        <p>
          Results may depend on the weights of transitions that do not compete. Different priorities settle their order.
        </p>
        <Rows items={found.answer.items} row={row} first={2} />
        <PartialNote listing={found.answer} />
      </Callout>
    </section>
  );
}
