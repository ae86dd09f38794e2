import fc from 'fast-check';
import katex from 'katex';
import { describe, expect, test } from 'vitest';
import { longRunOf } from '../../methods/exact/ctmc/longRun.ts';
import { chainOf } from '../../methods/stateSpace.ts';
import { requireModel, withParameters } from '../../net/compile.ts';
import { parseExpression } from '../../net/expressions/parse.ts';
import { toTex, toText } from '../../net/expressions/write.ts';
import { Task } from '../../task.ts';
import { exp, freshContext, immediate, netOf, queue } from '../../testing/nets.ts';
import { randomGspn } from '../../testing/randomNets.ts';
import { balanceEquations, generatorMatrix, jumpMatrix } from './chainMatrices.ts';
import { evaluated } from './formula.ts';
import { generatorOf } from './generator.ts';
import { pictureOf } from './picture.ts';
import { listStates } from './stateOrder.ts';
import { solvedView } from './stateView.ts';

const task = new Task();

async function viewOf(net) {
  const chain = await chainOf(requireModel(net), {}, freshContext());
  return solvedView(chain, (await longRunOf(chain, task)).longRun.distribution, task);
}

const written = (matrix) => matrix.map((row) => row.map((entry) => (entry ? toText(entry) : '0')));
const choice = netOf({
  parameters: { λ: 1, μ: 2, w: 3 },
  places: { idle: 1 },
  transitions: {
    arrive: ['idle -> choose', exp('λ')],
    left: ['choose -> a', immediate('w')],
    right: ['choose -> b', immediate(1)],
    doneA: ['a -> idle', exp('μ')],
    doneB: ['b -> idle', exp('2 * μ * #b')],
  },
});

describe('the generator', () => {
  test('is written in the parameters, through vanishing markings', async () => {
    const { rows } = generatorOf((await viewOf(choice)).chain);
    const matrix = written(generatorMatrix(rows, true));
    expect(matrix[0][1]).toBe('λ * (w / (w + 1))');
    expect(matrix.slice(1)).toEqual([
      ['μ', '-μ', '0'],
      ['2 * μ', '0', '-(2 * μ)'],
    ]);
    expect(written(jumpMatrix(rows, false))[0]).toEqual(['0', '0.75', '0.25']);
    expect(balanceEquations(rows, true, [0, 2, 3])[2][0]).toBe('2\\,\\mu\\,\\pi_{3}');
  });

  test('of a random net balances its solution, and its formulas hold for other parameters', async () => {
    const property = fc.asyncProperty(randomGspn, async (net) => {
      const view = await viewOf(net).catch((error) => void expect(error.code).toBe('timeless-trap'));
      fc.pre(!!view?.chain && view.chain.graph.size <= 25);
      const { rows, partlyNumeric } = generatorOf(view.chain);
      const values = (matrix, model) =>
        matrix.map((row) => row.map((entry) => (entry ? evaluated(parseExpression(toText(entry)), model) : 0)));
      const generator = values(generatorMatrix(rows, true), view.model);
      const stateAt = (at) => view.chain.tangible?.[at] ?? at;
      for (const [to, jumps] of values(jumpMatrix(rows, true), view.model).entries()) {
        const net = generator.reduce((total, row, from) => total + row[to] * view.probability[stateAt(from)], 0);
        expect(net).toBeCloseTo(0, 8);
        expect(jumps.reduce((a, b) => a + b)).toBeCloseTo(1, 10);
        expect(1 / view.sojourn[stateAt(to)]).toBeCloseTo(-generator[to][to], 9);
      }
      if (partlyNumeric) return;
      const other = await viewOf(withParameters(net, new Map(Object.entries({ a: 0.37, b: 5.1 }))));
      const expected = values(generatorMatrix(generatorOf(other.chain).rows, false), other.model).flat();
      const errors = values(generatorMatrix(rows, true), other.model)
        .flat()
        .map((value, at) => Math.abs(value - expected[at]));
      expect(Math.max(...errors)).toBeLessThan(1e-9);
    });
    await fc.assert(property, { seed: 6, numRuns: 120 });
  });
});

test.each([
  ['(a + b) * μ2 - (a - b)', '\\left(a + b\\right)\\,\\mu_{2} - \\left(a - b\\right)'],
  ['a * 2 / (-b) ^ 2', '\\frac{a \\cdot 2}{{\\left(-b\\right)}^{2}}'],
  ['"a_b$\\\\href{x}%"', '\\text{a\\_b\\$\\textbackslash{}href\\{x\\}\\%}'],
])('%s is typeset', (text, tex) => {
  expect(toTex(parseExpression(text))).toBe(tex);
  expect(() => katex.renderToString(tex)).not.toThrow();
});

test('the table filters, and sorts equal rows by state', async () => {
  const view = await viewOf(queue(1, 2, 6));
  const list = async (listing) => [
    ...(await listStates(
      view,
      { sortBy: 'state', descending: false, filter: '', showVanishing: true, ...listing },
      task,
    )),
  ];
  expect(await list({ sortBy: 'probability' })).toEqual([6, 5, 4, 3, 2, 1, 0]);
  expect(await list({ sortBy: 'sojourn', descending: true })).toEqual([0, 6, 1, 2, 3, 4, 5]);
  expect(await list({ sortBy: 0, filter: '#queue > 3' })).toEqual([6, 5, 4]);
});

describe('the picture', () => {
  test('leads past hidden vanishing states', async () => {
    const { nodes, edges } = await pictureOf(await viewOf(choice), 0, false, task);
    expect(nodes.map(({ state }) => state)).toEqual([0, 2, 3]);
    expect(edges.filter(({ from }) => from === 0)).toEqual(
      [2, 3].map((to) => ({ from: 0, to, transitions: ['arrive'] })),
    );
  });

  test('of a large graph is the neighbourhood of a state', async () => {
    const { centre, nodes } = await pictureOf(await viewOf(queue(1, 1, 1000)), 500, true, task);
    expect(centre).toBe(500);
    expect(nodes.every(({ state, row }) => Math.abs(state - 500) === row)).toBe(true);
    expect(nodes.filter(({ continues }) => continues).map(({ state }) => state)).toEqual([506, 494]);
  });
});
