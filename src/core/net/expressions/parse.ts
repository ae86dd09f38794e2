import { type BinaryOperator, type Expression, ExpressionError, FUNCTIONS, type FunctionName } from './syntax.ts';
import { type Token, tokenize, unexpected } from './tokens.ts';

const PRECEDENCE: Record<BinaryOperator, number> = {
  '||': 1,
  '&&': 2,
  '==': 3,
  '!=': 3,
  '<': 3,
  '<=': 3,
  '>': 3,
  '>=': 3,
  '+': 4,
  '-': 4,
  '*': 5,
  '/': 5,
  '^': 7,
};
const COMPARISON = 3;
const UNARY = 6;
/** These keep every recursive walk of an expression far from the stack's limit. */
const MAX_NESTING = 200;
const MAX_OPERATORS = 2000;

export function parseExpression(source: string): Expression {
  return new Parser(tokenize(source)).whole();
}

export function tryParse(text: string): Expression | undefined {
  try {
    return parseExpression(text);
  } catch (error) {
    if (error instanceof ExpressionError) return undefined;
    throw error;
  }
}

class Parser {
  private at = 0;
  private nesting = 0;
  private operators = 0;

  constructor(private readonly tokens: Token[]) {}

  whole(): Expression {
    const expression = this.expression(0);
    if (this.next.kind !== 'end') throw unexpected(this.next, 'an operator');
    return expression;
  }

  private get next(): Token {
    return this.tokens[this.at];
  }

  private accept(symbol: string): boolean {
    if (this.next.kind !== 'symbol' || this.next.text !== symbol) return false;
    this.at++;
    return true;
  }

  /** Returns where the symbol ends. */
  private expect(symbol: string): number {
    if (!this.accept(symbol)) throw unexpected(this.next, `"${symbol}"`);
    return this.tokens[this.at - 1].end;
  }

  private expression(tighterThan: number): Expression {
    if (++this.nesting > MAX_NESTING) throw new ExpressionError('the expression is nested too deeply', this.next);
    let left = this.operand();
    let compared = false;
    while (this.next.kind === 'symbol' && this.next.text in PRECEDENCE) {
      const operator = this.next.text as BinaryOperator;
      const precedence = PRECEDENCE[operator];
      if (precedence <= tighterThan) break;
      if (compared && precedence === COMPARISON) throw new ExpressionError('join two comparisons with &&', this.next);
      if (++this.operators > MAX_OPERATORS) throw new ExpressionError('the expression is too long', this.next);
      compared = precedence === COMPARISON;
      this.at++;
      const right = this.expression(operator === '^' ? UNARY : precedence);
      left = { type: 'binary', operator, left, right, start: left.start, end: right.end };
    }
    this.nesting--;
    return left;
  }

  private operand(): Expression {
    const token = this.next;
    const { start, end, text } = token;
    for (const operator of ['-', '!'] as const) {
      if (!this.accept(operator)) continue;
      const operand = this.expression(UNARY);
      return { type: 'unary', operator, operand, start, end: operand.end };
    }
    if (this.accept('(')) return { ...this.expression(0), start, end: this.expect(')') };
    if (this.accept('#')) {
      const name = this.name("a place's name");
      return { type: 'place', name: name.text, start, end: name.end };
    }
    if (token.kind === 'number') {
      this.at++;
      return { type: 'number', value: Number(text), start, end };
    }
    this.name('a number or a name');
    if (token.kind === 'word') {
      if (this.accept('(')) return this.call(token);
      if (this.accept('{')) return this.term(token);
      if (text === 'true' || text === 'false') return { type: 'number', value: Number(text === 'true'), start, end };
      if (text === 'deadlock') return { type: 'deadlock', start, end };
    }
    return { type: 'parameter', name: text, start, end };
  }

  private name(wanted: string): Token {
    if (this.next.kind !== 'word' && this.next.kind !== 'quoted') throw unexpected(this.next, wanted);
    return this.tokens[this.at++];
  }

  private call(token: Token): Expression {
    if (!Object.hasOwn(FUNCTIONS, token.text)) throw new ExpressionError(`there is no function ${token.text}`, token);
    const name = token.text as FunctionName;
    const operands = [this.expression(0)];
    while (this.accept(',')) operands.push(this.expression(0));
    const span = { start: token.start, end: this.expect(')') };
    const [least, most] = FUNCTIONS[name];
    if (operands.length < least || operands.length > most) {
      throw new ExpressionError(`${name} takes ${least === 1 ? 'one argument' : `${least} arguments`}`, span);
    }
    return { type: 'call', name, operands, ...span };
  }

  private term(token: Token): Expression {
    const { text: letter, start } = token;
    if (letter === 'X') {
      return { type: 'throughput', name: this.name("a transition's name").text, start, end: this.expect('}') };
    }
    if (letter === 'P' || letter === 'E' || letter === 'F' || letter === 'T') {
      return { type: 'term', letter, operand: this.expression(0), start, end: this.expect('}') };
    }
    throw new ExpressionError(`there is no term ${letter}{…}; use P, E, X, F or T`, token);
  }
}
