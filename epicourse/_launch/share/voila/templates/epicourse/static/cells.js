// Voilà shows a spinner until the last cell has run, and only then loads its scripts.
// Here they load while the cells run, and each cell is shown as it arrives. A widget's
// stand-in holds its place until the kernel is free and the widget has been built.
//
// If that hook into Voilà fails, the page is loaded again and Voilà is left to draw it.
//
// This file is also an extension of Voilà's, so Voilà runs it a second time.
window._JUPYTERLAB ??= {};
window._JUPYTERLAB.epicourse ??= (() => {
  const MATHS = /\$|\\[([]|\\begin/;
  const OUTPUT = "script[type='application/vnd.voila.cell-output+json']";
  const UNHOOKED = "epicourse-unhooked";
  const lastCell = new Promise((resolve) => addEventListener("DOMContentLoaded", resolve));
  function announce(step) {
    document.body.classList.add(step);
    dispatchEvent(new Event(step));
  }

  // A hook that threw would throw on every page. One that stalled gets another chance.
  const unhooked = sessionStorage.getItem(UNHOOKED);
  if (unhooked === "once") sessionStorage.removeItem(UNHOOKED);
  if (unhooked) {
    window.cellArrived = (cell) => cell.querySelectorAll(".stand-in").forEach((s) => s.remove());
    // Voilà sets this when it has drawn the page.
    const drawn = (app) => {
      Object.defineProperty(window, "jupyterapp", { value: app });
      window.voila_finish();
      announce("epicourse-complete");
      announce("epicourse-connected");
    };
    Object.defineProperty(window, "jupyterapp", { set: drawn, configurable: true });
    return { init() {}, get: async () => () => [] };
  }
  let leaving = false;
  addEventListener("beforeunload", () => (leaving = true), true);
  function giveUp(error) {
    console.error(error);
    // A script that never came is no fault of the hook's, and is left to the watchdog.
    if (!leaving && error?.name !== "ChunkLoadError") {
      sessionStorage.setItem(UNHOOKED, "always");
      location.reload();
    }
    return new Promise(() => {});
  }
  addEventListener("epicourse-stalled", () => {
    if (document.readyState !== "loading") sessionStorage.setItem(UNHOOKED, "once");
  });
  document.documentElement.classList.add("epicourse-hooked");

  let provideRenderers, kernelConnected, mathJaxLoaded;
  const renderers = new Promise((resolve) => (provideRenderers = resolve));
  const connected = new Promise((resolve) => (kernelConnected = resolve));

  // Lets the browser paint and hear the kernel. A timer would crawl in a hidden tab.
  const breathe = () =>
    new Promise((resolve) => {
      const channel = new MessageChannel();
      channel.port1.onmessage = resolve;
      channel.port2.postMessage(null);
    });

  // Cells appear in order, and none before its maths is set, so nothing on show moves.
  async function show(cell) {
    const texts = [...cell.querySelectorAll(".jp-RenderedHTMLCommon")];
    if (!texts.some((text) => MATHS.test(text.textContent))) {
      cell.classList.add("epicourse-shown");
      return;
    }
    const { latexTypesetter } = await renderers;
    await (mathJaxLoaded ??= latexTypesetter.typeset(document.createElement("div")));
    await breathe();
    cell.classList.add("epicourse-shown");
    await latexTypesetter.typeset(cell);
  }

  async function draw(script) {
    const output = JSON.parse(script.text);
    const standIn = script.parentElement.querySelector(".stand-in");
    const registry = await renderers;
    if ("application/vnd.jupyter.widget-view+json" in output.data) await connected;
    const type = registry.preferredMimeType(output.data, "any");
    if (!type) return;
    const renderer = registry.createRenderer(type);
    renderer.addClass("jp-OutputArea-output");
    renderer.constructor.attach(renderer, script.parentElement);
    try {
      await renderer.renderModel(output);
      await breathe(); // a box adds its children in promises that it does not return
      await Promise.allSettled([...renderer.node.querySelectorAll("img")].map((i) => i.decode()));
    } catch (error) {
      renderer.node.textContent = `This output cannot be drawn: ${error.message}`;
    }
    standIn?.remove();
  }

  let shown = Promise.resolve();
  window.cellArrived = (cell) => {
    shown = shown.then(() => show(cell)).catch(giveUp);
    shown.then(() => Promise.all([...cell.querySelectorAll(OUTPUT)].map(draw))).catch(giveUp);
  };
  lastCell.then(() => shown).then(() => announce("epicourse-complete"));
  connected.then(() => announce("epicourse-connected"));

  // Voilà starts on the window's load event, which follows the last cell. Start it now.
  const listen = window.addEventListener;
  window.addEventListener = function (type, listener, ...options) {
    const voila = type === "load" && String(listener).includes("federated_extensions");
    if (!voila) return listen.call(this ?? window, type, listener, ...options);
    window.addEventListener = listen;
    breathe().then(listener);
  };

  // The widget manager must ask for the widgets once, when the kernel has made them all.
  async function holdWidgetManager() {
    const name = "@voila-dashboards/widgets-manager8";
    const [manager] = (await _JUPYTERLAB[name].get("./extension"))().default;
    const activate = manager.activate;
    manager.activate = async (...services) => {
      await lastCell;
      const registry = await activate(...services);
      kernelConnected();
      return registry;
    };
  }

  let packages;
  async function hook() {
    await holdWidgetManager();
    const [rendermime] = Object.values(packages["@jupyterlab/rendermime"]);
    const plugin = {
      id: "epicourse:cells",
      autoStart: true,
      requires: [(await rendermime.get())().IRenderMimeRegistry],
      activate(app, registry) {
        window.jupyterapp = app;
        provideRenderers(registry);
        // Once every plugin has finished, Voilà draws all the outputs itself and moves
        // the page into a new box, which loses the reader's place. So this never does.
        return new Promise(() => {});
      },
    };
    return () => plugin;
  }
  return { init: (shared) => (packages = shared), get: () => hook().catch(giveUp) };
})();
