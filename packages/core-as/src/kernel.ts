// Node and browsers both have these; declaring them here keeps either platform's types out of the package.
declare function atob(base64: string): string;
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: unknown };
};

export interface KernelMemory {
  readonly buffer: ArrayBuffer;
  grow(pages: number): number;
}

const NO_ADDRESS_SPACE =
  "WebAssembly cannot reserve its memory. Under `ulimit -v`, raise the limit, or start Node 20.15 or later with " +
  "--disable-wasm-trap-handler.";

/** Returns a maker of instances of an inlined kernel, which is compiled when the first one is asked for. */
export function kernelFactory<Exports>(base64: string): (imports?: object) => Exports & { memory: KernelMemory } {
  let module: object | undefined;
  return (imports = {}) => {
    module ??= new WebAssembly.Module(decode(base64));
    try {
      return new WebAssembly.Instance(module, imports).exports as Exports & { memory: KernelMemory };
    } catch (error) {
      throw error instanceof RangeError ? new RangeError(NO_ADDRESS_SPACE, { cause: error }) : error;
    }
  };
}

function decode(base64: string): Uint8Array {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}
