const MATH_SIGNS = Object.entries({
  αβγδεζηθικλμνξπρςστυφχψωϑϕϵ:
    'alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho varsigma sigma tau upsilon varphi chi psi omega vartheta phi epsilon',
  ΓΔΘΛΞΠΣΥΦΨΩ: 'Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega',
  'µ≈≤≥≠∞±·×→∧∨¬\\{}$': 'mu approx leq geq neq infty pm cdot times to wedge vee neg backslash lbrace rbrace mathdollar',
}).flatMap(([signs, names]) =>
  [...signs].map((sign, at) => [sign, `\\ensuremath{\\${names.split(' ')[at]}}`] as const),
);

const pairs = (signs: string, write: (sign: string, at: number) => string) =>
  [...signs].map((sign, at) => [sign, write(sign, at)] as const);

/** Only what plain LaTeX has in its default fonts, whatever the document's encoding or language. */
const SIGNS = new Map([
  ...MATH_SIGNS,
  ...pairs('ΑΒΕΖΗΙΚΜΝΟΡΤΧο', (_, at) => 'ABEZHIKMNOPTXo'[at]),
  ...pairs('#%&_', (sign) => `\\${sign}`),
  ...pairs('<>|', (sign) => `\\ensuremath{{${sign}}}`),
  ...pairs('₀₁₂₃₄₅₆₇₈₉', (_, digit) => `\\ensuremath{{}_${digit}}`),
  ...pairs('ßæÆœŒøØłŁ', (_, at) => `\\${'ss ae AE oe OE o O l L'.split(' ')[at]}{}`),
  // Each of these would join its neighbour in a ligature.
  ...pairs("-`'", (sign) => `${sign}{}`),
  ...Object.entries({ '^': '\\^{}', '~': '\\~{}', '"': '\\texttt{\\char34}', '–': '--', '—': '---', '…': '\\dots{}' }),
]);

const ACCENTS = new Map(
  pairs('\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030A\u030B\u030C\u0327', (_, at) => '`\'^~=u."rHvc'[at]),
);

/** Sets a letter of any script under XeLaTeX and LuaLaTeX, and its number under pdfLaTeX, which would stop at it. */
export const LETTER_MACRO = '\\providecommand\\netletter[2]{\\ifdefined\\Umathchar#1\\else[U+#2]\\fi}';

/** Text that TeX prints as it is. `onForeign` hears of each letter that needs `LETTER_MACRO`. */
export function texText(text: string, onForeign: (letter: string) => void): string {
  const write = (sign: string) => {
    const known = SIGNS.get(sign);
    if (known) return known;
    if (/[\s\p{C}]/u.test(sign)) return ' ';
    if (sign <= '~') return sign;
    const [base, accent, more] = sign.normalize('NFD');
    if (base <= '~' && /\p{L}/u.test(base) && ACCENTS.has(accent) && !more) return `\\${ACCENTS.get(accent)}{${base}}`;
    onForeign(sign);
    return `\\netletter{${sign}}{${sign.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}}`;
  };
  return Array.from(text.normalize('NFC'), write).join('');
}
