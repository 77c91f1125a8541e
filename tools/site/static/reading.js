// Paper has no folds to open, and a keyboard must be able to scroll what overflows.
(() => {
  let folded = [];
  addEventListener("beforeprint", () => {
    folded = [...document.querySelectorAll("article details:not([open], .hide)")];
    folded.forEach((fold) => (fold.open = true));
  });
  addEventListener("afterprint", () => folded.forEach((fold) => (fold.open = false)));

  const MAY_SCROLL = "pre, .math, .panels, .output, .pst-scrollable-table-container";
  const watcher = new ResizeObserver((boxes) => {
    for (const { target } of boxes) {
      if (target.scrollWidth > target.clientWidth) target.tabIndex = 0;
    }
  });
  addEventListener("load", async () => {
    await window.MathJax?.startup?.promise;
    document.querySelectorAll(MAY_SCROLL).forEach((box) => watcher.observe(box));
  });
})();
