// What the widgets cannot set for themselves: names for screen readers, and the title.
(() => {
  const each = (selector, action) => document.querySelectorAll(selector).forEach(action);

  function describe() {
    // A region is read out when its content changes, so it must outlive that content.
    each(".epicourse-spoken:not([aria-live])", (region) => {
      region.setAttribute("aria-live", "polite");
    });
    each(".epicourse img:not([alt])", (picture) => {
      const caption = picture.closest(".epicourse").querySelector(".epicourse-caption");
      if (caption) picture.alt = `${caption.textContent}. The key numbers follow.`;
    });
    // Left alone, a slider at 1.3% is read out as 0.013000000000000001.
    each(".epicourse .noUi-handle", (handle) => {
      const text = (part) => handle.closest(".widget-slider").querySelector(part).textContent;
      handle.setAttribute("aria-label", text(".widget-label"));
      handle.setAttribute("aria-valuetext", text(".widget-readout"));
    });
  }

  addEventListener("DOMContentLoaded", () => {
    document.title = document.querySelector("h1")?.firstChild.textContent ?? document.title;
    new MutationObserver(describe).observe(document.body, { childList: true, subtree: true });
  });
})();
