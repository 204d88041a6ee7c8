// Starts the wasm module in the page and, on its request, in workers.
"use strict";

(() => {
  /** The modules' files, by the modules' names. */
  const files = Object.fromEntries("{{modules}}".split(" ").map((file) => [file.split(".")[0], file]));
  /** @type {Map<string, Promise<WebAssembly.Module>>} */
  const modules = new Map();

  /**
   * Modules are stored gzipped and unpacked here, so that neither the host's
   * compression nor its media types matter. Some hosts mark .gz files so that
   * the browser has unpacked them already.
   * @param {string} url
   * @returns {Promise<WebAssembly.Module>}
   */
  async function compile(url) {
    const response = await fetch(url);
    if (!response.ok) throw new Error(`${url} answered ${response.status}`);
    const blob = await response.blob();
    const [first] = new Uint8Array(await blob.slice(0, 1).arrayBuffer());
    const bytes = first === 0x1f ? blob.stream().pipeThrough(new DecompressionStream("gzip")) : blob;
    return WebAssembly.compile(await new Response(bytes).arrayBuffer());
  }

  /**
   * @param {string} name
   * @returns {Promise<WebAssembly.Module>}
   */
  function load(name) {
    const module = modules.get(name) ?? compile(files[name]);
    modules.set(name, module);
    module.catch(() => modules.delete(name));
    return module;
  }

  /**
   * Runs a job in a worker of its own.
   * @param {string} name the module to run
   * @param {object} job
   * @param {(message: object) => void} receive
   * @returns {Record<"cancel", () => void>} after cancel, nothing more is received
   */
  function work(name, job, receive) {
    const worker = new Worker("{{worker.js}}");
    let cancelled = false;
    /** @param {object} message */
    const deliver = (message) => cancelled || receive(message);
    worker.onmessage = (event) => deliver(event.data);
    worker.onerror = () => deliver({ error: "the background task did not start; reload the page" });
    load(name)
      .then((module) => worker.postMessage({ module, job }))
      .catch(() => deliver({ error: "the part of Paretoscope that does this could not be downloaded; go online and try again" }));
    return {
      cancel() {
        cancelled = true;
        worker.terminate();
      },
    };
  }

  /**
   * Replaces the page with a message.
   * @param {unknown} cause
   */
  function fail(cause) {
    /** @type {(tag: string, textContent: string) => HTMLElement} */
    const element = (tag, textContent) => Object.assign(document.createElement(tag), { textContent });
    const reload = element("button", "Reload");
    reload.onclick = () => location.reload();
    const main = Object.assign(element("main", ""), { id: "splash" });
    const message = element("p", `It needs WebAssembly and a current browser, and must come from a web server. Saved scenes are safe. The cause: ${cause}`);
    message.setAttribute("role", "alert");
    main.append(element("h1", "Paretoscope could not run"), message, reload);
    document.body.replaceChildren(main);
  }

  async function start() {
    const go = new Go();
    const instance = await WebAssembly.instantiate(await load("app"), go.importObject);
    const running = go.run(instance);
    // Without a service worker the page still works, though only online.
    Promise.resolve()
      .then(() => navigator.serviceWorker.register("sw.js", { updateViaCache: "none" }))
      .catch(() => {});
    await running;
    throw new Error("the program stopped, perhaps for lack of memory");
  }

  Object.assign(globalThis, { paretoscope: { work, fail } });
  start().catch(fail);
})();
