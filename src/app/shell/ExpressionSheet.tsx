import { closeOverlay } from '../store/overlay.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { SheetSection } from './SheetSection.tsx';

const SECTIONS = {
  'In any field': {
    '0.5   0,5   1e-3': 'Numbers',
    'mu   λ': 'Parameters',
    '+  -  *  /  ^': 'Arithmetic',
    '==  !=  <  <=  >  >=': 'Comparisons',
    '&&  ||  !': 'And, or, not',
    'if(condition, a, b)': 'A choice',
    'min  max  floor  ceil': 'Functions',
    'abs  sqrt  exp  log': 'The logarithm is natural',
  },
  'In rates, guards, weights and multiplicities': {
    '#queue   #"waiting room"': 'The tokens in a place',
  },
  'In measures': {
    'P{#queue > 2}': 'The probability of a condition',
    'E{#queue + #busy}': 'The mean of an expression',
    'X{serve}': 'Firings per unit of time',
    'F{#up == 0}': 'The probability that a condition ever holds',
    'T{#up == 0}': 'The mean time until it first holds',
    'P{deadlock}': 'The probability that nothing can fire',
    'E{#queue} / X{serve}': 'Terms combine: this is a response time',
  },
};

export function ExpressionSheet() {
  return (
    <Dialog title="Expressions and measures" width={540} onClose={closeOverlay}>
      <div className="expression-sheet">
        {Object.entries(SECTIONS).map(([title, rows]) => (
          <SheetSection
            key={title}
            title={title}
            rows={Object.entries(rows).map(([term, meaning]) => ({ term, meaning }))}
          />
        ))}
      </div>
    </Dialog>
  );
}
