// Starts the wasm module in the page and, on its request, in workers. It runs before
// the body is parsed, so that it can hide a first screen that is not the visitor's.
"use strict";

(() => {
  /** The modules' files, by the modules' names. */
  const files = Object.fromEntries("{{modules}}".split(" ").map((file) => [file.split(".")[0], file]));
  /** The Brotli copy of the page's module, if the site has one, and how many bytes smaller it is. */
  const brotli = { file: "{{brotli}}", saved: Number("{{saved}}"), inUse: false };
  /** @type {Map<string, Promise<WebAssembly.Module>>} */
  const modules = new Map();
  const published = /** @type {HTMLMetaElement | null} */ (document.querySelector("[name=paretoscope-scene]"));
  const embed = /[#&]embed=1/.test(location.hash);
  const sandboxed = window.origin === "null" && location.protocol !== "file:";
  const parsed = new Promise((resolve) => document.addEventListener("DOMContentLoaded", resolve));
  /** @type {Map<string, number>} */
  const received = new Map();

  /** Shows how much of the program and its table has arrived, and then only that work goes on. */
  function showProgress() {
    const bar = document.querySelector("#boot progress");
    const gzipped = Number(document.querySelector("[name=paretoscope-version]")?.getAttribute("data-bytes"));
    const share = [...received.values()].reduce((sum, bytes) => sum + bytes) / (gzipped - (brotli.inUse ? brotli.saved : 0));
    if (share < 1) bar?.setAttribute("value", String(share));
    else bar?.removeAttribute("value");
  }

  /**
   * @param {string} file
   * @param {RequestCache} cache
   * @returns {Promise<Blob>} the file as the host sent it
   */
  async function receiveFile(file, cache) {
    const response = await fetch(file, { cache });
    if (!response.ok || !response.body) throw new Error(`${file} answered ${response.status}`);
    let bytes = 0;
    const counter = new TransformStream({
      transform(chunk, output) {
        bytes += chunk.length;
        received.set(file, bytes);
        showProgress();
        output.enqueue(chunk);
      },
    });
    return new Response(response.body.pipeThrough(counter)).blob();
  }

  /** @type {(blob: Blob, text: string) => Promise<boolean>} */
  const startsWith = async (blob, text) => (await blob.slice(0, text.length).text()) === text;

  /**
   * Files are stored gzipped and unpacked here, so that neither the host's
   * compression nor its media types matter. Some hosts mark .gz files so that
   * the browser has unpacked them already.
   * @template T
   * @param {string} file
   * @param {(content: Response) => Promise<T>} read fails if the content is not of the file's kind
   * @returns {Promise<T>}
   */
  async function download(file, read) {
    /** @param {Blob} sent */
    const unpack = async (sent) =>
      read(new Response((await startsWith(sent, "\x1f")) ? sent.stream().pipeThrough(new DecompressionStream("gzip")) : sent));
    return unpack(await receiveFile(file, "default")).catch(async () =>
      // The browser's cache may hold a page that the host once sent in the file's place.
      unpack(await receiveFile(file, "reload")).catch((cause) => {
        throw new Error(`${file} is damaged, or the host sent another page in its place, such as a login (${cause})`);
      }),
    );
  }

  /** @param {Response} content */
  const readModule = async (content) => WebAssembly.compile(await content.arrayBuffer());

  /** @param {Response} content */
  async function readScene(content) {
    const blob = await content.blob();
    if (!(await startsWith(blob, "paretoscope="))) throw new Error("it is no scene");
    return blob;
  }

  /** Compiles the page's module from its Brotli copy. After any failure, it takes the gzipped one. */
  async function loadBrotli() {
    try {
      const unpacker = new DecompressionStream(/** @type {CompressionFormat} */ ("brotli")); // throws in Chromium
      brotli.inUse = true;
      const sent = await receiveFile(brotli.file, "default");
      return await readModule(new Response((await startsWith(sent, "\0asm")) ? sent : sent.stream().pipeThrough(unpacker)));
    } catch {
      brotli.inUse = false;
      received.delete(brotli.file);
      return download(files.app, readModule);
    }
  }

  /**
   * @param {string} name
   * @returns {Promise<WebAssembly.Module>}
   */
  function load(name) {
    const module = modules.get(name) ?? (name === "app" && brotli.file ? loadBrotli() : download(files[name], readModule));
    modules.set(name, module);
    module.catch(() => modules.delete(name));
    return module;
  }

  /** @param {Response} content */
  async function readChapters(content) {
    const text = await content.text();
    if (!text.startsWith("chapter\t")) throw new Error("it is not the course");
    return text;
  }

  /** @type {Promise<string> | undefined} */
  let course;

  /** Downloads the course's text once, and again only after a failure. */
  function chapters() {
    course ??= download("{{chapters.gz}}", readChapters);
    course.catch(() => (course = undefined));
    return course;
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
   * Chromium can lose the request for a worker's script while a new service worker takes over.
   * That worker never runs and never fails. So each that is still silent then starts again.
   * @type {Set<() => void>}
   */
  const restarts = new Set();
  try {
    navigator.serviceWorker.addEventListener("controllerchange", () => restarts.forEach((restart) => restart()));
  } catch {
    // This page can have no service worker.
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
    const missing = () => deliver({ error: "the part of Paretoscope that does this could not be downloaded; go online, or log in if the site asks for it, and try again" });
    const launch = () => void load(name).then(begin, missing).catch(refused);
    /** @param {WebAssembly.Module} module */
    const begin = (module) => {
      if (cancelled) return;
      worker?.terminate();
      worker = new Worker(workerAddress());
      restarts.add(launch);
      worker.onmessage = (event) => {
        restarts.delete(launch);
        inTurn(() => deliver(event.data));
      };
      worker.onerror = refused;
      worker.postMessage({ runtime: new URL("{{wasm_exec.js}}", location.href).href, module, job });
    };
    launch();
    return {
      cancel() {
        cancelled = true;
        restarts.delete(launch);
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
   * What the visitor has done to the still page, which the live one repeats. A move is a
   * slider's value, or a tap at shares of the plot's width and height.
   * @typedef { {id: string, value?: string, across?: number, down?: number} } Move
   * @type { {moves: Move[], dropped: boolean} }
   */
  const early = { moves: [], dropped: false };
  /** Settles once no early tap or drag is under way, which the live page would cut short. */
  let released = Promise.resolve();

  /** @param {MouseEvent} event */
  function holdTap(event) {
    const plot = /** @type {Element} */ (event.target).closest(".tap-area")?.closest(".plot");
    if (!plot) return;
    const box = plot.getBoundingClientRect();
    const move = { id: plot.id, across: (event.clientX - box.x) / box.width, down: (event.clientY - box.y) / box.height };
    const mark = Object.assign(document.createElement("span"), { className: "tapped" });
    Object.assign(mark.style, { left: `${100 * move.across}%`, top: `${100 * move.down}%` });
    plot.append(mark);
    early.moves.push(move);
  }

  /** @param {HTMLInputElement} slider */
  function holdSlide(slider) {
    const id = slider.id.replace("still-", "");
    slider.style.setProperty("--at", String((+slider.value - +slider.min) / (+slider.max - +slider.min)));
    // Only the live page knows which λ a place on the track stands for.
    document.getElementById(`${id}-value`)?.setAttribute("value", id === "k" ? slider.value : "");
    document.getElementById("summary")?.classList.add("outdated");
    early.moves = [...early.moves.filter((move) => move.id !== id), { id, value: slider.value }];
  }

  /** Lets the still page's plot and sliders take input. */
  function holdMoves() {
    const page = /** @type {HTMLElement | null} */ (document.querySelector("#boot ~ .page"));
    if (!page) return;
    page.addEventListener("click", holdTap);
    page.addEventListener("pointerdown", () => {
      released = new Promise((resolve) => {
        for (const type of ["pointerup", "pointercancel"]) addEventListener(type, () => setTimeout(resolve, 50), { once: true });
        setTimeout(resolve, 3000); // a context menu swallows the release
      });
    });
    for (const slider of /** @type {HTMLInputElement[]} */ (Array.from(page.querySelectorAll("#still-k, #still-lambda")))) {
      slider.disabled = false;
      slider.addEventListener("input", () => holdSlide(slider));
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
    if (event.type !== "drop" || !event.dataTransfer) return;
    input.files = event.dataTransfer.files;
    early.dropped = true;
  }

  async function start() {
    const scene = published && download(published.content, readScene);
    // The runtime's script is deferred, so it has run once the page is parsed.
    const [module, blob] = await Promise.all([load("app"), scene, parsed]);
    if (published) Object.assign(exported, { published: { blob, name: published.content, table: published.dataset.table, title: published.dataset.title } });
    if (typeof Go === "undefined") throw new Error("{{wasm_exec.js}} did not load");
    const go = new Go();
    const instance = await WebAssembly.instantiate(module, go.importObject);
    await released;
    await go.run(instance);
    throw new Error("the program stopped, perhaps for lack of memory");
  }

  /** Fetches what the first screen did without. Go calls it once the page is live. */
  async function live() {
    if (embed) return;
    void chapters(); // so that Learn opens at once
    // The first file then opens at once. If this fails, opening one tries again.
    await load("reader").catch(() => {});
    if (window.top !== window) return;
    try {
      await navigator.serviceWorker.register(brotli.inUse ? "sw.js?brotli" : "sw.js", { updateViaCache: "none" });
    } catch {
      // Without a service worker the page still works, though only online.
    }
  }

  const exported = { work, chapters, fail, live, early };
  Object.assign(globalThis, { paretoscope: exported });
  document.documentElement.classList.add("loading");
  document.documentElement.classList.toggle("elsewhere", opensElsewhere());
  document.addEventListener("dragover", holdFile);
  document.addEventListener("drop", holdFile);
  // This comes once the page is parsed, and does not wait for the runtime's script.
  document.addEventListener("readystatechange", holdMoves, { once: true });
  start().catch((cause) => parsed.then(() => fail(cause)));
})();
