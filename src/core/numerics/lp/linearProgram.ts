import type { GLPK, LP } from 'glpk.js/node';

/** Coefficients by variable. Those of a variable that occurs twice are added. */
type Terms = Iterable<readonly [variable: number, coefficient: number]>;

/** A side that is left out is open. */
export interface Limits {
  lower?: number;
  upper?: number;
}

export interface LinearProgram {
  direction: 'maximise' | 'minimise';
  /** How many there are. They are numbered from 0. */
  variables: number;
  objective: Terms;
  constraints: readonly (Limits & { terms: Terms })[];
  /** A variable that is not listed is at least 0; `{}` makes one free. */
  limits?: ReadonlyMap<number, Limits>;
  /** The presolver scales the program, but drops limits that gain under 1e-3. Turn it off for one that is scaled. */
  presolve?: boolean;
}

export type LpResult =
  | {
      status: 'optimal';
      value: number;
      variables: number[];
      /** By constraint: how the value changes as its binding side rises. */
      duals: number[];
    }
  | { status: 'unbounded' | 'infeasible' | 'undecided' };

/** GLPK cannot give way to other work, so it is stopped after this long. */
const TIME_LIMIT_S = 2;

let loading: Promise<GLPK> | undefined;

/** Solves in floating point, to GLPK's tolerance of about 1e-7: scale the coefficients to be near 1. */
export async function solveLinearProgram(program: LinearProgram, seconds = TIME_LIMIT_S): Promise<LpResult> {
  const sides = [...program.constraints, ...(program.limits?.values() ?? [])];
  if (sides.some(({ lower = -Infinity, upper = Infinity }) => lower > upper)) return { status: 'infeasible' };
  // This entry runs in the calling thread, in a worker too. The other starts a worker of its own from a blob.
  loading ??= import('glpk.js/node').then((module) => module.default());
  const glpk = await loading.catch((error) => {
    loading = undefined;
    throw error;
  });
  const problem = toGlpk(program, glpk);
  const run = (presol: boolean) => glpk.solve(problem, { msglev: glpk.GLP_MSG_OFF, tmlim: seconds, presol }).result;
  const { presolve = true } = program;
  let result = run(presolve);
  // The presolver calls both an unbounded and an infeasible problem "undefined".
  if (presolve && result.status !== glpk.GLP_OPT) result = run(false);
  const { status, z, vars, dual } = result;
  if (status === glpk.GLP_UNBND) return { status: 'unbounded' };
  if (status === glpk.GLP_NOFEAS) return { status: 'infeasible' };
  if (status !== glpk.GLP_OPT) return { status: 'undecided' };
  return {
    status: 'optimal',
    value: z,
    variables: Array.from({ length: program.variables }, (_, j) => vars[`x${j}`]),
    duals: program.constraints.map((_, i) => dual?.[`c${i}`] ?? 0),
  };
}

function toGlpk({ direction, variables, objective, constraints, limits }: LinearProgram, glpk: GLPK): LP {
  const range = ({ lower = -Infinity, upper = Infinity }: Limits) => {
    const twoSided = lower === upper ? glpk.GLP_FX : glpk.GLP_DB;
    const withLower = upper === Infinity ? glpk.GLP_LO : twoSided;
    const withoutLower = upper === Infinity ? glpk.GLP_FR : glpk.GLP_UP;
    const type = lower === -Infinity ? withoutLower : withLower;
    return { type, lb: Math.max(lower, -Number.MAX_VALUE), ub: Math.min(upper, Number.MAX_VALUE) };
  };
  return {
    name: 'program',
    objective: {
      name: 'value',
      direction: direction === 'maximise' ? glpk.GLP_MAX : glpk.GLP_MIN,
      vars: sum(objective),
    },
    subjectTo: constraints.map((constraint, i) => ({
      name: `c${i}`,
      vars: sum(constraint.terms),
      bnds: range(constraint),
    })),
    // GLPK aborts on a problem without variables.
    bounds: Array.from({ length: Math.max(variables, 1) }, (_, j) => ({
      name: `x${j}`,
      ...range(limits?.get(j) ?? { lower: 0 }),
    })),
  };
}

function sum(terms: Terms): { name: string; coef: number }[] {
  const total = new Map<number, number>();
  for (const [variable, coefficient] of terms) {
    if (!Number.isFinite(coefficient)) throw new Error(`A linear program has the coefficient ${coefficient}.`);
    total.set(variable, (total.get(variable) ?? 0) + coefficient);
  }
  return [...total].filter(([, coef]) => coef !== 0).map(([variable, coef]) => ({ name: `x${variable}`, coef }));
}
