// Holds on to the page's kernel through a break in the link, and lets it go when the
// page is left. watchdog.js tells the reader what `kernelLink` says: up, down or gone.
window.kernelLink = "up";
(() => {
  const SECONDS_BETWEEN_CALLS = 5;
  const SECONDS_FOR_AN_ANSWER = 20;
  const pause = () => new Promise((resolve) => setTimeout(resolve, 1000 * SECONDS_BETWEEN_CALLS));

  const settings = () => document.getElementById("jupyter-config-data");
  function address() {
    const { baseUrl, kernelId } = JSON.parse(settings().text);
    return `${baseUrl}voila/api/epicourse/open/${kernelId}`;
  }

  // The server refuses a request that does not repeat this cookie. Voilà never sets it.
  const base = new URL(document.currentScript.src).pathname.replace(/voila\/templates\/.*/, "");
  function form(fields) {
    const cookie = () => document.cookie.match(/\b_xsrf=([^;]*)/)?.[1];
    if (!cookie()) {
      const token = crypto.getRandomValues(new BigUint64Array(2)).join("");
      document.cookie = `_xsrf=${token}; SameSite=Strict; path=${base}`;
    }
    return new URLSearchParams({ _xsrf: cookie(), ...fields });
  }

  // Voilà would end the kernel on beforeunload, which a download or a mail link also fires.
  addEventListener("beforeunload", (event) => event.stopImmediatePropagation());
  addEventListener("pagehide", () => {
    if (settings()) navigator.sendBeacon(address(), form({ left: true }));
  });
  addEventListener("pageshow", (event) => event.persisted && location.reload());
  addEventListener("DOMContentLoaded", () => settings() && keepInTouch());

  // Jupyter takes a proxy's error for its kernel's death, so it is shown none.
  const send = window.fetch;
  window.fetch = async (request, ...options) => {
    if (request.method !== "GET" || !request.url.includes("/api/kernels/")) {
      return send(request, ...options);
    }
    for (; ; await pause()) {
      const reply = await send(request, ...options).catch(() => null);
      if (reply?.status < 500) return reply;
    }
  };

  let used = false;
  for (const type of ["keydown", "pointerdown", "wheel"]) {
    addEventListener(type, () => (used = true), { capture: true, passive: true });
  }

  async function call() {
    const body = form({ used });
    used = false;
    const signal = AbortSignal.timeout(1000 * SECONDS_FOR_AN_ANSWER);
    const options = { method: "POST", body, signal, redirect: "manual" };
    return (await send(address(), options).catch(() => null))?.status;
  }

  async function keepInTouch() {
    for (let status; status !== 410; ) {
      await pause();
      status = await call();
      const widgets = window.jupyterapp?.widgetManager;
      const wasDown = kernelLink === "down";
      // A restarted server refuses us, but so does a lapsed login, which spares the socket.
      const refused = widgets?.kernel.connectionStatus === "connected" ? "up" : "gone";
      // 404 is from a Voilà that has our template and not our routes.
      kernelLink = { 204: "up", 404: "up", 403: refused, 410: "gone" }[status] ?? "down";
      // A socket may not know that it is broken, and Jupyter gives up after seven tries.
      const broken = wasDown || widgets?.kernel.connectionStatus === "disconnected";
      if (widgets && broken && kernelLink === "up") widgets.kernel.reconnect().catch(() => {});
    }
  }

  // A control sends nothing until its last message is answered, which a lost one never is.
  async function release(widgets) {
    for (const model of await Promise.all(Object.values(widgets._models))) {
      if (!model._pending_msgs) continue;
      model._pending_msgs = 1;
      model._handle_status({ content: { execution_state: "idle" } });
    }
  }
  addEventListener("epicourse-connected", () => {
    const widgets = window.jupyterapp.widgetManager;
    widgets?.kernel.connectionStatusChanged.connect((_, status) => {
      if (status === "connecting") release(widgets);
    });
  });
})();
