import * as v from 'valibot';
import { DIALECTS } from '../../core/formats/import/choices.ts';
import { readNative, writeNative } from '../../core/formats/native.ts';
import { readNet as readAnyNet } from '../../core/formats/readNet.ts';
import { solve as solveModel } from '../../core/methods/solve.ts';
import { checkModel } from '../commands/check.ts';
import { changedModel } from '../model.ts';
import { solutionJson, toJson } from '../print/json.ts';
import { withProgress } from '../progress.ts';
import type * as Library from './types.d.ts';

const finite = v.pipe(v.number(), v.finite());
const whole = v.pipe(v.number(), v.safeInteger());
const content = v.union([v.string(), v.instance(Uint8Array)]);
/** As a map, in which any name is safe. */
const byName = <Value extends v.GenericSchema>(value: Value) =>
  v.pipe(
    v.custom<object>(
      (input) => Object(input) === input && !(Symbol.iterator in Object(input)),
      'Expected a plain object',
    ),
    v.transform((input) => new Map(Object.entries(input))),
    v.map(v.string(), value),
  );

const READ = {
  page: v.pipe(v.union([v.string(), whole]), v.transform(String)),
  dialect: v.picklist(DIALECTS),
  definitions: content,
};
const SHARED = { set: byName(finite), maxStates: v.pipe(whole, v.minValue(1)) };
const CHECK = { ...SHARED, untimed: v.boolean() };
const SOLVE = {
  ...SHARED,
  measures: byName(v.string()),
  method: v.string(),
  time: v.pipe(finite, v.minValue(0)),
  cut: v.array(v.string()),
  seed: whole,
  precision: v.pipe(finite, v.gtValue(0), v.ltValue(1)),
};

const SILENT = { write() {} };

/** A misspelt option is refused, since ignoring it would answer another question. */
function optionsOf<Entries extends v.ObjectEntries>(entries: Entries, options: unknown = {}) {
  const { success, output, issues } = v.safeParse(v.partial(v.strictObject(entries)), options);
  if (success) return output;
  const [issue] = issues;
  const name = v.getDotPath(issue) ?? issue.path?.[0].key;
  if (issue.expected !== 'never')
    throw new TypeError(`${name ? `The option ${name}` : 'The options'}: ${issue.message}.`);
  throw new TypeError(`There is no option ${name}. There are: ${Object.keys(entries).join(', ')}.`);
}

const opened = (net: Library.Net) => readNative(JSON.stringify(net ?? null));

export const readNet: typeof Library.readNet = (file, options) => {
  if (!v.is(content, file)) throw new TypeError("readNet takes a file's content, as a string or as bytes.");
  const { net, losses, notices, page, pages } = readAnyNet(file, optionsOf(READ, options));
  const isGuess = pages.length > 1 && options?.page === undefined;
  const chosen = isGuess ? [`Read the page ${page}. The option page chooses among ${pages.join(', ')}.`] : [];
  return { net: JSON.parse(writeNative(net)), warnings: [...chosen, ...losses, ...notices] };
};

export const solve: typeof Library.solve = async (net, options) => {
  const { set, measures, ...question } = optionsOf(SOLVE, options);
  const { model, warnings } = changedModel(opened(net), { set, measures });
  const solution = await withProgress(SILENT, (context) => solveModel(model, question, context));
  return JSON.parse(toJson(solutionJson(solution, warnings)));
};

export const check: typeof Library.check = async (net, options) => {
  const { set, ...question } = optionsOf(CHECK, options);
  const { json } = await checkModel(changedModel(opened(net), { set }), question, SILENT);
  return JSON.parse(toJson(json));
};
