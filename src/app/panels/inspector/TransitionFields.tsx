import { InfinityIcon } from 'lucide-react';
import type { Memory, Transition } from '../../../core/net/schema.ts';
import { useDocument } from '../../store/document.ts';
import { IconButton } from '../../ui/Button.tsx';
import { AmountField, property } from './AmountField.tsx';
import { ChoiceField } from './ChoiceField.tsx';
import { DelayFields } from './delay/DelayFields.tsx';
import { common, type Targets } from './targets.ts';

const servers = property('servers', 1);

/** What becomes of a clock when another transition fires. */
const MEMORIES: Record<Memory, string> = {
  enabling: 'Enabling: forgotten once it is disabled',
  age: 'Age: waits while disabled, then goes on',
  resample: 'Resample: drawn again at any firing',
  repeat: 'Repeat: starts over with the same value',
};

export function TransitionFields({ targets }: { targets: Targets<Transition> }) {
  const isAtomic = useDocument(({ net }) => net.firing === 'atomic');
  const isTimed = targets.items.some(({ delay }) => delay.type !== 'immediate');
  // A value that is ignored stays within reach, since it can still be faulty.
  const hasServers = (isAtomic && isTimed) || targets.items.some((item) => item.servers !== 1);
  const width = hasServers ? 'third' : 'half';
  return (
    <>
      <DelayFields targets={targets} />
      {hasServers && <ServersField targets={targets} />}
      <AmountField
        {...{ targets, width, ...property('weight', 1) }}
        label="Weight"
        hint="Its share when several transitions could fire at the same instant"
        reads="marking"
      />
      <AmountField
        {...{ targets, width, ...property('priority', 1) }}
        label="Priority"
        hint="At the same instant, the highest fires first"
      />
      <AmountField<Transition>
        targets={targets}
        label="Guard"
        hint="A condition that must hold for it to fire, such as #queue < 3"
        path="guard"
        placeholder="always true"
        reads="marking"
        read={({ guard }) => guard}
        write={(draft, amount, text) => {
          if (amount === undefined) delete draft.guard;
          else draft.guard = text;
        }}
      />
      {isTimed && isAtomic && (
        <ChoiceField
          label="Memory"
          hint="What becomes of its clock when another transition fires"
          options={MEMORIES}
          value={common(targets.items.map(({ memory }) => memory))}
          onChange={(memory) => targets.update((draft) => Object.assign(draft, { memory }))}
        />
      )}
      {isTimed && !isAtomic && <p className="muted inspector-hint">Three-phase firing ignores servers and memory.</p>}
    </>
  );
}

function ServersField({ targets }: { targets: Targets<Transition> }) {
  const infinite = targets.items.every((item) => item.servers === 'infinite');
  return (
    <AmountField<Transition>
      {...servers}
      targets={targets}
      label="Servers"
      hint="How many firings can be under way at once"
      width="third"
      write={(draft, amount, text) =>
        servers.write(draft, /^\s*(∞|infinite|infinity)\s*$/i.test(text) ? 'infinite' : amount)
      }
      control={
        <IconButton
          icon={InfinityIcon}
          label="Infinite servers"
          aria-pressed={infinite}
          onClick={() => targets.update((draft) => servers.write(draft, infinite ? 1 : 'infinite'))}
        />
      }
    />
  );
}
