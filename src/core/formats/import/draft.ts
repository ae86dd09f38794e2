import { restoreNet } from '../../net/restore.ts';
import { type Arc, arcKey, emptyNet, type Net, type Place, type Transition } from '../../net/schema.ts';
import { Report } from '../report.ts';
import { UniqueNames } from '../uniqueNames.ts';
import { adaptDrawing } from './drawing.ts';
import { excerpt, type Located, refuse } from './refuse.ts';

/** How a file knows a node. */
interface Identity {
  id: string;
  label?: string;
  at: Located;
  /** Which of the file's pages it is drawn on. */
  sheet?: number;
}

/** A net as it is read from another tool's file, with the report of that reading. */
export class Draft {
  readonly net = emptyNet();
  readonly report = new Report();
  /** What brings the tool's places to the size of ours; undefined for a drawing that is ours already. */
  scale: number | undefined = 1;
  readonly places = new Map<string, Place>();
  readonly transitions = new Map<string, Transition>();
  /** By the name that the file gives them, which is what most expressions use. */
  readonly placesByLabel = new Map<string, Place>();
  private readonly arcs = new Map<string, Arc>();
  private readonly sheets = new Map<string, number>();
  private readonly nodeNames = new UniqueNames();
  private readonly measureNames = new UniqueNames();

  /** `format` is the dialect's name, for people. */
  constructor(readonly format: string) {}

  addPlace(identity: Identity, fields: Partial<Place> = {}): Place {
    const place = { tokens: 0, ...fields, name: this.admit(identity) };
    for (const label of [identity.label ?? identity.id, place.name]) {
      if (!this.placesByLabel.has(label)) this.placesByLabel.set(label, place);
    }
    this.places.set(identity.id, place);
    this.net.places.push(place);
    return place;
  }

  /** It is exponential with rate 1 until it is given a delay. */
  addTransition(identity: Identity, fields: Partial<Transition> = {}): Transition {
    const defaults = { delay: { type: 'exponential', rate: 1 }, servers: 1, weight: 1, priority: 1 } as const;
    const transition: Transition = { ...defaults, memory: 'enabling', ...fields, name: this.admit(identity) };
    this.transitions.set(identity.id, transition);
    this.net.transitions.push(transition);
    return transition;
  }

  private admit({ id, label = id, at, sheet }: Identity): string {
    if (this.places.has(id) || this.transitions.has(id)) refuse(at, `a second node has the id ${excerpt(id)}`);
    const name = this.nodeNames.take(label);
    if (name !== label) this.report.note('Names must differ here, so repeated ones were numbered', name);
    if (sheet) this.sheets.set(name, sheet);
    return name;
  }

  /** The names of an arc's ends, from their ids. */
  ends(source: string, target: string, at: Located, type: Arc['type'] = 'normal'): Pick<Arc, 'from' | 'to' | 'type'> {
    const title = `the arc from ${excerpt(source)} to ${excerpt(target)}`;
    const [from, to] = [source, target].map(
      (id) =>
        this.places.get(id) ??
        this.transitions.get(id) ??
        refuse(at, `${title} leads nowhere: no place or transition has the id ${excerpt(id)}`),
    );
    const leavesPlace = this.places.has(source);
    if (leavesPlace === this.places.has(target))
      refuse(at, `${title} joins two ${leavesPlace ? 'places' : 'transitions'}`);
    if (type === 'inhibitor' && !leavesPlace) refuse(at, `${title} is an inhibitor, but does not start at a place`);
    return { from: from.name, to: to.name, type };
  }

  addArc(fields: Pick<Arc, 'from' | 'to'> & Partial<Arc>): void {
    const arc: Arc = { multiplicity: 1, type: 'normal', points: [], ...fields };
    const twin = this.arcs.get(arcKey(arc));
    if (
      twin &&
      arc.type === 'normal' &&
      typeof twin.multiplicity === 'number' &&
      typeof arc.multiplicity === 'number'
    ) {
      twin.multiplicity += arc.multiplicity;
      this.report.note('Parallel arcs were added up', `${arc.from} → ${arc.to}`);
      return;
    }
    if (!twin) this.arcs.set(arcKey(arc), arc);
    this.net.arcs.push(arc);
  }

  /** The ordinary arc between two names, which is added with multiplicity 0 where there is none. */
  flow(from: string, to: string, points: Arc['points'] = []): Arc {
    const key = arcKey({ from, to, type: 'normal' });
    if (!this.arcs.has(key)) this.addArc({ from, to, multiplicity: 0, points });
    return this.arcs.get(key) as Arc;
  }

  addMeasure(name: string, expression: string): void {
    this.net.measures.push({ name: this.measureNames.take(name), expression });
  }

  /** For a delay that nothing here comes near: no numbers are better than wrong ones. */
  dropTiming(kind: string, { name }: Transition): void {
    this.net.untimed = true;
    this.report.lose(
      `The net opens untimed, because Semiflow has nothing like the delay ${kind}; set another for`,
      name,
    );
  }

  finish(): { net: Net; losses: string[]; notes: string[] } {
    const { net, report, scale } = this;
    if (scale !== undefined) {
      net.arcs = net.arcs.filter(({ multiplicity, type }) => multiplicity !== 0 || type === 'inhibitor');
      adaptDrawing(net, scale, this.sheets);
      this.settleTiming();
      if (net.places.length && net.places.every(({ tokens }) => tokens === 0)) report.note('No place holds a token');
      // The report is read once, and the net may be handed on.
      if (report.losses.length) net.description = [`Imported from ${this.format}.`, ...report.losses].join('\n');
    }
    const restored = restoreNet(net);
    return { net: restored.net, losses: report.losses, notes: [...report.notes, ...restored.notices] };
  }

  private settleTiming(): void {
    const { net, report } = this;
    const ranked = net.transitions.filter(({ delay }) => delay.type === 'immediate' || delay.type === 'deterministic');
    if (new Set(ranked.map(({ priority }) => priority)).size === 1) for (const each of ranked) each.priority = 1;
    if (net.untimed || !ranked.length || net.transitions.some(({ delay }) => delay.type !== 'immediate')) return;
    net.untimed = true;
    report.note('Every transition is immediate, so the net opens untimed');
    if (ranked.some(({ priority }) => priority !== 1)) {
      report.lose('An untimed net ignores priorities. They are kept, and count again once Untimed is switched off');
    }
  }
}
