import { InfinityIcon } from 'lucide-react';
import type { Transition } from '../../../core/net/schema.ts';
import { IconButton } from '../../ui/Button.tsx';
import { AmountField, property } from './AmountField.tsx';
import { DelayFields } from './DelayFields.tsx';
import type { Targets } from './targets.ts';

const servers = property('servers', 1);

export function TransitionFields({ targets }: { targets: Targets<Transition> }) {
  const hasServers = targets.items.some((item) => item.delay.type !== 'immediate' || item.servers !== 1);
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
