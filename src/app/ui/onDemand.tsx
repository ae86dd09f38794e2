import { type ComponentType, lazy } from 'react';

const failed = new Set<() => void>();

/** A component whose code is fetched when it is first shown. Unlike React's `lazy`, it can be fetched again. */
export function onDemand<Props extends object>(load: () => Promise<ComponentType<Props>>): ComponentType<Props> {
  let Part: ComponentType<Props>;
  const refuse = (cause: unknown): never => {
    failed.add(renew);
    throw new Error('Its code could not be loaded. The connection may be down, or the site may have changed.', {
      cause,
    });
  };
  function renew(): void {
    Part = lazy(async () => ({ default: await load().catch(refuse) }));
  }
  renew();
  return (props) => <Part {...props} />;
}

/** Only once the failure is on show: React would otherwise fetch for ever. */
export function forgetFailedLoads(): void {
  for (const renew of failed) renew();
  failed.clear();
}
