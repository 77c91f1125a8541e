// Notes when a key goes down and when a picture reaches the screen, in milliseconds.
// `seen` is the first figure of any kind, and `last` is the latest in a widget.
// `live` is when the page is whole, with a widget in place of every stand-in.
window.pictures = { key: 0, seen: null, last: 0, live: null };
addEventListener("keydown", (event) => (pictures.key = event.timeStamp), true);
(() => {
  const WAITING = ".stand-in, body:not(.epicourse-complete) .epicourse-shown";
  // Asking in every frame whether each still is on show would slow the page down.
  const stills = new ResizeObserver((sizes) => {
    if (!sizes.some((size) => size.contentRect.height)) return;
    stills.disconnect();
    requestAnimationFrame(() => (pictures.seen ??= performance.now()));
  });

  async function loaded({ target }) {
    if (!target.matches?.(".jupyter-widgets img")) {
      if (target.matches?.(".jp-OutputArea img") && !pictures.seen) stills.observe(target);
      return;
    }
    try {
      await target.decode();
    } catch {
      return; // a newer picture has already replaced it
    }
    const note = () => {
      if ((!pictures.live && document.querySelector(WAITING)) || !target.checkVisibility()) {
        return target.isConnected && requestAnimationFrame(note);
      }
      pictures.last = performance.now();
      pictures.seen ??= pictures.last;
      pictures.live ??= pictures.last;
    };
    requestAnimationFrame(note);
  }
  document.addEventListener("load", loaded, true);
})();
