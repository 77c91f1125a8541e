// Voilà waits for ever, and says nothing, when a kernel does not answer.
// A page that stalls while loading is reloaded once, which gives it a new kernel.
// If it stalls again, or goes silent later, it says what to do and keeps waiting.
(() => {
  const SECONDS_TO_RELOAD = 12;
  const SECONDS_TO_ADVISE = 10;
  const RELOADED = `epicourse-reloaded ${location.pathname}`;
  const WIDGET_OUTPUT = "application/vnd.jupyter.widget-view+json";
  const reloaded = sessionStorage.getItem(RELOADED) !== null;
  sessionStorage.removeItem(RELOADED);

  let loading = true;
  let expectsWidgets = false;
  let awaitingKernel = false;
  let quietSeconds = 0;
  let notice = null;

  function progress() {
    quietSeconds = 0;
    notice?.remove();
    notice = null;
  }

  function advise() {
    notice = document.createElement("div");
    notice.className = "epicourse-notice";
    notice.setAttribute("role", "alert");
    const button = document.createElement("button");
    button.textContent = "Reload";
    button.onclick = () => location.reload();
    notice.append(
      "Python is not answering, so the figures cannot be drawn. Reload this page. " +
        "If that does not help, start the course again from your terminal or Binder link.",
      button,
    );
    document.body.append(notice);
  }

  function loaded() {
    if (document.readyState === "loading") return false;
    return !expectsWidgets || document.querySelector(".jupyter-widgets") !== null;
  }

  // Signs of life while loading: a cell arrives, or one of the page's scripts does.
  const cells = new MutationObserver((changes) => {
    const added = changes.flatMap((change) => [...change.addedNodes]);
    if (added.some((node) => node.hasAttribute?.("cell-index"))) progress();
    // Voilà removes these once it starts to draw them.
    const outputs = document.querySelectorAll("script[type$='cell-output+json']");
    expectsWidgets ||= [...outputs].some((output) => output.text.includes(WIDGET_OUTPUT));
  });
  cells.observe(document, { childList: true, subtree: true });
  const scripts = new PerformanceObserver((list) => {
    if (list.getEntries().some((entry) => entry.initiatorType === "script")) progress();
  });
  scripts.observe({ type: "resource" });

  // Once loaded: a working kernel answers every message, if only to say it is busy.
  const sockets = new WeakSet();
  const send = WebSocket.prototype.send;
  WebSocket.prototype.send = function (data) {
    if (!sockets.has(this)) {
      sockets.add(this);
      this.addEventListener("close", () => (awaitingKernel = true));
      this.addEventListener("message", () => {
        awaitingKernel = false;
        if (!loading) progress();
      });
    }
    awaitingKernel = true;
    send.call(this, data);
  };

  setInterval(() => {
    if (loading && loaded()) {
      loading = false;
      cells.disconnect();
      scripts.disconnect();
      progress();
    }
    // Browsers do not draw hidden tabs, so time spent hidden proves nothing.
    if (document.hidden || !(loading || awaitingKernel)) return;
    quietSeconds += 1;
    if (!loading || reloaded) {
      if (quietSeconds === SECONDS_TO_ADVISE) advise();
    } else if (quietSeconds === SECONDS_TO_RELOAD) {
      sessionStorage.setItem(RELOADED, "");
      location.reload();
    }
  }, 1000);
})();
