import { type BinaryOperator, type Expression, quoteName } from './syntax.ts';

const [OR, AND, COMPARISON, SUM, PRODUCT, SIGN, POWER, ATOM] = [1, 2, 3, 4, 5, 6, 7, 8];

/** How tightly each operator binds, and its TeX. */
const OPERATORS: Record<BinaryOperator, [number, string]> = {
  '||': [OR, '\\lor'],
  '&&': [AND, '\\land'],
  '==': [COMPARISON, '='],
  '!=': [COMPARISON, '\\ne'],
  '<': [COMPARISON, '<'],
  '<=': [COMPARISON, '\\le'],
  '>': [COMPARISON, '>'],
  '>=': [COMPARISON, '\\ge'],
  '+': [SUM, '+'],
  '-': [SUM, '-'],
  '*': [PRODUCT, '\\cdot'],
  '/': [PRODUCT, '/'],
  '^': [POWER, '^'],
};

const GREEK_LETTERS = 'αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ';
const GREEK_NAMES = (
  'alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon varphi chi ' +
  'psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega'
).split(' ');
const TEXT_ESCAPES = new Map([
  ['\\', '\\textbackslash{}'],
  ['^', '\\textasciicircum{}'],
  ['~', '\\textasciitilde{}'],
]);

function bindingOf(node: Expression): number {
  if (node.type === 'binary') return OPERATORS[node.operator][0];
  return node.type === 'unary' || (node.type === 'number' && node.value < 0) ? SIGN : ATOM;
}

/** Text that parses to an expression of the same value. */
export function toText(node: Expression): string {
  const part = (inner: Expression, least: number) => (bindingOf(inner) < least ? `(${toText(inner)})` : toText(inner));
  switch (node.type) {
    case 'number':
      return String(node.value);
    case 'parameter':
      return quoteName(node.name);
    case 'place':
      return `#${quoteName(node.name)}`;
    case 'deadlock':
      return 'deadlock';
    case 'throughput':
      return `X{${quoteName(node.name)}}`;
    case 'term':
      return `${node.letter}{${toText(node.operand)}}`;
    case 'call':
      return `${node.name}(${node.operands.map(toText).join(', ')})`;
    case 'unary':
      return node.operator + part(node.operand, ATOM);
    case 'binary': {
      const binding = bindingOf(node);
      const chains = binding !== POWER && binding !== COMPARISON;
      return `${part(node.left, binding + Number(!chains))} ${node.operator} ${part(node.right, binding + 1)}`;
    }
  }
}

/** The italic font lacks some signs, so text with any stands upright. */
function textTex(text: string): string {
  const escaped = text.replace(/[\\^~{}$&#_%]/g, (sign) => TEXT_ESCAPES.get(sign) ?? `\\${sign}`).replace(/\s/g, ' ');
  return `\\${/^\w+$/.test(text) ? 'textit' : 'text'}{${escaped}}`;
}

/** A letter with digits, such as μ2, is a symbol with an index. Any other name stays text. */
function nameTex(name: string): string {
  const [, letter = '', digits] = /^(\p{L})(\d*)$/u.exec(name) ?? [];
  const greek = letter && GREEK_NAMES[GREEK_LETTERS.indexOf(letter)];
  if (!greek && !/[a-z]/i.test(letter)) return textTex(name);
  return `${greek ? `\\${greek}` : letter}${digits ? `_{${digits}}` : ''}`;
}

function numberTex(value: number): string {
  const [digits, exponent] = String(Number(value.toPrecision(4))).split('e');
  return exponent ? `${digits} \\cdot 10^{${Number(exponent)}}` : digits;
}

/** TeX, with numbers to four digits. As a `factor`, a sum gets brackets. */
export function toTex(node: Expression, as?: 'factor'): string {
  const part = (inner: Expression, least: number) =>
    bindingOf(inner) < least ? `\\left(${toTex(inner)}\\right)` : toTex(inner);
  if (as) return part(node, PRODUCT);
  if (node.type === 'number') return numberTex(node.value);
  if (node.type === 'parameter') return nameTex(node.name);
  if (node.type === 'unary')
    return node.operator === '-' ? `-${part(node.operand, PRODUCT)}` : `\\lnot ${part(node.operand, ATOM)}`;
  if (node.type === 'call') {
    const operands = node.operands.map((operand) => toTex(operand)).join(', ');
    return node.name === 'sqrt' ? `\\sqrt{${operands}}` : `\\operatorname{${node.name}}\\left(${operands}\\right)`;
  }
  if (node.type !== 'binary') return textTex(toText(node));
  const { operator, left, right } = node;
  const [binding, sign] = OPERATORS[operator];
  if (operator === '/') return `\\frac{${toTex(left)}}{${toTex(right)}}`;
  if (operator === '^') return `{${part(left, ATOM)}}^{${toTex(right)}}`;
  const second = part(right, bindingOf(right) === SIGN ? ATOM : binding + Number(operator !== '*'));
  const isJuxtaposed = operator === '*' && !/^(\{?\d|\\frac)/.test(second);
  return `${part(left, binding)}${isJuxtaposed ? '\\,' : ` ${sign} `}${second}`;
}
