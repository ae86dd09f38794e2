import { Check, CircleHelp, X } from 'lucide-react';
import type { ClassId } from '../../../core/structure/classes/classify.ts';
import type { Processes, ProcessVerdict } from '../../../core/structure/classes/processes.ts';
import { namesAt, type PtNet } from '../../../core/structure/ptNet.ts';
import { listNames } from '../../../core/text.ts';
import { useLights } from '../../ui/useLights.ts';
import { Caveat, EXTENSIONS } from './Caveat.tsx';
import { CLASS_TERMS } from './classTerms.ts';
import { Breaches, Lit, Rows } from './Rows.tsx';
import { Section } from './Section.tsx';
import { usePart } from './usePart.ts';
import './Classes.css';

const IDS = Object.keys(CLASS_TERMS) as ClassId[];

/** The first in the list says most about the net. */
function gistOf([first, ...others]: ClassId[]): string {
  if (!first) return 'none';
  return others.length ? `${CLASS_TERMS[first].name} and ${others.length} more` : CLASS_TERMS[first].name;
}

export function Classes() {
  const parts = [usePart('local'), usePart('algebra'), usePart('processes')] as const;
  const [local, algebra, processes] = parts;
  const verdicts: Partial<Record<ClassId, ProcessVerdict>> = {
    ...local.found?.answer.classes,
    ...algebra.found?.answer.classes,
    ...processes.found?.answer,
  };
  const those = (holds: boolean | undefined) => IDS.filter((id) => verdicts[id]?.holds === holds);
  const standing = {
    isStale: parts.some((part) => part.isStale),
    failure: parts.find((part) => part.failure)?.failure,
  };
  return (
    <Section
      title="Classes"
      gist={parts.every((part) => part.found) ? gistOf(those(true)) : undefined}
      meaning="Families of nets, each with theorems of its own. Open one that is missed to see why."
      standing={standing}
    >
      <Caveat about={EXTENSIONS}>The classes describe the plain arcs, so their theorems may fail here.</Caveat>
      <ul>
        {[...those(true), ...those(undefined), ...those(false)].map((id) => (
          <ClassRow key={id} id={id} verdict={verdicts[id]} net={processes.found?.net} />
        ))}
      </ul>
    </Section>
  );
}

function ClassRow({ id, verdict, net }: { id: ClassId; verdict: ProcessVerdict | undefined; net: PtNet | undefined }) {
  const { name, meaning } = CLASS_TERMS[id];
  const lights = useLights(verdict?.breaches.flatMap(({ nodes }) => nodes) ?? []);
  if (!verdict) return null;
  const { holds, breaches, processes } = verdict;
  const [Icon, word] = holds ? [Check, 'yes'] : holds === false ? [X, 'no'] : [CircleHelp, 'undecided'];
  const heading = (
    <>
      <Icon size={14} aria-hidden />
      <span>
        {name}
        <span className={holds === undefined ? 'muted' : 'visually-hidden'}>: {word}</span>
        <small>{meaning}</small>
      </span>
    </>
  );
  return (
    <li className="structure-class" data-class={id} data-holds={word}>
      {breaches.length || processes ? (
        <details>
          <summary className="structure-class-name" {...lights}>
            {heading}
            <span className="structure-chevron" />
          </summary>
          <Breaches breaches={breaches} />
          {processes && net && <Machines processes={processes} net={net} />}
        </details>
      ) : (
        <div className="structure-class-name">{heading}</div>
      )}
    </li>
  );
}

function Machines({ processes: { machines, buffers }, net }: { processes: Processes; net: PtNet }) {
  const groups = machines.map(({ places, transitions }, index) => ({
    title: `Machine ${index + 1}`,
    places: namesAt(net.places, places),
    transitions: namesAt(net.transitions, transitions),
  }));
  const between = { title: 'Buffers', places: buffers.map(({ place }) => net.places[place]), transitions: [] };
  return (
    <Rows
      items={buffers.length ? [between, ...groups] : groups}
      row={({ title, places, transitions }) => (
        <Lit nodes={[...places, ...transitions]}>
          <span className="muted">{title}:</span> {listNames(places)}
        </Lit>
      )}
    />
  );
}
