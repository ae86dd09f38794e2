import { Matrix, solve } from 'ml-matrix';

/**
 * The long-run value of each property of a small irreducible PRISM model, read from its text alone. Like
 * PRISM, it refuses a bad update or rate in any marking within the ranges, and a negative reward.
 */
export function prismLongRun(model, properties) {
  const script = (text) =>
    text
      .replace(/\b(min|max|floor|ceil|pow)\(/g, 'Math.$1(')
      .replace(/ = /g, ' == ')
      .replace(/ ([&|]) /g, ' $1$1 ');
  const variables = [...model.matchAll(/^ {2}(\w+) : (.*) init (.*);/gm)];
  const named = [...model.matchAll(/^(?:const \w+|formula) (\w+) = (.*);/gm)];
  const constants = named.filter(([line]) => line.startsWith('const'));
  const compile = (text, scope = named) =>
    new Function(
      ...variables.map(([, name]) => name),
      `${scope.map(([, name, value]) => `const ${name} = ${script(value)};`).join('')} return ${script(text)};`,
    );
  const commands = [...model.matchAll(/^ {2}\[(\w+)\] (.*) -> (.*) : (true|\(\w+' = .*);/gm)].map(
    ([, action, guard, rate, update]) => {
      const updates = new Map(
        update
          .slice(1, -1)
          .split(/\) & \((?=\w+')/)
          .map((part) => part.split("' = ")),
      );
      return {
        action,
        guard: compile(guard),
        rate: compile(rate),
        next: compile(`[${variables.map(([, name]) => updates.get(name) ?? name)}]`),
      };
    },
  );
  const tops = variables.map(([, , range]) => (range === 'int' ? Infinity : compile(range.slice(4, -1), constants)()));
  const box = tops.includes(Infinity)
    ? []
    : tops.reduce((rows, top) => rows.flatMap((row) => Array.from({ length: top + 1 }, (_, n) => [...row, n])), [[]]);
  for (const { action, guard, rate, next } of commands) {
    for (const state of box.filter((each) => guard(...each))) {
      if (next(...state).some((tokens, p) => tokens < 0 || tokens > tops[p]))
        throw new Error(`${action} leaves a range.`);
      if (!(rate(...state) > 0 && rate(...state) < Infinity)) throw new Error(`${action} has no sound rate.`);
    }
  }
  const states = [variables.map(([, , , initial]) => compile(initial, constants)())];
  const numbers = new Map([[String(states[0]), 0]]);
  const edges = [];
  for (const [from, state] of states.entries()) {
    for (const { action, guard, rate, next } of commands) {
      if (!guard(...state)) continue;
      const target = next(...state);
      if (!numbers.has(String(target))) numbers.set(String(target), states.push(target) - 1);
      edges.push({ from, to: numbers.get(String(target)), action, rate: rate(...state) });
    }
  }
  const balance = Matrix.zeros(states.length, states.length);
  for (const { from, to, rate } of edges) {
    balance.set(to, from, balance.get(to, from) + rate).set(from, from, balance.get(from, from) - rate);
  }
  balance.setRow(
    0,
    states.map(() => 1),
  );
  const chances = solve(balance, Matrix.columnVector(states.map((_, s) => Number(s === 0)))).getColumn(0);
  const mean = (text) => {
    const value = compile(text);
    return states.reduce((sum, state, s) => sum + chances[s] * value(...state), 0);
  };
  const reward = (name) => {
    const [, action, amount] = new RegExp(`^rewards "${name}" (?:\\[(\\w+)\\] true|tangible) : (.*); end`, 'm').exec(
      model,
    );
    if (!action && mean(`(${amount}) < 0`) > 0) throw new Error(`The reward ${name} is negative.`);
    if (!action) return mean(`tangible * (${amount})`);
    return edges.reduce((sum, edge) => sum + (edge.action === action ? chances[edge.from] * edge.rate : 0), 0);
  };
  const answer = (query) =>
    compile(
      query.replace(
        /R\{"(\w+)"\}=\? \[ S \]|S=\? \[ (.*?) \]/g,
        (_, name, condition) => `(${name ? reward(name) : mean(condition)})`,
      ),
      constants,
    )();
  return new Map([...properties.matchAll(/^"(\w+)": (.*);/gm)].map(([, name, query]) => [name, answer(query)]));
}
