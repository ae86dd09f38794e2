import type { Context } from '../../../core/methods/method.ts';
import { behaviourOf } from '../../../core/studies/behaviourOf.ts';
import type { Subject, stateEndpoints } from './stateEndpoints.ts';
import { modelOf } from './studyEndpoints.ts';

const behaviour = ({ net, question }: Subject, _: object, context: Context) =>
  behaviourOf(modelOf(net), question, context);

export type Inquiries = typeof stateEndpoints & { behaviour: typeof behaviour };

export interface Inquiry<Name extends keyof Inquiries = keyof Inquiries> {
  name: Name;
  subject: Subject;
  details: Parameters<Inquiries[Name]>[1];
}

export type Answer<Name extends keyof Inquiries> = Awaited<ReturnType<Inquiries[Name]>>;

/** Every visit asks for the verdicts, and the rest loads when a panel does. */
export async function answer({ name, subject, details }: Inquiry, context: Context): Promise<unknown> {
  const endpoint = name === 'behaviour' ? behaviour : (await import('./stateEndpoints.ts')).stateEndpoints[name];
  return endpoint(subject, details as never, context);
}
