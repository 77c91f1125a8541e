// What the widgets cannot set for themselves: names for screen readers, and the title.
(() => {
  const each = (selector, action) => document.querySelectorAll(selector).forEach(action);

  function describe() {
    // A region is read out when its content changes, so it must outlive that content.
    each(".epicourse-spoken:not([aria-live])", (region) => {
      region.setAttribute("aria-live", "polite");
    });
    each(".epicourse img:not([alt])", (picture) => {
      picture.alt = "A figure. The sentence below gives its key numbers.";
    });
    each(".epicourse .noUi-handle:not([aria-label])", (handle) => {
      const label = handle.closest(".widget-slider").querySelector(".widget-label");
      handle.setAttribute("aria-label", label.textContent);
    });
  }

  addEventListener("DOMContentLoaded", () => {
    document.title = document.querySelector("h1")?.firstChild.textContent ?? document.title;
    new MutationObserver(describe).observe(document.body, { childList: true, subtree: true });
  });
})();
