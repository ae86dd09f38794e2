import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MarkingSet } from './markingSet.ts';
import { Tally } from './tally.ts';

test('counting by slices gives what counting by places gives', () => {
  const widths = fc.array(fc.constantFrom(1, 1, 2, 3, 5, 13, 29), { minLength: 1, maxLength: 24 });
  const markings = widths.chain((bits) =>
    fc.array(fc.tuple(...bits.map((width) => fc.nat(2 ** width - 1))), { minLength: 1, maxLength: 20 }),
  );
  const property = fc.property(markings, fc.constantFrom(1, 500, 70_000), (list, states) => {
    const set = new MarkingSet(list[0].map(() => 1));
    const numbers = list.map((marking) => set.add(Int32Array.from(marking)));
    const tally = new Tally(set, states);
    list.forEach((marking, index) => {
      tally.add(numbers[index], 2 ** -index);
      expect(marking.map((_, place) => tally.tokensIn(place))).toEqual(marking);
    });
    const expected = list[0].map((_, place) => {
      const tokens = [...new Set(list.map((marking) => marking[place]))].sort((a, b) => a - b);
      const share = (count) => list.reduce((sum, marking, index) => sum + (marking[place] === count) * 2 ** -index, 0);
      return { tokens, probabilities: tokens.map(share) };
    });
    expect(tally.byPlace()).toEqual(expected);
  });
  fc.assert(property, { seed: 4, numRuns: 200 });
});
