import { Suspense } from 'react';
import { onDemand } from './onDemand.tsx';

const Typeset = onDemand(async () => (await import('./Typeset.tsx')).Typeset);

/** Typeset mathematics; KaTeX loads with the first. Users' names must come through `toTex`, which escapes them. */
export function Tex(props: { children: string }) {
  return (
    <Suspense>
      <Typeset {...props} />
    </Suspense>
  );
}
