import type { Point } from '../../net/schema.ts';
import { excerpt, type Located, refuse } from './refuse.ts';

const NUMBER = /^[-+]?(\d+([.,]\d*)?|\.\d+)(e[-+]?\d+)?$/i;
const AMBIGUOUS_COMMA = /^[-+]?[1-9]\d{0,2},\d{3}$/;
const AMBIGUOUS_POINT = /^[1-9]\d{0,2}\.000$/;
/** No drawing is this large, and sums of such coordinates stay finite. */
const FARTHEST = 1e7;

const toNumber = (text: string) => (NUMBER.test(text) ? Number(text.replace(',', '.')) : NaN);

/** The number that the whole text is, with a decimal point or comma; undefined for any other text. */
export function plainNumber(text: string, what: string, at: Located): number | undefined {
  if (AMBIGUOUS_COMMA.test(text)) refuseAmbiguous(text, what, at);
  const value = toNumber(text);
  return Number.isFinite(value) ? value : undefined;
}

function refuseAmbiguous(text: string, what: string, at: Located): never {
  const [small, large] = [toNumber(text), text.replace(/[.,]/, '')];
  return refuse(at, `${what} is ${text}, which may mean ${small} or ${large}; write the one that is meant`);
}

export function requireNumber(text: string, what: string, at: Located): number {
  return plainNumber(text, what, at) ?? refuse(at, `${what} must be a number, but is ${excerpt(text)}`);
}

export function requireCount(text: string, what: string, at: Located): number {
  if (AMBIGUOUS_POINT.test(text)) refuseAmbiguous(text, what, at);
  const value = plainNumber(text, what, at);
  if (value !== undefined && Number.isInteger(value) && value >= 0) return value;
  return refuse(at, `${what} must be a whole number, 0 or more, but is ${excerpt(text)}`);
}

/** A coordinate or angle. A faulty one costs only the drawing, so it is no reason to refuse a file. */
export function coordinate(text = ''): number | undefined {
  const value = toNumber(text);
  return Math.abs(value) < FARTHEST ? value : undefined;
}

export function pointOf(xText: string | undefined, yText: string | undefined): Point | undefined {
  const [x, y] = [coordinate(xText), coordinate(yText)];
  return x === undefined || y === undefined ? undefined : { x, y };
}

export const degreesOf = (radians: string | undefined) => Math.round(((coordinate(radians) ?? 0) * 180) / Math.PI);
