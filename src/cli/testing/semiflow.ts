import { runCommandLine } from '../run.ts';

export async function semiflow(...args) {
  const printed = { out: '', err: '' };
  const stream = (name) => ({ write: (text) => (printed[name] += text) });
  const status = await runCommandLine(args, { out: stream('out'), err: stream('err') });
  return { status, ...printed };
}

export async function json(...args) {
  const { status, out } = await semiflow(...args, '--json');
  return { status, ...JSON.parse(out) };
}
