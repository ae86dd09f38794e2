import { netOf } from './nets.ts';

/** The usual draws, from one of a whole number below a count. */
export const diceOver = (below) => ({
  below,
  between: (least, most) => least + below(most - least + 1),
  oneIn: (count) => below(count) === 0,
  pick: (items) => items[below(items.length)],
  shuffled: (items) =>
    items
      .map((item) => [below(2 ** 30), item])
      .sort(([a], [b]) => a - b)
      .map(([, item]) => item),
});

export function diceOf(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1) || 1;
  const next = () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
  return { next, ...diceOver((count) => Math.floor(next() * count)) };
}

/** The net with its places, transitions and arcs in a random order. */
export function shuffledNet(dice, description) {
  const net = netOf(description);
  const [places, transitions, arcs] = [net.places, net.transitions, net.arcs].map(dice.shuffled);
  return { ...net, places, transitions, arcs };
}
