import kernel from './sweep.wat';

/** An instance of the kernel, with its memory. */
interface Machine {
  buffer: ArrayBuffer;
  exports: { pushFlows(...addresses: number[]): void; addDifference(...addresses: number[]): void };
}

/** The language's own library does not describe it. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Memory: new (pages: { initial: number }) => Pick<Machine, 'buffer'>;
  Instance: new (module: object, imports: object) => Pick<Machine, 'exports'>;
};

const PAGE = 2 ** 16;
const MOST_KEPT_BYTES = 64e6;

let compiled: object | undefined;
let idle: Machine | undefined;

/** Its memory may hold what an earlier user left there. */
export function machineWith(bytes: number): Machine {
  const machine = idle;
  idle = undefined;
  if (machine && machine.buffer.byteLength >= bytes) return machine;
  const memory = new WebAssembly.Memory({ initial: Math.ceil(bytes / PAGE) });
  compiled ??= new WebAssembly.Module(kernel);
  return { buffer: memory.buffer, exports: new WebAssembly.Instance(compiled, { solver: { memory } }).exports };
}

/** Offers a machine to the next solve: mapping fresh memory would be a third of a slider's step. */
export function keep(machine: Machine): void {
  if (machine.buffer.byteLength <= MOST_KEPT_BYTES) idle = machine;
}
