import { counted, formatCount } from '../../../../core/text.ts';
import { Tex } from '../../../ui/Tex.tsx';
import { groupLetter } from '../found.ts';
import { Badge, Facts, findingsOf, Table } from './parts.tsx';
import { factorTex, speedTex } from './productFormula.ts';
import { powerTex } from './tex.ts';

const MOST_FACTORS = 24;

export const ProductForm = findingsOf('productForm', ({ found }) => {
  const { factors, invariants, log10Constant, log10Markings, dependsOnRates } = found;
  const terms = factors.flatMap((factor) => factorTex(factor) ?? []);
  const isOpen = factors.some(({ unbounded }) => unbounded);
  return (
    <>
      <p className="finding-formula">
        <Tex>{'\\pi(m) = \\dfrac{1}{G}'}</Tex>
        {terms.slice(0, MOST_FACTORS).map((term) => (
          <Tex key={term}>{`\\cdot\\, ${term}`}</Tex>
        ))}
        {terms.length > MOST_FACTORS && <span>· {counted(terms.length - MOST_FACTORS, 'more factor')}</span>}
      </p>
      {factors
        .slice(0, MOST_FACTORS)
        .flatMap((factor) => speedTex(factor) ?? [])
        .map((speeds) => (
          <Tex key={speeds}>{speeds}</Tex>
        ))}
      <Facts
        facts={[
          ['Normalising constant', <Tex key="G">{`G = ${powerTex(log10Constant)}`}</Tex>],
          ['Markings', <Tex key="markings">{powerTex(isOpen ? Infinity : log10Markings)}</Tex>],
        ]}
      />
      <Table
        isWordy
        label="Invariants"
        head={['Invariant', 'Tokens']}
        rows={(invariants ?? []).map(({ weights, total }, at) => ({
          nodes: [...weights.keys()],
          cells: [
            <>
              <Badge index={at}>{groupLetter(at)}</Badge>
              {Array.from(weights, ([name, weight]) => (weight === 1 ? name : `${weight} ${name}`)).join(' + ')}
            </>,
            formatCount(total),
          ],
        }))}
      />
      {!invariants && <p>The invariants were not proved to give just the reachable markings, so these were listed.</p>}
      {dependsOnRates && <p>The structure alone gives no product form. These rates happen to, and others may not.</p>}
    </>
  );
});
