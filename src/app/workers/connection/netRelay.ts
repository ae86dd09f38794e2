// Copying a large net to a worker holds up the page, and most requests differ from the last in one parameter at most.
// So the parts of a request's net that its worker already has stay behind. Messages arrive in order, so both ends agree.

type Parts = Record<string, unknown>;

export interface Packed {
  request: unknown;
  /** The keys at which the request's net is as the last one was. Absent if the request has no net. */
  unchanged?: string[];
}

const hasNet = (request: unknown): request is { net: Parts } =>
  typeof request === 'object' && request !== null && 'net' in request;

/** One end of a connection, which remembers the last net that passed. */
export class NetRelay {
  private last: Parts = {};

  pack(request: unknown): Packed {
    if (!hasNet(request)) return { request };
    const { last } = this;
    this.last = request.net;
    const unchanged = Object.keys(request.net).filter((key) => request.net[key] === last[key]);
    // The keys stay, and so keep their order.
    const net = { ...request.net, ...Object.fromEntries(unchanged.map((key) => [key, undefined])) };
    return { request: { ...request, net }, unchanged };
  }

  unpack({ request, unchanged }: Packed): unknown {
    if (!unchanged || !hasNet(request)) return request;
    this.last = { ...request.net, ...Object.fromEntries(unchanged.map((key) => [key, this.last[key]])) };
    return { ...request, net: this.last };
  }
}
