// Notes when a key goes down and when a picture reaches the screen, in milliseconds.
window.pictures = { key: 0, first: null, last: 0 };
addEventListener("keydown", (event) => (pictures.key = event.timeStamp), true);
document.addEventListener(
  "load",
  async ({ target }) => {
    if (!target.matches?.(".jupyter-widgets img")) return;
    try {
      await target.decode();
    } catch {
      return; // a newer picture has already replaced it
    }
    const note = () => {
      if (!target.checkVisibility()) return target.isConnected && requestAnimationFrame(note);
      pictures.last = performance.now();
      pictures.first ??= pictures.last;
    };
    requestAnimationFrame(note);
  },
  true,
);
