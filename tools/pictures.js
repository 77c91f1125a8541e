// Notes when a key goes down and when a picture reaches the screen, in milliseconds.
// `seen` is the first figure of any kind, and `last` is the latest in a widget.
// `live` is when the page is whole, with a widget in place of every stand-in.
window.pictures = { key: 0, seen: null, last: 0, live: null };
addEventListener("keydown", (event) => (pictures.key = event.timeStamp), true);
document.addEventListener(
  "load",
  async ({ target }) => {
    if (!target.matches?.(".jupyter-widgets img, .jp-OutputArea img")) return;
    try {
      await target.decode();
    } catch {
      return; // a newer picture has already replaced it
    }
    const whole = () => {
      const waiting = ".stand-in, body:not(.epicourse-complete) .epicourse-shown";
      if (document.querySelector(waiting)) return requestAnimationFrame(whole);
      pictures.live = performance.now();
    };
    const note = () => {
      if (!target.checkVisibility({ visibilityProperty: true })) {
        return target.isConnected && requestAnimationFrame(note);
      }
      const now = performance.now();
      pictures.seen ??= now;
      if (!target.closest(".jupyter-widgets")) return;
      if (!pictures.last) whole();
      pictures.last = now;
    };
    requestAnimationFrame(note);
  },
  true,
);
