export const fixed = (value, rest = {}) => ({ delay: { type: 'deterministic', value }, ...rest });
export const erlang = (stages, rate, rest = {}) => ({ delay: { type: 'erlang', stages, rate }, ...rest });
export const hyper = (probabilities, rates, rest = {}) => ({
  delay: { type: 'hyperexponential', probabilities, rates },
  ...rest,
});
export const uniform = (min, max, rest = {}) => ({ delay: { type: 'uniform', min, max }, ...rest });

/** Two stages that lead to each other, either of which may come first or last. */
export const looping = (rest = {}) => ({
  delay: {
    type: 'phase-type',
    initial: [0.25, 0.75],
    generator: [
      [-3, 2],
      [1, -2.5],
    ],
  },
  ...rest,
});
