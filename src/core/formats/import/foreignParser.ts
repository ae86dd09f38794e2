import { binary, call, NO_SPAN, number, reference, term, unary } from '../../net/expressions/build.ts';
import { type BinaryOperator, type Expression, FUNCTIONS, type FunctionName } from '../../net/expressions/syntax.ts';
import { real } from '../trees.ts';

/** A fault in another tool's expression. `unsupported` when it is sound there, but has no counterpart here. */
export class ForeignError extends Error {
  constructor(
    message: string,
    readonly code: 'invalid-file' | 'unsupported' = 'invalid-file',
  ) {
    super(message);
  }
}

export interface Names {
  place(name: string): Expression;
  word(name: string): Expression;
}

const TOKEN = /(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?|[\p{L}_][\p{L}\p{M}\p{N}_]*|"[^"]*"|[=!<>/]=|<>|&&|\|\||\S/gu;
const SPELLINGS = new Map(
  Object.entries({ '=': '==', '<>': '!=', '/=': '!=', '&': '&&', and: '&&', '|': '||', or: '||', '~': '!', not: '!' }),
);
const LEVELS = [['||'], ['&&'], [], ['==', '!=', '<', '<=', '>', '>='], ['+', '-'], ['*', '/'], [], ['^']];
/** Unlike ours, these tools' negation takes in a whole comparison. */
const [NEGATION, PRODUCT, SIGN] = [2, 5, 6];
const MAX_NESTING = 100;

/** Functions that we write with others. */
const REWRITTEN = new Map<string, (...operands: Expression[]) => Expression>([
  ['pow', (a, b) => binary(a, '^', b)],
  ['fract', (a, b) => binary(a, '/', b)],
  ['mod', (a, b) => binary(a, '-', binary(b, '*', call('floor', binary(a, '/', b))))],
  ['round', (a) => call('floor', binary(a, '+', number(0.5)))],
]);

/** One grammar that takes in those of GreatSPN, TimeNET, PIPE and ORIS, which differ in spelling alone. */
export function parseForeign(source: string, names: Names): Expression {
  const tokens: string[] = source.match(TOKEN) ?? [];
  let at = 0;
  let nesting = 0;
  const peek = () => {
    const token = tokens[at]?.toLowerCase() ?? '';
    return SPELLINGS.get(token) ?? token;
  };
  const accept = (token: string) => peek() === token && ++at > 0;
  const unexpected = () =>
    new ForeignError(at < tokens.length ? `"${tokens[at]}" is out of place` : 'it ends too early');
  const closed = <Result>(result: Result, closer: string): Result => {
    if (!accept(closer)) throw unexpected();
    return result;
  };
  const name = () => {
    if (!/^["\p{L}_]/u.test(peek())) throw unexpected();
    return tokens[at++].replaceAll('"', '');
  };

  function expression(least = 0): Expression {
    if (++nesting > MAX_NESTING) throw new ForeignError('it is nested too deeply');
    let left = operand();
    for (;;) {
      const operator = peek() as BinaryOperator;
      const level = LEVELS.findIndex((operators) => operators.includes(operator));
      if (level < least) break;
      at++;
      left = binary(left, operator, expression(operator === '^' ? SIGN : level + 1));
    }
    nesting--;
    return left;
  }

  function operand(): Expression {
    if (accept('-')) return unary('-', expression(SIGN));
    if (accept('!')) return unary('!', expression(NEGATION));
    if (accept('(')) return closed(expression(), ')');
    if (accept('#')) return names.place(name());
    if (/^\.?\d/.test(peek())) {
      const digits = tokens[at++];
      const value = (/\D/.test(digits) ? real : number)(Number(digits));
      // "3 x" in a density and "2 P{…}" in a measure are products.
      return peek() === 'x' || tokens[at + 1] === '{' ? binary(value, '*', expression(PRODUCT + 1)) : value;
    }
    if (peek() === 'when' || (tokens[at] === 'IF' && tokens.includes(':', at))) return cases();
    const word = name();
    if (accept('[')) return closed(applied(word), ']');
    if (accept('(')) return closed(applied(word), ')');
    if (accept('{')) return closed(measured(word.toUpperCase()), '}');
    return /^(true|false)$/i.test(word) ? number(Number(/^t/i.test(word))) : names.word(word);
  }

  /** GreatSPN's `when c: a; ever b;` and TimeNET's `IF c: a ELSE b;`. */
  function cases(): Expression {
    const branches: Expression[][] = [];
    while (accept('when') || accept('if')) {
      branches.push([closed(expression(), ':'), expression()]);
      accept(';');
    }
    if (!accept('ever') && !accept('else')) throw unexpected();
    return branches.reduceRight((otherwise, branch) => call('if', ...branch, otherwise), expression());
  }

  function applied(word: string): Expression {
    const key = word.toLowerCase();
    const rewrite = REWRITTEN.get(key);
    if (!rewrite && !Object.hasOwn(FUNCTIONS, key)) {
      const isExternal = /^(call|from(list|table|timetable)|fba)$/.test(key);
      throw new ForeignError(
        isExternal ? `${word} needs code or data outside the file` : `Semiflow has no function ${word}`,
        'unsupported',
      );
    }
    const operands = [expression()];
    while (accept(',')) operands.push(expression());
    const [least, most] = rewrite ? [rewrite.length, rewrite.length] : FUNCTIONS[key as FunctionName];
    if (operands.length < least || operands.length > most)
      throw new ForeignError(`${word} has the wrong number of arguments`);
    return rewrite ? rewrite(...operands) : { type: 'call', name: key as FunctionName, operands, ...NO_SPAN };
  }

  function measured(letter: string): Expression {
    if (letter === 'X') return reference('throughput', name());
    if (letter !== 'P' && letter !== 'E') throw new ForeignError(`Semiflow has no term ${letter}{…}`, 'unsupported');
    return term(letter, expression());
  }

  const whole = expression();
  accept(';');
  if (at < tokens.length) throw unexpected();
  return whole;
}

/** The name and arguments of a text that is one call, such as `Uniform[a, b]`. */
export function splitCall(text: string): { name: string; operands: string[] } | undefined {
  const [, name, inner] = /^(\w+)\s*[[(](.*)[\])]\s*;?$/s.exec(text) ?? [];
  if (name === undefined) return undefined;
  const operands = splitOutsideBrackets(inner, ',');
  return operands && { name: name.toLowerCase(), operands };
}

/** Undefined when a bracket closes that was never opened. */
export function splitOutsideBrackets(text: string, separator: string): string[] | undefined {
  const parts = [''];
  let depth = 0;
  for (const sign of text) {
    depth += Number('[('.includes(sign)) - Number('])'.includes(sign));
    if (depth < 0) return undefined;
    if (sign === separator && depth === 0) parts.push('');
    else parts[parts.length - 1] += sign;
  }
  return parts.map((part) => part.trim());
}
