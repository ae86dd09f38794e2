import { quoteName } from '../../net/expressions/syntax.ts';
import type { Amount, Arc, Transition } from '../../net/schema.ts';
import { Draft } from '../import/draft.ts';
import { pointOf, requireCount, requireNumber } from '../import/numbers.ts';
import { type Located, refuse, refuseColour } from '../import/refuse.ts';
import { Translator } from '../import/translator.ts';
import { EXPONENTIAL, FIRST_PARAMETER, GENERAL, IN_DEFINITIONS, LEGACY_UNIT, ROTATIONS } from './legacy.ts';
import { noteUnboundTemplate, readDensity } from './timing.ts';

const UNBOUND = -7134;

interface Row extends Located {
  fields: string[];
}

/** GreatSPN's older format: a .net file of one record a line, with formulas and measures in a .def file. */
export function readLegacy(text: string, definitions: string | undefined): Draft {
  return new LegacyReader(text, definitions).read();
}

class LegacyReader {
  private readonly draft = new Draft('GreatSPN .net');
  private readonly translator = new Translator(this.draft, { truncates: true });
  private readonly rows: Row[];
  private at = 0;
  /** The .def file's entries, by the word after their bar. */
  private readonly entries = new Map<string, string>();
  private markingParameters: string[] = [];
  private rateParameters: string[] = [];
  private placeIds: string[] = [];
  private priorities: number[] = [];

  constructor(
    text: string,
    private readonly definitions: string | undefined,
  ) {
    const lines = text.split(/\r\n?|\n/).map((line, index) => ({ line: index + 1, fields: line.trim().split(/\s+/) }));
    this.rows = lines.filter(({ fields }) => fields[0]);
    for (const entry of `\n${definitions ?? ''}`.split(/[\r\n]\|(?!\|)/)) {
      const [key] = entry.split(/\s/, 1);
      if (key) this.entries.set(key, entry.slice(key.length).trim());
    }
  }

  read(): Draft {
    const { draft, translator } = this;
    draft.scale = LEGACY_UNIT;
    this.next('the header');
    while (this.next('the header').fields[0] !== '|');
    const header = this.next('the counts', 6);
    const repeat = <Item>(field: number, read: (index: number) => Item): Item[] => {
      const items: Item[] = [];
      for (let left = requireCount(header.fields[field], 'a count', header); left > 0; left--)
        items.push(read(items.length));
      return items;
    };
    this.markingParameters = repeat(1, () => this.parameter(true));
    this.placeIds = repeat(2, () => this.place());
    this.rateParameters = repeat(3, () => this.parameter(false));
    this.priorities = repeat(5, () => {
      const row = this.next('a priority group', 4);
      return requireNumber(row.fields[3], 'a priority', row);
    });
    repeat(4, (index) => this.transition(index + 1));
    const surplus = this.rows[this.at];
    if (surplus?.fields.length > 2) refuse(surplus, `there are more records than line ${header.line} counts`);
    for (const [name, entry] of this.entries) {
      if (!/^\d+$/.test(name)) translator.measure(name, entry.slice(entry.indexOf(':') + 1));
    }
    if (this.definitions === undefined)
      draft.report.note('No .def file came with it, so any measures there were not read');
    return draft;
  }

  private next(what: string, fields = 1): Row {
    const row =
      this.rows[this.at++] ?? refuse(this.rows[this.rows.length - 1], `the file ends too early, before ${what}`);
    if (row.fields.length < fields) refuse(row, `${what} needs ${fields} fields, but has ${row.fields.length}`);
    return row;
  }

  private parameter(isWhole: boolean): string {
    const row = this.next('a parameter', 4);
    const [name, text] = row.fields;
    const isUnbound = requireNumber(text, `the value of ${name}`, row) === UNBOUND;
    if (isUnbound) noteUnboundTemplate(this.draft, name);
    this.translator.define(name, isUnbound ? '1' : text, row, isWhole);
    return name;
  }

  /** A name's tags, after a bar, serve only to compose nets. */
  private identity(row: Row) {
    const [id] = row.fields;
    if (id.includes('|')) this.draft.report.note('Composition tags were left out of names');
    return { id, label: id.split('|')[0] || id, at: row };
  }

  /** A negative value is the number of a parameter. */
  private valueOrParameter(value: number, parameters: string[], row: Row): Amount {
    return value >= 0
      ? value
      : quoteName(parameters[-value - 1] ?? refuse(row, `there is no parameter number ${-value}`));
  }

  private place(): string {
    const row = this.next('a place', 6);
    const [id, marking, x, y] = row.fields;
    if (inscription(row, 6)) refuseColour(row, `${id} has colours`);
    const tokens = this.valueOrParameter(
      requireNumber(marking, `the marking of ${id}`, row),
      this.markingParameters,
      row,
    );
    this.draft.addPlace(this.identity(row), { tokens, ...pointOf(x, y) });
    return id;
  }

  private transition(number: number): void {
    const row = this.next('a transition', 12);
    const [id, , , , inputs, orientation, x, y] = row.fields;
    const drawing = { ...pointOf(x, y), rotation: ROTATIONS[Number(orientation)] };
    const transition = this.draft.addTransition(this.identity(row), drawing);
    transition.guard = this.translator.guard(inscription(row, 12)?.replace(/^\[(.*)\]$/, '$1'), id, row);
    this.timing(transition, row, number);
    for (const side of ['input', 'output', 'inhibitor'] as const) {
      const counter = side === 'input' ? { ...row, fields: [inputs] } : this.next(`the ${side} arcs of ${id}`);
      const count = requireCount(counter.fields[0], `the number of ${side} arcs of ${id}`, counter);
      for (let left = count; left > 0; left--) this.arc(id, side);
    }
  }

  private timing(transition: Transition, row: Row, number: number): void {
    const { name } = transition;
    const [rate, servers, kind] = ['rate', 'server count', 'kind'].map((what, index) =>
      requireNumber(row.fields[index + 1], `the ${what} of ${name}`, row),
    );
    const missing = this.definitions === undefined ? 'the .def file; open that too' : 'the .def file, which lacks it';
    const formula =
      rate === IN_DEFINITIONS
        ? this.entries.get(String(number)) || refuse(row, `the timing of ${name} is in ${missing}`)
        : '';
    if (formula && kind === GENERAL) {
      readDensity(formula, transition, this.draft, this.translator, row);
      return;
    }
    const amount = formula
      ? this.translator.amount(formula, `the rate of ${name} in the .def file`, row)
      : this.valueOrParameter(rate, this.rateParameters, row);
    if (kind === GENERAL) transition.delay = { type: 'deterministic', value: amount };
    else if (kind === EXPONENTIAL) {
      if (servers < 0)
        refuse(row, `${name} has a table of load-dependent rates, which Semiflow does not read`, 'unsupported');
      transition.delay = { type: 'exponential', rate: amount };
      transition.servers = formula ? 1 : servers || 'infinite';
    } else {
      const priority = this.priorities[kind - 1] ?? refuse(row, `${name} is in group ${kind}, which does not exist`);
      Object.assign(transition, { delay: { type: 'immediate' }, weight: amount, priority });
    }
  }

  private arc(id: string, side: 'input' | 'output' | 'inhibitor'): void {
    const row = this.next(`an arc of ${id}`, 3);
    const [weight, number, bends] = row.fields;
    const place =
      this.placeIds[Number(number) - 1] ??
      refuse(row, `an arc of ${id} leads nowhere: there is no place number ${number}`);
    // A minus only says that the arc is drawn broken.
    const count = requireCount(weight.replace(/^-/, ''), `the multiplicity of an arc of ${id}`, row);
    const parameter = this.markingParameters[count - FIRST_PARAMETER];
    const formula = inscription(row, 3);
    const written = parameter === undefined ? count : quoteName(parameter);
    const multiplicity = formula ? this.translator.amount(formula, `an arc of ${id}`, row, true) : written;
    const points: Arc['points'] = [];
    for (let left = requireCount(bends, 'the number of bends', row); left > 0; left--) {
      const [x, y] = this.next(`a bend of an arc of ${id}`, 2).fields;
      const point = pointOf(x, y);
      if (point) points.push(point);
    }
    // Bends run from the transition to the place.
    if (side === 'output') this.draft.addArc({ ...this.draft.ends(id, place, row), multiplicity, points });
    else {
      const ends = this.draft.ends(place, id, row, side === 'input' ? 'normal' : side);
      this.draft.addArc({ ...ends, multiplicity, points: points.reverse() });
    }
  }
}

/** What follows a record's list of layers, which ends in 0, and the two coordinates of that text. */
function inscription({ fields }: Row, firstLayer: number): string | undefined {
  const end = fields.indexOf('0', firstLayer);
  return (end >= 0 && fields.slice(end + 3).join(' ')) || undefined;
}
