import { SemiflowError } from '../../errors.ts';
import { call, number, reference, term } from '../../net/expressions/build.ts';
import { compileExpression, toEvaluator } from '../../net/expressions/evaluate.ts';
import { tryParse } from '../../net/expressions/parse.ts';
import { type Expression, isComparison, nodesOf, operandsOf } from '../../net/expressions/syntax.ts';
import { toText } from '../../net/expressions/write.ts';
import type { Amount } from '../../net/schema.ts';
import { isInteger, mapOperands } from '../trees.ts';
import type { Draft } from './draft.ts';
import { ForeignError, type Names, parseForeign } from './foreignParser.ts';
import { plainNumber } from './numbers.ts';
import { excerpt, type Located, refuse } from './refuse.ts';

/** Definitions that use each other can double in size at every step. */
const MAX_NODES = 2000;
const MAX_CHAIN = 30;

interface Definition {
  source: string;
  tree?: Expression;
}

/** Turns a tool's expressions into ours. Places must be in the draft before an expression reads them. */
export class Translator {
  /** The parameters that the tool types as integers. */
  readonly integers = new Set<string>();
  private readonly values = new Map<string, number>();
  private readonly definitions = new Map<string, Definition>();
  private readonly expanding = new Set<string>();

  /** With `truncates`, an integer divided by an integer is one, wherever an integer is wanted or compared. */
  constructor(
    private readonly draft: Draft,
    private readonly style: { truncates?: boolean; barePlaces?: boolean } = {},
  ) {}

  /** A number becomes a parameter. Ours cannot be formulas, so a formula is written out wherever it is used. */
  define(name: string, source: string, at: Located, isWhole = false): void {
    if (this.values.has(name) || this.definitions.has(name)) refuse(at, `${excerpt(name)} is defined twice`);
    if (isWhole) this.integers.add(name);
    const value = plainNumber(source, `the value of ${name}`, at);
    if (value === undefined) {
      this.definitions.set(name, { source });
      this.draft.report.note('Definitions that are formulas were written out where they are used', name);
    } else {
      this.values.set(name, value);
      this.draft.net.parameters.push({ name, value });
    }
  }

  /** `what` names the field for a message: "the rate of serve". */
  amount(source: string, what: string, at: Located, isWhole = false): Amount {
    const value = plainNumber(source, what, at);
    if (value !== undefined) return value;
    const tree = this.tree(source, what, at, isWhole);
    return tree.type === 'number' && Number.isFinite(tree.value) ? tree.value : toText(tree);
  }

  guard(source: string | undefined, owner: string, at: Located): string | undefined {
    const guard = source === undefined ? 1 : this.amount(source, `the guard of ${owner}`, at);
    return guard === 1 ? undefined : String(guard);
  }

  /** A measure without a term is a mean. One that cannot be read costs nothing else, and is only reported. */
  measure(name: string, source: string): void {
    try {
      const tree = this.tree(source, name, { line: 0 });
      const hasTerm = [...nodesOf(tree)].some(({ type }) => type === 'term' || type === 'throughput');
      if (!hasTerm) this.draft.report.note('Measures that are bare expressions were read as their means', name);
      this.draft.addMeasure(name, toText(hasTerm ? tree : term('E', tree)));
    } catch (error) {
      if (!(error instanceof SemiflowError)) throw error;
      this.draft.report.lose('Measures that Semiflow cannot express were left out', name);
    }
  }

  tree(source: string, what: string, at: Located, isWhole = false): Expression {
    try {
      return this.parse(source, isWhole);
    } catch (error) {
      if (!(error instanceof ForeignError)) throw error;
      return refuse(at, `${what}, ${excerpt(source)}, cannot be read: ${error.message}`, error.code);
    }
  }

  /** With the parameters as they stand; NaN if it reads the marking. */
  valueOf(amount: Amount): number {
    if (typeof amount === 'number') return amount;
    const value = (name: string) => this.values.get(name) ?? NaN;
    const compiled = compileExpression(tryParse(amount) ?? number(NaN), (leaf) =>
      leaf.type === 'parameter' ? value(leaf.name) : NaN,
    );
    return toEvaluator(compiled)([]);
  }

  /** A formula in `x` as a function; undefined when it is none. */
  density(source: string): ((x: number) => number) | undefined {
    try {
      const word = (name: string) => (name === 'x' ? reference('place', name) : number(this.values.get(name) ?? NaN));
      const tree = bounded(parseForeign(source, { word, place: () => number(NaN) }));
      const evaluate = toEvaluator(compileExpression(tree, () => (values) => values[0]));
      return (x) => evaluate([x]);
    } catch (error) {
      if (error instanceof ForeignError) return undefined;
      throw error;
    }
  }

  private parse(source: string, isWhole: boolean): Expression {
    const tree = bounded(parseForeign(source, this.names));
    return this.style.truncates ? this.truncate(tree, isWhole) : tree;
  }

  private readonly names: Names = {
    place: (label) => {
      const place = this.draft.placesByLabel.get(label);
      if (!place) throw new ForeignError(`no place is named ${label}`);
      return reference('place', place.name);
    },
    word: (name) => {
      if (this.values.has(name)) return reference('parameter', name);
      const definition = this.definitions.get(name);
      if (definition) return this.expand(name, definition);
      if (this.style.barePlaces) return this.names.place(name);
      throw new ForeignError(`${name} is not defined`);
    },
  };

  private expand(name: string, definition: Definition): Expression {
    if (this.expanding.has(name)) throw new ForeignError(`${name} is defined by itself`);
    if (this.expanding.size > MAX_CHAIN) throw new ForeignError('its definitions are nested too deeply');
    this.expanding.add(name);
    try {
      definition.tree ??= this.parse(definition.source, this.integers.has(name));
      return definition.tree;
    } finally {
      this.expanding.delete(name);
    }
  }

  private truncate(node: Expression, wantsWhole: boolean): Expression {
    const integral = (part: Expression) => isInteger(part, this.integers, '+-*/');
    const rounds = node.type === 'call' && (node.name === 'floor' || node.name === 'ceil');
    const compares = node.type === 'binary' && isComparison(node.operator);
    const within = compares ? operandsOf(node).every(integral) : wantsWhole && !rounds;
    const mapped = mapOperands(node, (operand) => this.truncate(operand, within));
    return wantsWhole && node.type === 'binary' && node.operator === '/' ? call('floor', mapped) : mapped;
  }
}

function bounded(tree: Expression): Expression {
  const nodes = [tree];
  for (const node of nodes) {
    if (nodes.length > MAX_NODES) throw new ForeignError('it is too long');
    if (node.type === 'number' && Math.abs(node.value) === Infinity) throw new ForeignError('a number is too large');
    for (const operand of operandsOf(node)) nodes.push(operand);
  }
  return tree;
}
