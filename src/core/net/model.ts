import type { Evaluator } from './expressions/evaluate.ts';
import type { Expression } from './expressions/syntax.ts';
import type { Amount, Delay, Memory, Net } from './schema.ts';

/** Tokens by place index. */
export type Marking = Int32Array;

/** A number that may depend on the marking. */
export interface Quantity {
  expression: Expression;
  /** Its value, when it reads no marking. */
  constant: number | undefined;
  /** Indices of the places that it reads. */
  reads: number[];
  /** Throws `invalid-net`, naming the marking, where the value is out of range. */
  at: Evaluator;
  /** Its derivative by a parameter; absent where that is 0 in every marking. */
  slope(parameter: string): Evaluator | undefined;
}

type Numeric<Field> = Field extends Amount[][] ? number[][] : Field extends Amount[] ? number[] : number;
type Resolved<D> = D extends Delay ? { [Key in keyof D]: Key extends 'type' ? D[Key] : Numeric<D[Key]> } : never;

export type ModelDelay = { type: 'exponential'; rate: Quantity } | Resolved<Exclude<Delay, { type: 'exponential' }>>;

export interface ModelPlace {
  name: string;
  tokens: number;
  /** Infinity when there is none. */
  capacity: number;
}

export interface ModelArc {
  place: number;
  multiplicity: Quantity;
}

export interface ModelTransition {
  name: string;
  delay: ModelDelay;
  /** Infinity for infinite servers. */
  servers: number;
  guard: Quantity | undefined;
  weight: Quantity;
  priority: number;
  memory: Memory;
  inputs: ModelArc[];
  outputs: ModelArc[];
  inhibitors: ModelArc[];
}

/** One `P{}`, `E{}`, `X{}`, `F{}` or `T{}` of a measure. The operand of `P`, `F` and `T` gives 0 or 1. */
export type Term = { letter: 'X'; transition: number } | { letter: 'P' | 'E' | 'F' | 'T'; operand: Quantity };

export interface ModelMeasure {
  name: string;
  expression: Expression;
  /** In the order in which they are written. */
  terms: Term[];
  /** The measure from the values of its terms, or why they give none. */
  combine(termValues: number[]): { value: number } | { reason: string };
  /** The derivative of `combine` by the term of this index, or by a parameter outside the terms. */
  slope(termValues: number[], by: number | string): number;
}

/** A net that is fit for analysis: names are indices, and expressions are checked and bound to the parameters. */
export interface Model {
  net: Net;
  parameters: ReadonlyMap<string, number>;
  places: ModelPlace[];
  transitions: ModelTransition[];
  measures: ModelMeasure[];
  /** Present when this model stands for a three-phase one; see `atomicModelOf`. */
  threePhase?: {
    own: Model;
    /** By transition of `own`, the place that counts its firings in progress; -1 for an immediate one. */
    firingPlaces: number[];
  };
}

/** The model as the user wrote it, whose places and transitions come first in this one. */
export const ownModelOf = (model: Model): Model => model.threePhase?.own ?? model;

export function initialMarking(model: Model): Marking {
  return Int32Array.from(model.places, (place) => place.tokens);
}

/** "queue = 2, idle = 1", for messages. */
export function describeMarking(places: readonly { name: string }[], marking: ArrayLike<number>): string {
  const marked = places.flatMap(({ name }, index) => (marking[index] ? [`${name} = ${marking[index]}`] : []));
  if (!marked.length) return 'all places empty';
  return marked.length > 8 ? `${marked.slice(0, 8).join(', ')}, …` : marked.join(', ');
}

export const isImmediate = ({ delay }: ModelTransition) => delay.type === 'immediate';
export const isTimed = ({ delay }: ModelTransition) => delay.type !== 'immediate';

/** The places that the transition's expressions read. */
export function placesInExpressions({ delay, guard, weight, inputs, outputs, inhibitors }: ModelTransition): number[] {
  const multiplicities = [...inputs, ...outputs, ...inhibitors].map((arc) => arc.multiplicity);
  const rate = delay.type === 'exponential' ? delay.rate : undefined;
  return [guard, weight, rate, ...multiplicities].flatMap((quantity) => quantity?.reads ?? []);
}

export function transitionsWhere({ transitions }: Model, test: (transition: ModelTransition) => unknown): string[] {
  return transitions.filter(test).map(({ name }) => name);
}
