import { strFromU8, strToU8, Unzlib, zlibSync } from 'fflate';
import * as v from 'valibot';
import { SemiflowError } from '../../core/errors.ts';
import { readNative, writeNative } from '../../core/formats/native.ts';
import type { OpenedNet } from '../../core/net/restore.ts';
import type { Net } from '../../core/net/schema.ts';

const LINK_VERSION = 1;
/** Far above any net that is drawn. */
const MOST_MEGABYTES = 10;
/** Deflate expands about a thousandfold at most, so the limit is not passed by much. */
const PIECE = 1024;

const finite = v.pipe(v.number(), v.finite());
const positive = v.pipe(finite, v.gtValue(0));
const lenient = <Schema extends v.GenericSchema>(schema: Schema) => v.fallback(v.optional(schema), undefined);

/** Each entry falls back alone: no net is refused for its view. */
const viewSchema = v.object({
  /** The part of the drawing that is in sight. Without it, all is. */
  area: lenient(v.object({ x: finite, y: finite, width: positive, height: positive })),
  /** Whether results are drawn on the net. */
  results: lenient(v.boolean()),
  /** The open tab of the side panel, and that of the dock, which is null when the dock is collapsed. */
  panel: lenient(v.string()),
  dock: lenient(v.nullable(v.string())),
  /** The chosen method and its settings, on which the numbers depend. */
  choice: lenient(
    v.object({
      method: v.optional(v.string()),
      cuts: v.record(v.string(), v.optional(v.array(v.string()))),
      seed: v.optional(v.pipe(finite, v.safeInteger())),
      precision: v.optional(v.pipe(positive, v.ltValue(1))),
    }),
  ),
  sweep: lenient(v.object({ results: v.array(v.string()), x: v.string(), y: v.string() })),
});

export type View = v.InferOutput<typeof viewSchema>;

const damaged = () =>
  new SemiflowError('invalid-file', 'The link is cut short or damaged. Ask for it again, or for the net as a file.');
const tooLarge = () =>
  new SemiflowError('limit', `A link may hold ${MOST_MEGABYTES} MB, and this net has more. Send it as a file.`);

/** The version, a dot, and in base64url the zlib stream of the view's JSON, a line end and the net's file. */
export function writeLink(net: Net, view: View): string {
  const bytes = strToU8(`${JSON.stringify(view)}\n${writeNative(net)}`);
  if (bytes.length > MOST_MEGABYTES * 1e6) throw tooLarge();
  const base64 = btoa(strFromU8(zlibSync(bytes, { level: 9 }), true));
  return `${LINK_VERSION}.${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

export function readLink(link: string): OpenedNet & { view: View } {
  const [, version, rest] = /^(\d+)\.(.*)/.exec(link) ?? [];
  if (Number(version) > LINK_VERSION) {
    throw new SemiflowError('invalid-file', 'This link comes from a newer Semiflow. Update Semiflow to open it.');
  }
  if (Number(version) !== LINK_VERSION) throw damaged();
  // Mail programs take the punctuation after a link for a part of it.
  const { view, file } = unpack(rest.split(/[^\w-]/, 1)[0]);
  return { ...readNative(file), view };
}

function unpack(base64: string): { view: View; file: string } {
  try {
    const text = strFromU8(expand(strToU8(atob(base64.replaceAll('-', '+').replaceAll('_', '/')), true)));
    const end = text.indexOf('\n');
    return { view: v.parse(viewSchema, JSON.parse(text.slice(0, end))), file: text.slice(end + 1) };
  } catch (error) {
    throw error instanceof SemiflowError ? error : damaged();
  }
}

function expand(packed: Uint8Array): Uint8Array {
  const pieces: Uint8Array[] = [];
  let size = 0;
  const stream = new Unzlib((piece) => {
    size += piece.length;
    if (size > MOST_MEGABYTES * 1e6) throw tooLarge();
    pieces.push(piece);
  });
  for (let at = 0; at < packed.length; at += PIECE)
    stream.push(packed.slice(at, at + PIECE), at + PIECE >= packed.length);
  const bytes = new Uint8Array(size);
  for (const piece of pieces.reverse()) {
    size -= piece.length;
    bytes.set(piece, size);
  }
  // fflate does not compare the checksum, and one changed letter could be another rate.
  const checksum = (zlib: Uint8Array) => zlib.subarray(-4).join();
  if (checksum(zlibSync(bytes, { level: 0 })) !== checksum(packed)) throw damaged();
  return bytes;
}
