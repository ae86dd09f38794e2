import { expect } from 'vitest';

/** Every bound holds the exact value, up to the exact method's own error. */
export function expectEncloses(bounds, exact, what, tolerance = 1e-9) {
  for (const kind of ['transitions', 'places', 'measures']) {
    for (const [name, { value }] of exact[kind]) {
      const { lower = -Infinity, upper = Infinity } = bounds[kind].get(name);
      const slack = tolerance * Math.abs(value) + (kind === 'transitions' ? 0 : 1e-13);
      if (value < lower - slack || value > upper + slack) {
        expect.fail(`${what}: ${bounds.method} puts ${name} in [${lower}, ${upper}], but it is ${value}`);
      }
    }
  }
}
