import { SemiflowError } from '../../errors.ts';
import { binary, call, number } from '../../net/expressions/build.ts';
import { parseExpression } from '../../net/expressions/parse.ts';
import type { Expression, FunctionName } from '../../net/expressions/syntax.ts';
import { isComparison } from '../../net/expressions/syntax.ts';
import { toText } from '../../net/expressions/write.ts';
import type { Amount } from '../../net/schema.ts';
import { isCondition, isInteger } from '../trees.ts';

/** Our conditions are numbers and our counts may be real on the way; other tools tell the three apart. */
type Type = 'condition' | 'integer' | 'real';

/** How another tool spells expressions. */
export interface Language {
  name: string;
  /** Spellings that differ from ours: of operators, `true`, `false` and `deadlock`. */
  words: Record<string, string>;
  place(name: string): string;
  /** Undefined where it has no such function. `min` and `max` get two arguments. */
  apply(name: FunctionName | 'pow' | 'round', operands: string[]): string | undefined;
  /** Its own way with conditions and counts, where it has one. */
  whole?(node: Expression, type: 'condition' | 'integer'): string | undefined;
}

export type Render = (source: Amount | Expression, type?: Type) => string;

/** Without an exponent, which not every tool reads. */
export function decimal(value: number): string {
  const text = value.toLocaleString('en-US', { useGrouping: false, maximumSignificantDigits: 21 });
  return Math.abs(value) >= 2 ** 31 && !text.includes('.') ? `${text}.0` : text;
}

/** Writes expressions in the language, given which parameters it types as integers. */
export function renderer(language: Language, integers: ReadonlySet<string>): Render {
  const word = (ours: string) => language.words[ours] ?? ours;
  const apply = (node: Expression, name: Parameters<Language['apply']>[0], operands: string[]) => {
    const text = language.apply(name, operands);
    if (text !== undefined) return text;
    throw new SemiflowError('not-applicable', `${language.name} has no function ${name}, which ${toText(node)} needs.`);
  };
  const operand = (node: Expression, type: Type) => {
    const text = typed(node, type);
    return /^#?[\w.]+$/.test(text) || (node.type === 'call' && type !== 'condition') ? text : `(${text})`;
  };
  /** Keeps a division or power of integers from being one of integers. */
  const asReal = (node: Expression) =>
    isInteger(node, integers) ? `(1.0 * ${operand(node, 'real')})` : operand(node, 'real');

  function typed(node: Expression, type: Type): string {
    const own = type === 'real' ? undefined : language.whole?.(node, type);
    if (own !== undefined) return own;
    if (type === 'condition') {
      if (node.type === 'number') return word(String(node.value !== 0));
      return plain(isCondition(node) ? node : binary(node, '!=', number(0)));
    }
    if (isCondition(node)) return plain(call('if', node, number(1), number(0)));
    return type === 'integer' && !isInteger(node, integers) ? apply(node, 'round', [plain(node)]) : plain(node);
  }

  function plain(node: Expression): string {
    switch (node.type) {
      case 'number':
        return decimal(node.value);
      case 'parameter':
        return node.name;
      case 'place':
        return language.place(node.name);
      case 'deadlock':
        return word('deadlock');
      case 'throughput':
        return `X{${node.name}}`;
      case 'term':
        return `${node.letter}{${typed(node.operand, node.letter === 'E' ? 'real' : 'condition')}}`;
      case 'unary':
        return word(node.operator) + operand(node.operand, node.operator === '!' ? 'condition' : 'real');
      case 'call': {
        const operands = node.operands.map((each, at) =>
          typed(each, node.name === 'if' && at === 0 ? 'condition' : 'real'),
        );
        if (node.name !== 'min' && node.name !== 'max') return apply(node, node.name, operands);
        return operands.length === 1 ? `(${operands[0]})` : operands.reduce((a, b) => apply(node, node.name, [a, b]));
      }
      case 'binary': {
        const { operator, left, right } = node;
        if (operator === '^') return apply(node, 'pow', [asReal(left), typed(right, 'real')]);
        const type = isCondition(node) && !isComparison(operator) ? 'condition' : 'real';
        const first = operator === '/' && isInteger(right, integers) ? asReal(left) : operand(left, type);
        return `${first} ${word(operator)} ${operand(right, type)}`;
      }
    }
  }

  return (source, type = 'real') =>
    typed(
      typeof source === 'object' ? source : typeof source === 'number' ? number(source) : parseExpression(source),
      type,
    );
}
