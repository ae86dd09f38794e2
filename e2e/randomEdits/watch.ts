// Runs in the page. At each frame that changes the page it notes every number that is shown as current, with the file that Save gives then.
export interface Sighting {
  /** The text of the net's file. */
  file: string;
  /** The number of the last step that had begun. */
  step: number;
  where: 'Results' | 'canvas' | 'Methods' | 'States' | 'Structure' | 'Sweep' | 'Over time' | 'Sensitivity' | 'Goal';
  /** The kind of the numbers, in the page's words. */
  kind?: string;
  rows: string[][];
}

declare global {
  var watched: { sightings: Sighting[]; staleFrames: number; failures: string[]; file(begunStep?: number): string };
}

export function watch(): void {
  const all = (selector: string, within: ParentNode = document) => [...within.querySelectorAll<HTMLElement>(selector)];
  const text = (selector: string, within: ParentNode = document) => within.querySelector(selector)?.textContent ?? '';
  const number = (within: Element) => within.querySelector('data')?.value ?? '';

  /** Replaces some of the browser's functions while `act` runs, and returns the first text that they were given. */
  function intercept(act: () => void): string {
    let caught: string | undefined;
    const take = (given: unknown) => {
      caught ??= String(given);
    };
    const stand: [object, string, unknown][] = [
      [window, 'Blob', new Proxy(Blob, { construct: (Real, [parts]) => new Real([String(take(parts))]) })],
      [URL, 'createObjectURL', () => ''],
      [HTMLAnchorElement.prototype, 'click', () => {}],
      [navigator.clipboard, 'writeText', (given: string) => new Promise(() => take(given))],
    ];
    const real = stand.map(([owner, key]) => Reflect.get(owner, key));
    for (const [owner, key, standIn] of stand) Reflect.set(owner, key, standIn);
    act();
    for (const [at, [owner, key]] of stand.entries()) Reflect.set(owner, key, real[at]);
    return caught ?? '';
  }

  const mod = /Mac/.test(navigator.platform) ? { metaKey: true } : { ctrlKey: true };
  let step = 0;
  function file(begunStep = step): string {
    step = begunStep;
    return intercept(() => dispatchEvent(new KeyboardEvent('keydown', { key: 's', ...mod })));
  }

  function study(): string[][] {
    const shown = '.study-tab:not([data-behind]) [data-freshness=current]';
    const [copy] = all(`${shown} [aria-label="Copy the chart's numbers"]:enabled`);
    const table = copy && intercept(() => copy.click());
    return table ? table.split('\n').map((line) => line.split('\t')) : [];
  }

  function look(): Omit<Sighting, 'file' | 'step'>[] {
    const results = all('.results[data-freshness=current] :is(.measure, .node-row)').map((row) => [
      row.closest('.node-table-place') ? 'places' : row.matches('.measure') ? 'measures' : 'transitions',
      row.dataset.name ?? '',
      number(row),
    ]);
    const labels = all('.canvas-surface[data-freshness=current]:not([data-painted]) [data-node]').map((node) => [
      node.dataset.node ?? '',
      text('.figure-result', node).trim(),
    ]);
    const [kind, name] =
      document.querySelector<HTMLSelectElement>('[aria-label="Compare on"]')?.value.split(/ (.*)/) ?? [];
    const methods = (of: string) =>
      all(`.method.is-${of}[aria-busy=false]`).map((row) => [
        `${kind}s`,
        name,
        number(row.children[0]),
        row.dataset.method ?? '',
      ]);
    const states = all('.state-table:not([data-stale]) tr')
      .slice(0, 4)
      .map((row) => all('th, td', row).map((cell) => number(cell) || (cell.textContent ?? '')));
    const laws = all('[aria-label="P-semiflows"][aria-busy=false] .structure-row').map((row) => [
      row.textContent ?? '',
    ]);
    return [
      { where: 'Results', kind: text('.results-standing .badge'), rows: results.filter((row) => row[2]) },
      { where: 'canvas', rows: labels.filter((row) => row[1]) },
      { where: 'Methods', rows: [...methods('exact'), ...methods('bounds')].filter((row) => row[2]) },
      { where: 'States', rows: states[0]?.[1] === 'Probability' ? states : [] },
      { where: 'Structure', rows: laws },
      {
        where: text('.dock [role=tab][aria-selected=true]') as Sighting['where'],
        kind: text('.study-footer'),
        rows: study(),
      },
    ];
  }

  const known = new Set<string>();
  globalThis.watched = { sightings: [], staleFrames: 0, failures: [], file };
  let isDue = false;
  function frame(): void {
    isDue = false;
    const now = file();
    for (const seen of look().filter(({ rows }) => rows.length)) {
      const key = now + JSON.stringify(seen);
      if (!known.has(key)) watched.sightings.push({ ...seen, file: now, step });
      known.add(key);
    }
    if (document.querySelector('.canvas-surface[data-freshness=stale]')) watched.staleFrames++;
    for (const { textContent } of all('.callout-error, .toast')) {
      const isFailure = /could not be shown|did not work|stopped/.test(textContent);
      if (isFailure && !watched.failures.includes(textContent)) watched.failures.push(textContent);
    }
  }
  new MutationObserver(() => {
    if (!isDue) requestAnimationFrame(frame);
    isDue = true;
  }).observe(document.body, { subtree: true, childList: true, characterData: true, attributes: true });
}
