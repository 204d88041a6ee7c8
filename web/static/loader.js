// Starts the wasm module in the page and, on its request, in workers. It runs before
// the body is parsed, so that it can hide a first screen that is not the visitor's.
"use strict";

(() => {
  /** The modules' files, by the modules' names. */
  const files = Object.fromEntries("{{modules}}".split(" ").map((file) => [file.split(".")[0], file]));
  /** @type {Map<string, Promise<WebAssembly.Module>>} */
  const modules = new Map();
  const published = /** @type {HTMLMetaElement | null} */ (document.querySelector("[name=paretoscope-scene]"));
  const embedded = window.top !== window || /[#&]embed=1/.test(location.hash);
  const sandboxed = window.origin === "null" && location.protocol !== "file:";
  const parsed = new Promise((resolve) => document.addEventListener("DOMContentLoaded", resolve));
  let received = 0;

  /**
   * Shows how much of the program and its table has arrived, and then only that work goes on.
   * @param {number} bytes
   */
  function advance(bytes) {
    received += bytes;
    const bar = document.querySelector("#boot progress");
    const expected = Number(document.querySelector("[name=paretoscope-version]")?.getAttribute("data-bytes"));
    if (received < expected) bar?.setAttribute("value", String(received / expected));
    else bar?.removeAttribute("value");
  }

  /**
   * Files are stored gzipped and unpacked here, so that neither the host's
   * compression nor its media types matter. Some hosts mark .gz files so that
   * the browser has unpacked them already.
   * @param {string} url
   * @returns {Promise<Response>} the unpacked content
   */
  async function download(url) {
    const response = await fetch(url);
    if (!response.ok || !response.body) throw new Error(`${url} answered ${response.status}`);
    const counter = new TransformStream({
      transform(chunk, output) {
        advance(chunk.length);
        output.enqueue(chunk);
      },
    });
    const blob = await new Response(response.body.pipeThrough(counter)).blob();
    const [first] = new Uint8Array(await blob.slice(0, 1).arrayBuffer());
    return new Response(first === 0x1f ? blob.stream().pipeThrough(new DecompressionStream("gzip")) : blob);
  }

  /**
   * @param {string} name
   * @returns {Promise<WebAssembly.Module>}
   */
  function load(name) {
    const module = modules.get(name) ?? download(files[name]).then(async (file) => WebAssembly.compile(await file.arrayBuffer()));
    modules.set(name, module);
    module.catch(() => modules.delete(name));
    return module;
  }

  /** A sandboxed frame has no origin, so a worker's script can only be one that it made itself. */
  function workerAddress() {
    const address = new URL("{{worker.js}}", location.href).href;
    if (!sandboxed) return address;
    return URL.createObjectURL(new Blob([`importScripts(${JSON.stringify(address)})`], { type: "text/javascript" }));
  }

  /** @type {(() => void)[]} */
  const tasks = [];
  const turns = new MessageChannel();
  turns.port1.onmessage = () => {
    tasks.shift()?.();
    if (tasks.length > 0) turns.port2.postMessage(0);
  };

  /**
   * Runs tasks in order, and lets the page in between. A worker's own messages would
   * queue up ahead of everything else.
   * @param {() => void} task
   */
  function inTurn(task) {
    if (tasks.push(task) === 1) turns.port2.postMessage(0);
  }

  /**
   * Runs a job in a worker of its own.
   * @param {string} name the module to run
   * @param {object} job
   * @param {(message: object) => void} receive is never called before this returns
   * @returns {Record<"cancel", () => void>} after cancel, nothing more is received
   */
  function work(name, job, receive) {
    /** @type {Worker | undefined} */
    let worker;
    let cancelled = false;
    /** @param {object} message */
    const deliver = (message) => cancelled || receive(message);
    const refused = () =>
      deliver({
        error: sandboxed
          ? "this frame is sandboxed and may not start a background task; open the page in a tab of its own"
          : "the background task did not start; reload the page",
      });
    const missing = () => deliver({ error: "the part of Paretoscope that does this could not be downloaded; go online and try again" });
    /** @param {WebAssembly.Module} module */
    const begin = (module) => {
      if (cancelled) return;
      worker = new Worker(workerAddress());
      worker.onmessage = (event) => inTurn(() => deliver(event.data));
      worker.onerror = refused;
      worker.postMessage({ runtime: new URL("{{wasm_exec.js}}", location.href).href, module, job });
    };
    load(name).then(begin, missing).catch(refused);
    return {
      cancel() {
        cancelled = true;
        worker?.terminate();
      },
    };
  }

  /**
   * @param {unknown} cause
   * @returns {string} what went wrong and what to do, for the visitor
   */
  function explain(cause) {
    if (typeof WebAssembly === "undefined") return "This browser has WebAssembly switched off, or is too old to have it.";
    if (location.protocol === "file:") return "It was opened as a file, and must come from a web server.";
    if (sandboxed && cause instanceof TypeError) {
      return (
        "Its frame is sandboxed, and its host sends no CORS header. The frame needs allow-same-origin, " +
        `or the host Access-Control-Allow-Origin. It works in a tab of its own: ${location.origin}${location.pathname}`
      );
    }
    return `Saved scenes are safe. The cause: ${cause}`;
  }

  /**
   * Says why the page does not run: above the first screen, or in place of a live page.
   * @param {unknown} cause
   */
  function fail(cause) {
    /** @type {(tag: string, properties: object) => HTMLElement} */
    const element = (tag, properties) => Object.assign(document.createElement(tag), properties);
    const message = element("p", { textContent: `Paretoscope could not run. ${explain(cause)}` });
    message.setAttribute("role", "alert");
    const box = element("div", { id: "failure" });
    box.append(message, element("button", { textContent: "Reload", onclick: () => location.reload() }));
    const boot = document.getElementById("boot");
    if (boot) boot.prepend(box);
    else document.body.replaceChildren(box);
  }

  /** Reports whether the page will open on a link or an autosave, by the rules of app/store. */
  function opensElsewhere() {
    if (/^#pareto|=/.test(location.hash)) return true;
    const prefix = `paretoscope:${new URL(".", location.href).pathname}:`;
    /** @param {Storage} storage */
    const holdsScene = (storage) => Object.keys(storage).some((key) => key.startsWith(prefix) && storage[key].includes("\nparetoscope="));
    try {
      const storage = [sessionStorage, localStorage].find(holdsScene);
      return storage !== undefined && storage.getItem(`${prefix}publication`) === (published?.content ?? null);
    } catch {
      return false; // storage is blocked
    }
  }

  /**
   * Leaves a file that is dropped early in the file input, where the live page finds it.
   * @param {DragEvent} event
   */
  function holdFile(event) {
    const input = /** @type {HTMLInputElement | null} */ (document.querySelector("#boot ~ * #file"));
    if (!input) return;
    event.preventDefault();
    if (event.type === "drop" && event.dataTransfer) input.files = event.dataTransfer.files;
  }

  async function start() {
    const scene = published && download(published.content).then((file) => file.blob());
    // The runtime's script is deferred, so it has run once the page is parsed.
    const [module, blob] = await Promise.all([load("app"), scene, parsed]);
    if (published) Object.assign(exported, { published: { blob, name: published.content, table: published.dataset.table } });
    if (typeof Go === "undefined") throw new Error("{{wasm_exec.js}} did not load");
    const go = new Go();
    const running = go.run(await WebAssembly.instantiate(module, go.importObject));
    // Without a service worker the page still works, though only online.
    if (!embedded) install().catch(() => {});
    await running;
    throw new Error("the program stopped, perhaps for lack of memory");
  }

  async function install() {
    await navigator.serviceWorker.register("sw.js", { updateViaCache: "none" });
  }

  const exported = { work, fail };
  Object.assign(globalThis, { paretoscope: exported });
  document.documentElement.classList.add("loading");
  document.documentElement.classList.toggle("elsewhere", opensElsewhere());
  document.addEventListener("dragover", holdFile);
  document.addEventListener("drop", holdFile);
  start().catch((cause) => parsed.then(() => fail(cause)));
})();
