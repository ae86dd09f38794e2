import { expect, test } from 'vitest';
import { restoreNet } from './restore.ts';
import { wholeParameters } from './wholeParameters.ts';

test('counts are whole; rates, shares and conditions are not', () => {
  const { net } = restoreNet({
    places: [
      { name: 'p', tokens: '2 * N - 1', capacity: 'K' },
      { name: 'q', tokens: 'floor(share * 10)', capacity: 'half typed +' },
    ],
    transitions: [{ name: 't', servers: 'c', delay: { type: 'erlang', stages: 'k', rate: 'mu' } }],
    arcs: [{ from: 'p', to: 't', multiplicity: 'if(load > 0.5, batch, 1)' }],
  });
  expect(wholeParameters(net)).toEqual(new Set(['N', 'K', 'c', 'k', 'batch']));
});
