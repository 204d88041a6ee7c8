// The class that the Go toolchain's wasm_exec.js defines, for type-checking the scripts here.
declare class Go {
  importObject: WebAssembly.Imports;
  run(instance: WebAssembly.Instance): Promise<void>;
}
