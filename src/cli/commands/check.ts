import type { Question } from '../../core/methods/method.ts';
import { caveatsOf } from '../../core/states/behaviour/caveats.ts';
import type { Behaviour, Trace } from '../../core/states/behaviour/verdicts.ts';
import { type StructureSummary, summariseStructure } from '../../core/structure/summary.ts';
import { behaviourOf } from '../../core/studies/behaviourOf.ts';
import { counted } from '../../core/text.ts';
import type { Invocation, Output, Stream } from '../command.ts';
import { type Loaded, loadModel } from '../model.ts';
import { behaviourText } from '../print/behaviourText.ts';
import { warningLines } from '../print/solutionText.ts';
import { withProgress } from '../progress.ts';
import { questionOf } from '../question.ts';

const MOST_SEMIFLOWS = 20;

export async function run({ operands: [file], flags, terminal }: Invocation): Promise<Output> {
  const question = { ...questionOf(flags), untimed: flags.untimed };
  return checkModel(loadModel(file, flags), question, terminal.err);
}

export async function checkModel(
  loaded: Loaded,
  question: Question & { untimed?: boolean },
  progress: Stream,
): Promise<Output> {
  const untimed = Boolean(question.untimed || loaded.model.net.untimed);
  const model = { ...loaded.model, net: { ...loaded.model.net, untimed } };
  const { structure, behaviour } = await withProgress(progress, async (context) => ({
    structure: await summariseStructure(model, context.task),
    behaviour: await behaviourOf(model, question, context),
  }));
  const warnings = [...loaded.warnings, ...structure.warnings, ...caveatsOf(model)];
  if (behaviour.bounded === null) {
    const explored = counted(behaviour.explored, 'marking');
    warnings.push(
      `Exploring stopped at a limit after ${explored}, so some verdicts are undecided. Try --max-states N.`,
    );
  }
  const heading = [model.net.name, untimed && 'untimed'].filter(Boolean).join(' · ');
  const paragraphs = [heading, ...structureText(structure), ...behaviourText(behaviour), ...warningLines(warnings)];
  return {
    json: { ...structure, untimed, ...behaviourJson(behaviour), warnings },
    text: paragraphs.filter(Boolean).join('\n\n'),
  };
}

/** Markings are by name, with empty places left out. */
function behaviourJson({ endings: _, places, transitions, witnesses, ...verdicts }: Behaviour) {
  const names = [...places.keys()];
  const named = (trace: Trace | undefined) =>
    trace && {
      ...trace,
      marking: new Map(trace.marking.flatMap((tokens, place) => (tokens ? [[names[place], tokens]] : []))),
    };
  return {
    ...verdicts,
    places,
    transitions: new Map([...transitions].map(([name, one]) => [name, { ...one, witness: named(one.witness) }])),
    witnesses: Object.fromEntries(Object.entries(witnesses).map(([fault, trace]) => [fault, named(trace)])),
  };
}

function structureText({ classes, pSemiflows, tSemiflows }: StructureSummary): string[] {
  const weighted = (weights: Record<string, number>) =>
    Object.entries(weights)
      .map(([name, weight]) => (weight === 1 ? name : `${weight} ${name}`))
      .join(' + ');
  const list = (noun: string, semiflows: Record<string, number>[]) =>
    [
      counted(semiflows.length, `minimal ${noun}`),
      ...semiflows.slice(0, MOST_SEMIFLOWS).map(weighted),
      ...(semiflows.length > MOST_SEMIFLOWS ? ['… --json lists them all'] : []),
    ].join('\n  ');
  return [`Classes: ${classes.join(', ') || 'none'}`, list('P-semiflow', pSemiflows), list('T-semiflow', tSemiflows)];
}
