import { extensionsOf } from '../../../core/structure/extensions.ts';
import { type Allowance, FULL_ALLOWANCE } from '../../../core/structure/semiflows.ts';
import { compiledOf } from '../../store/compiled.ts';
import { useDocument } from '../../store/document.ts';
import { type Answer, useStructure } from '../../store/structure.ts';
import type { Outcome } from '../connection/protocol.ts';
import { RemoteWorker } from '../connection/remoteWorker.ts';
import type { StructureEndpoints } from './structure.worker.ts';
import { ENUMERATIONS, haveSameAnswer, PARTS, type Part, type Subject, subjectOf } from './structureParts.ts';

const BRIEF_ALLOWANCE: Allowance = { items: 200, steps: 4e6 };

interface Step {
  part: Part;
  subject: Subject;
  allowance: Allowance;
}

const worker = new RemoteWorker<StructureEndpoints>(
  () => new Worker(new URL('./structure.worker.ts', import.meta.url), { type: 'module' }),
);

let running: (Step & { cancel(): void }) | undefined;
/** Which opening of a net the findings belong to. */
let opening: number | undefined;

function nextStep(): Step | undefined {
  const { present, findings } = useStructure.getState();
  if (!present) return undefined;
  const { subject } = present;
  const missing = PARTS.find((part) => !findings[part] || !haveSameAnswer(part, findings[part].subject, subject));
  const part = missing ?? PARTS.find((name) => findings[name]?.isProvisional);
  return part && { part, subject, allowance: missing ? BRIEF_ALLOWANCE : FULL_ALLOWANCE };
}

/** Starts the most urgent step, in place of any other that is running. */
function advance(): void {
  const step = nextStep();
  if (running) {
    const isSame = step?.part === running.part && step.allowance === running.allowance;
    if (!isSame || !haveSameAnswer(step.part, step.subject, running.subject)) running.cancel();
  } else if (step) {
    const job = worker.start(step.part, { ...step.subject, allowance: step.allowance });
    const askedIn = opening;
    running = { ...step, cancel: job.cancel };
    job.outcome.then((outcome) => {
      running = undefined;
      if (askedIn === opening) record(step, outcome);
      advance();
    });
  }
}

function record({ part, subject, allowance }: Step, outcome: Outcome<Answer<Part>>): void {
  if (outcome.status === 'cancelled') return;
  const answer = outcome.status === 'done' ? outcome.answer : undefined;
  const failure =
    outcome.status === 'failed' ? outcome.failure.message : 'reason' in outcome ? outcome.reason : undefined;
  const wasCut = answer !== undefined && 'complete' in answer && !answer.complete;
  const isProvisional = wasCut && allowance === BRIEF_ALLOWANCE && ENUMERATIONS.includes(part);
  useStructure.setState(({ findings }) => ({
    findings: { ...findings, [part]: { subject, answer, failure, isProvisional } },
  }));
}

function follow(): void {
  const document = useDocument.getState();
  if (opening !== document.opening) useStructure.setState({ findings: {} });
  opening = document.opening;
  const { model } = compiledOf(document.net);
  if (model !== useStructure.getState().present?.model) {
    useStructure.setState({ present: model && { model, subject: subjectOf(model), extensions: extensionsOf(model) } });
  }
  advance();
}

/** Keeps the structure in step with the document, until the function that it returns is called. */
export function watchStructure(): () => void {
  const unsubscribe = useDocument.subscribe(follow);
  follow();
  return () => {
    unsubscribe();
    useStructure.setState({ present: undefined });
    advance();
  };
}
