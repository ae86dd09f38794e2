import { SemiflowError } from '../../errors.ts';
import { number } from '../expressions/build.ts';
import { differentiate } from '../expressions/differentiate.ts';
import { compileExpression, findDivisionByZero, type Scope, toEvaluator } from '../expressions/evaluate.ts';
import { parseExpression } from '../expressions/parse.ts';
import { type Expression, ExpressionError, quoteName, type Span } from '../expressions/syntax.ts';
import { describeMarking, type Quantity } from '../model.ts';
import type { Problem, Subject } from '../problems.ts';
import type { Amount, Net } from '../schema.ts';
import { admit, type Range } from './ranges.ts';

export interface Field {
  subject: Subject;
  /** Its path in the file. */
  path: string;
  /** For sentences: "rate". */
  noun: string;
  range: Range;
  /** What it may read besides parameters. `state` is the marking and `deadlock`. */
  reads?: 'marking' | 'state';
}

const FAULTY: Quantity = {
  expression: number(NaN),
  constant: NaN,
  reads: [],
  at: () => NaN,
  slope: () => undefined,
};

/** Binds a net's expressions to its names, and collects every fault instead of stopping at the first. */
export class Binder {
  readonly problems: Problem[] = [];
  readonly parameters: Map<string, number>;
  readonly places: Map<string, number>;
  readonly transitions: Map<string, number>;

  constructor(private readonly net: Net) {
    this.parameters = new Map(net.parameters.map(({ name, value }) => [name, value]));
    this.places = new Map(net.places.map(({ name }, index) => [name, index]));
    this.transitions = new Map(net.transitions.map(({ name }, index) => [name, index]));
  }

  report(field: Pick<Field, 'subject' | 'path' | 'noun'>, reason: string, span?: Span): void {
    this.problems.push({ subject: field.subject, field: field.path, span, reason, message: sentence(field, reason) });
  }

  /** Runs `bind`, and turns a fault in the field's text into a problem. */
  attempt<Result>(field: Field, bind: () => Result): Result | undefined {
    try {
      return bind();
    } catch (error) {
      if (!(error instanceof ExpressionError)) throw error;
      this.report(field, error.message, error.span);
      return undefined;
    }
  }

  /** NaN when the field is faulty. */
  number(amount: Amount, field: Field): number {
    return this.quantity(amount, field).constant ?? NaN;
  }

  quantity(amount: Amount, field: Field): Quantity {
    const parse = (): Expression =>
      typeof amount === 'string'
        ? parseExpression(amount)
        : { type: 'number', value: amount, start: 0, end: String(amount).length };
    return this.attempt(field, () => this.bind(parse(), field)) ?? FAULTY;
  }

  bind(expression: Expression, field: Field): Quantity {
    const reads = new Set<number>();
    const scope = this.scope(field, reads);
    const compiled = compileExpression(expression, scope);
    const fault = (value: number, marking: ArrayLike<number>, dead?: boolean) => {
      const division = findDivisionByZero(expression, scope, marking, dead);
      if (division) return new ExpressionError('it divides by zero', division);
      if (Number.isNaN(value)) return new ExpressionError('it has no value', expression);
      const wanted = Number.isFinite(value) ? field.range.wanted : 'finite';
      return new ExpressionError(`it is ${Number(value.toPrecision(10))}, but must be ${wanted}`, expression);
    };
    const slope = (parameter: string) => {
      const derivative = differentiate(expression, (leaf) => leaf.type === 'parameter' && leaf.name === parameter);
      return derivative && toEvaluator(compileExpression(derivative, scope));
    };
    if (typeof compiled === 'number') {
      const constant = admit(compiled, field.range);
      if (Number.isNaN(constant)) throw fault(compiled, []);
      return { expression, constant, reads: [], at: () => constant, slope };
    }
    const at: Quantity['at'] = (marking, dead) => {
      const value = compiled(marking, dead);
      const admitted = admit(value, field.range);
      if (!Number.isNaN(admitted)) return admitted;
      const reason = `with ${describeMarking(this.net.places, marking)}, ${fault(value, marking, dead).message}`;
      throw new SemiflowError('invalid-net', sentence(field, reason), field.subject.nodes);
    };
    return { expression, constant: undefined, reads: [...reads], at, slope };
  }

  parameter(leaf: Span & { name: string }): number {
    const value = this.parameters.get(leaf.name);
    if (value !== undefined) return value;
    const hint = this.places.has(leaf.name) ? `; write #${quoteName(leaf.name)} for the place's tokens` : '';
    throw new ExpressionError(`no parameter is named ${leaf.name}${hint}`, leaf);
  }

  private scope(field: Field, reads: Set<number>): Scope {
    return (leaf) => {
      if (leaf.type === 'parameter') return this.parameter(leaf);
      if (leaf.type === 'term' || leaf.type === 'throughput') {
        const reason = field.reads === 'state' ? 'terms cannot be nested' : 'only a measure can use this term';
        throw new ExpressionError(reason, leaf);
      }
      if (leaf.type === 'deadlock') {
        if (field.reads !== 'state') throw new ExpressionError('only a measure can ask for deadlock', leaf);
        return (_, dead) => (dead ? 1 : 0);
      }
      const place = this.places.get(leaf.name);
      if (place === undefined) throw new ExpressionError(`no place is named ${leaf.name}`, leaf);
      if (!field.reads) throw new ExpressionError('it cannot depend on the marking', leaf);
      reads.add(place);
      return (marking) => marking[place];
    };
  }
}

function sentence({ noun, subject }: Pick<Field, 'noun' | 'subject'>, reason: string): string {
  return `The ${noun} of ${subject.title}: ${reason}.`;
}
