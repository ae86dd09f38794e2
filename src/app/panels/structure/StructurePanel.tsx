import { useLayoutEffect } from 'react';
import { useCompiled } from '../../store/compiled.ts';
import { useDocument } from '../../store/document.ts';
import { watchStructure } from '../../workers/structure/structureAnalysis.ts';
import { Behaviour } from '../behaviour/Behaviour.tsx';
import { ProblemList } from '../problems/ProblemList.tsx';
import { Classes } from './Classes.tsx';
import { Conflicts, ConfusionWarning } from './Conflicts.tsx';
import { Groundwork } from './Groundwork.tsx';
import { Matrices } from './Matrices.tsx';
import { ImplicitPlaces, PlaceBounds } from './Places.tsx';
import { RankTheorem } from './RankTheorem.tsx';
import { PSemiflows, TSemiflows } from './Semiflows.tsx';
import { Siphons, Traps } from './Siphons.tsx';
import './StructurePanel.css';

export function StructurePanel() {
  useLayoutEffect(watchStructure, []);
  const opening = useDocument((state) => state.opening);
  return (
    <div key={opening} className="structure">
      <Contents />
    </div>
  );
}

function Contents() {
  const { model, problems } = useCompiled();
  if (!model) return <ProblemList problems={problems} />;
  if (!model.places.length && !model.transitions.length) {
    return (
      <p className="structure-empty muted">Draw a net, and its conservation laws, cycles and classes appear here.</p>
    );
  }
  return (
    <>
      <ConfusionWarning />
      <Behaviour />
      <PSemiflows />
      <TSemiflows />
      <Classes />
      <PlaceBounds />
      {!model.net.untimed && model.transitions.length > 0 && <Groundwork model={model} />}
      <RankTheorem />
      <Conflicts />
      <Siphons />
      <Traps />
      <ImplicitPlaces />
      <Matrices />
    </>
  );
}
