import { onTestFinished } from "vitest";

/** Returns a function that gives the memory size of each WASM instance made from now until the test ends. */
export function watchKernelMemory() {
  const instances = [];
  const { Instance } = WebAssembly;
  WebAssembly.Instance = class extends Instance {
    constructor(...args) {
      super(...args);
      instances.push(this);
    }
  };
  onTestFinished(() => {
    WebAssembly.Instance = Instance;
  });
  return () => instances.map((instance) => instance.exports.memory.buffer.byteLength);
}
