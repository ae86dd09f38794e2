import type { Amount, Place } from '../../net/schema.ts';
import { Draft } from '../import/draft.ts';
import { splitOutsideBrackets } from '../import/foreignParser.ts';
import { coordinate, plainNumber, requireCount } from '../import/numbers.ts';
import { excerpt, refuse, refuseColour } from '../import/refuse.ts';
import { Translator } from '../import/translator.ts';
import { type Element, pointsOf } from '../import/xml.ts';
import { centreFromCorner, type Flavour, standardFlavour } from './flavour.ts';
import { label, type Markup } from './markup.ts';

/** PIPE's places are 30 pixels wide. */
const SCALE = 4 / 3;

/** PIPE 2.5 to 5, and Storm, which borrows its labels. */
export function pipeFlavour({ net }: Markup): Flavour {
  const draft = new Draft('PIPE');
  const translator = new Translator(draft);
  // PIPE 5 leaves out the net's type, draws narrow transitions and has another default priority.
  const isFifth = net.get('type') === undefined;
  const hasClasses = net.child('token') ?? net.child('tokenclass');
  const colours = new Set<string>();
  draft.scale = SCALE;
  for (const note of net.all('labels')) {
    const text = label(note, 'text');
    if (text && note.point) draft.net.notes.push({ text, ...note.point });
  }

  /** An expression names places by id in PIPE 5, and by name, whatever its case and spaces, in PIPE 4. */
  const loose = (name: string) => name.replace(/\s/g, '').toLowerCase();
  let labels: Map<string, Place> | undefined;
  const expression = (text: string) =>
    text.replaceAll('@', ',').replace(/(#|cap)\(([^(),]*)(?:,[^()]*)?\)/g, (_, kind: string, id: string) => {
      labels ??= new Map([...draft.placesByLabel].map(([name, place]) => [loose(name), place]));
      const place = draft.places.get(id.trim()) ?? labels.get(loose(id));
      return place && kind === 'cap' ? `(${place.capacity ?? 0})` : `#"${place?.name ?? id}"`;
    });

  const definitions = new Map(net.all('definition').map((each) => [each.get('id') ?? each.require('name'), each]));
  const defined = (node: Element, id: string | undefined) => {
    if (id === undefined) return undefined;
    const definition = definitions.get(id) ?? refuse(node, `no definition is named ${excerpt(id)}`);
    const source = definition.require('expression');
    const isParameter = plainNumber(source, id, definition) !== undefined;
    return translator.amount(isParameter ? `"${id}"` : expression(source), `the definition ${id}`, definition);
  };
  for (const [id, definition] of definitions) {
    const source = definition.require('expression');
    if (plainNumber(source, id, definition) !== undefined) translator.define(id, source, definition);
  }
  const linked = (node: Element, key: string) =>
    node
      .all('toolspecific')
      .find((data) => data.get(key))
      ?.get(key);

  return {
    ...standardFlavour(draft),
    centre: (node) => centreFromCorner(node, { x: isFifth && node.name === 'transition' ? 5 : 15, y: 15 }),
    bends: (arc) => pointsOf(arc.all('arcpath').slice(1, -1)),

    /** `3`, or pairs of a token class and its count. */
    count(text, what, at) {
      if (/^[-+\d.,]+$/.test(text)) return requireCount(text, what, at);
      const parts = splitOutsideBrackets(text, ',') ?? [];
      if (parts.length % 2) return translator.amount(expression(text), what, at);
      let count: Amount = 0;
      for (let index = 0; index < parts.length; index += 2) {
        const source = parts[index + 1] || '0';
        if (source === '0') continue;
        if (colours.add(parts[index]).size > 1)
          refuseColour(at, `it uses the token classes ${[...colours].join(' and ')}`);
        count = /^[-+\d.]+$/.test(source)
          ? requireCount(source, what, at)
          : translator.amount(expression(source), what, at);
      }
      return count;
    },

    place(node, place) {
      place.tokens = defined(node, linked(node, 'markingDefinition')) ?? place.tokens;
    },

    transition(node, transition) {
      const field = (key: string, otherwise: string) =>
        translator.amount(expression(label(node, key) ?? otherwise), `the ${key} of ${transition.name}`, node);
      const isSet = (key: string) => {
        const text = label(node, key) ?? 'false';
        if (!/^(true|false)$/i.test(text))
          refuse(node, `${key} of ${transition.name} must be true or false, but is ${excerpt(text)}`);
        return /^t/i.test(text);
      };
      const parameter = label(node, 'parameter') ?? '';
      const rate =
        defined(node, linked(node, 'rateDefinition') ?? (definitions.has(parameter) ? parameter : undefined)) ??
        field('rate', '1');
      transition.rotation = coordinate(label(node, 'orientation'));
      if (isSet('timed')) {
        transition.delay = { type: 'exponential', rate };
        transition.servers = isSet('infiniteServer') ? 'infinite' : 1;
      } else {
        const priority = field('priority', isFifth ? '0' : '1');
        Object.assign(transition, { delay: { type: 'immediate' }, weight: rate, priority });
      }
    },

    /** Since PIPE has had token classes, one token inhibits, whatever the inscription. */
    arc(element, arc) {
      if (arc.type !== 'inhibitor' || arc.multiplicity === 1) return;
      const isClassed = hasClasses || label(element, 'inscription')?.includes(',');
      // Storm spells it "inhibition", and heeds the weight.
      const ignoresWeight = isClassed && label(element, 'type') === 'inhibitor';
      if (ignoresWeight && arc.multiplicity !== 0) {
        draft.report.note('As in PIPE, one token inhibits, whatever the inscription', `${arc.from} → ${arc.to}`);
      }
      if (ignoresWeight || arc.multiplicity === 0) arc.multiplicity = 1;
    },
  };
}
