import type { ConstraintKind } from '../../../../core/methods/bounds/lp/ledger.ts';
import { listNames } from '../../../../core/text.ts';
import { Facts, findingsOf, Table } from './parts.tsx';

export const LAWS: Record<ConstraintKind, string> = {
  'state-equation': 'State equation',
  'flow-balance': 'Flow balance',
  'place-bound': 'Bound',
  servers: 'Servers',
  'service-time': 'Service time',
  little: 'Little’s law',
  blocking: 'Blocking',
  synchronisation: 'Synchronisation',
};

export const LinearProgram = findingsOf('bounds-lp', ({ found, result: { kind, name } }) => {
  const binding = kind === 'measure' ? undefined : found[`${kind}s`].get(name);
  return (
    <>
      <Facts
        facts={[
          ['Variables', found.variables.length],
          ['Constraints', found.constraints.length],
        ]}
      />
      {(['lower', 'upper'] as const).map((side) => (
        <Table
          key={side}
          isWordy
          label={`Laws that prove the ${side} bound`}
          head={[`What proves the ${side} bound of ${name}`]}
          rows={(binding?.[side] ?? []).map((index) => {
            const { kind: law, nodes } = found.constraints[index];
            return { nodes, cells: [`${LAWS[law]} at ${listNames(nodes, 4)}`] };
          })}
        />
      ))}
    </>
  );
});
