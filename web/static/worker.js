// Runs one job in the module that the page sends. Go finds it in self.job.
"use strict";

/** @param {MessageEvent<{runtime: string, module: WebAssembly.Module, job: object}>} event */
self.onmessage = async ({ data: { runtime, module, job } }) => {
  // The page ends this worker at the job's last message, so it gets this one only if that never came.
  let error = "the browser ran out of memory";
  try {
    importScripts(runtime);
    Object.assign(self, { job });
    const go = new Go();
    await go.run(await WebAssembly.instantiate(module, go.importObject));
  } catch (cause) {
    error = String(cause);
  }
  postMessage({ error });
};
