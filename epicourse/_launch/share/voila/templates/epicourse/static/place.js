// The reader's place on the page: turned by a clicker, and kept for Back and Reload.
(() => {
  const PLACE = `epicourse-place ${location.pathname}`;
  const cells = () => [...document.querySelectorAll("[cell-index]")];

  // Voilà's own page scrolls inside a box.
  function scroller() {
    let box = document.getElementById("rendered_cells");
    const scrolls = () =>
      box.scrollHeight > box.clientHeight && /auto|scroll/.test(getComputedStyle(box).overflowY);
    while (box !== document.body && !scrolls()) box = box.parentElement;
    return box === document.body ? document.scrollingElement : box;
  }

  // A slider or a menu that has the focus would take these keys for itself.
  function turn(event) {
    const direction = { PageDown: 1, PageUp: -1 }[event.key];
    if (!direction || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    event.stopPropagation();
    scroller().scrollBy(0, direction * 0.875 * innerHeight);
  }
  addEventListener("keydown", turn, true);

  // The browser would look for the place before the cells have come. It is kept as a
  // cell, since answered predictions above it fold up again.
  history.scrollRestoration = "manual";
  const { type } = performance.getEntriesByType("navigation")[0];
  const kept = type === "navigate" ? null : JSON.parse(sessionStorage.getItem(PLACE));
  addEventListener("epicourse-complete", () => {
    const cell = cells()[kept?.index];
    if (cell && !scroller().scrollTop) {
      scroller().scrollBy(0, cell.getBoundingClientRect().top - kept.top);
    }
    addEventListener("pagehide", () => {
      const boxes = cells().map((each) => each.getBoundingClientRect());
      const index = boxes.findIndex((box) => box.bottom > 0);
      sessionStorage.setItem(PLACE, JSON.stringify({ index, top: boxes[index]?.top }));
    });
  });

  // The token has been swapped for a cookie, and the address may be on a projector.
  const address = new URL(location);
  if (address.searchParams.has("token")) {
    address.searchParams.delete("token");
    history.replaceState(null, "", address);
  }
})();
