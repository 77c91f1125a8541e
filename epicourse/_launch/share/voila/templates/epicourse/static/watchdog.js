// Voilà waits for ever, and says nothing, when a kernel does not answer.
// A page that stalls while loading is reloaded once, which gives it a new kernel.
// If it stalls again, or goes silent later, it says what to do and keeps waiting.
(() => {
  const SECONDS_TO_RELOAD = 12;
  const SECONDS_TO_ADVISE = 10;
  const RELOADED = `epicourse-reloaded ${location.pathname}`;
  const WIDGET_OUTPUT = "application/vnd.jupyter.widget-view+json";
  const START_AGAIN = "start the course again from your terminal or Binder link.";
  const ADVICE = {
    silent:
      "Python is not answering, so the figures cannot be drawn. Reload this page. " +
      `If that does not help, ${START_AGAIN}`,
    down:
      "This page has lost its link to Python. It will carry on when the link is back. " +
      `If the course has stopped, ${START_AGAIN}`,
    gone: "This page's Python has stopped, so the figures no longer move. Reload this page.",
  };
  const reloaded = sessionStorage.getItem(RELOADED) !== null;
  sessionStorage.removeItem(RELOADED);

  let loading = true;
  let expectsWidgets = false;
  let awaitingKernel = false;
  let quietSeconds = 0;
  let notice = null;

  const progress = () => (quietSeconds = 0);

  function advise(trouble) {
    if (trouble === notice?.dataset.trouble) return;
    notice?.remove();
    notice = null;
    if (!trouble) return;
    notice = document.createElement("div");
    notice.className = "epicourse-notice";
    notice.dataset.trouble = trouble;
    notice.setAttribute("role", "alert");
    notice.append(ADVICE[trouble]);
    if (trouble !== "down") {
      const onclick = () => location.reload();
      notice.append(Object.assign(document.createElement("button"), { textContent: "Reload", onclick }));
    }
    document.body.append(notice);
  }

  function loaded() {
    if (!document.body?.classList.contains("epicourse-complete")) return false;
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
    // With the link down, a reload would swap the lesson for the browser's error page.
    if (kernelLink === "down" || (kernelLink === "gone" && !loading)) {
      progress();
      return advise(kernelLink);
    }
    // Browsers do not draw hidden tabs, so time spent hidden proves nothing.
    if (!document.hidden && (loading || awaitingKernel)) quietSeconds += 1;
    if (!loading || reloaded) return advise(quietSeconds >= SECONDS_TO_ADVISE ? "silent" : undefined);
    advise();
    if (quietSeconds === SECONDS_TO_RELOAD) {
      sessionStorage.setItem(RELOADED, "");
      dispatchEvent(new Event("epicourse-stalled"));
      location.reload();
    }
  }, 1000);
})();
