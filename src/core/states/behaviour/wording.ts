import { counted, formatCount, listNames } from '../../text.ts';
import type { Behaviour, PlaceVerdict, TransitionVerdict } from './verdicts.ts';

export interface Finding {
  property: 'Bounded' | 'Free of deadlock' | 'Live' | 'Reversible' | 'Home states';
  holds: boolean | null;
  /** One sentence. */
  detail: string;
  /** Names of the places and transitions that it is about. */
  nodes?: string[];
  witness?: Behaviour['witnesses'][keyof Behaviour['witnesses']];
}

export const answerOf = (holds: boolean | null) => (holds === null ? 'undecided' : holds ? 'yes' : 'no');

export function boundText({ bound, atLeast }: PlaceVerdict): string {
  if (bound === null) return `at least ${formatCount(atLeast)}`;
  return bound === Infinity ? 'unbounded' : formatCount(bound);
}

export function livenessText({ live, fires }: TransitionVerdict): string {
  if (live === null) return 'undecided';
  return live ? 'live' : fires === false ? 'never fires' : 'can die';
}

export function extentText({ markings, edges, explored, bounded }: Behaviour): string {
  if (markings !== null) return `${counted(markings, 'marking')} and ${counted(edges ?? 0, 'edge')}`;
  const first = `the nearest ${formatCount(explored)}`;
  return bounded === false
    ? `Infinitely many markings; ${first} were explored`
    : `Too many markings; ${first} were explored`;
}

function namesWhere<Verdict>(verdicts: Map<string, Verdict>, test: (verdict: Verdict) => boolean): string[] {
  return [...verdicts].filter(([, verdict]) => test(verdict)).map(([name]) => name);
}

/** The verdicts in words, for the page and the command line alike. */
export function findingsOf(behaviour: Behaviour): Finding[] {
  const { bounded, maxTokens, deadlock, deadMarkings, live, reversible, homeStates, witnesses } = behaviour;
  const growing = namesWhere(behaviour.places, ({ bound }) => bound === Infinity);
  const dying = namesWhere(behaviour.transitions, ({ live }) => live === false);
  const allDie = dying.length > 1 && dying.length === behaviour.transitions.size;
  const nearest = witnesses.notLive;
  const finding = (property: Finding['property'], holds: boolean | null, [yes, no, open]: string[], rest = {}) => ({
    property,
    holds,
    detail: holds === null ? open : holds ? yes : no,
    ...rest,
  });
  return [
    finding(
      'Bounded',
      bounded,
      [
        `No place holds more than ${counted(maxTokens ?? 0, 'token')}${maxTokens === 1 ? ': the net is safe' : ''}.`,
        `${listNames(growing)} can grow without limit.`,
        'No endless growth was found.',
      ],
      { nodes: growing, witness: witnesses.unbounded },
    ),
    finding(
      'Free of deadlock',
      deadlock === null ? null : !deadlock,
      [
        'Something can fire in every marking.',
        `Nothing can fire in ${deadMarkings === null ? 'at least one marking' : counted(deadMarkings, 'marking')}.`,
        'None among the explored markings.',
      ],
      { witness: witnesses.deadlock },
    ),
    finding(
      'Live',
      live,
      [
        'Every transition can always fire again.',
        nearest?.length === 0
          ? `${listNames(namesWhere(behaviour.transitions, ({ fires }) => fires === false))} can never fire.`
          : `${allDie ? 'Every transition' : listNames(dying, 4)} can stop for good${dying.length > 1 ? `; ${nearest?.transition} does after these firings` : ''}.`,
        'No transition was seen to stop for good.',
      ],
      { nodes: dying, witness: nearest?.length ? nearest : undefined },
    ),
    finding(
      'Reversible',
      reversible,
      [
        'The initial marking can always be reached again.',
        'The initial marking can be left for good.',
        'No marking was proved to have no way back.',
      ],
      { witness: witnesses.notReversible },
    ),
    finding('Home states', homeStates === null ? null : homeStates > 0, [
      `${reversible ? 'Every marking' : counted(homeStates ?? 0, 'marking')} can be reached whatever has fired.`,
      'The net has several terminal classes, so no marking can always be reached.',
      'They need the whole state graph.',
    ]),
  ];
}
