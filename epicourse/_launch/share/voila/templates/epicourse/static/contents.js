// A menu that is always in reach: this lesson's parts, and the lessons on either side.
addEventListener("DOMContentLoaded", () => {
  const element = (tag, properties, ...children) => {
    const made = Object.assign(document.createElement(tag), properties);
    made.append(...children);
    return made;
  };
  const number = (address) => Number(address.match(/(?:^|\/)(\d\d)_\w+\.ipynb$/)?.[1]);
  const here = number(location.pathname) || 0;
  const list = element("ul", {});
  const menu = element("details", {}, element("summary", {}, "Contents"), list);

  // Voilà redraws the page's text, so headings are looked up when they are needed.
  const headings = () => [...document.querySelectorAll("#rendered_cells h2")];
  headings().forEach((heading, n) => {
    function jump() {
      menu.open = false;
      Object.assign(headings()[n], { tabIndex: -1 }).focus({ preventScroll: true });
      headings()[n].scrollIntoView();
    }
    const title = heading.textContent.replace("¶", "");
    list.append(element("li", {}, element("button", { onclick: jump }, title)));
  });

  const links = [...document.querySelectorAll("#rendered_cells a[href$='.ipynb']")];
  const addresses = links.map((link) => link.getAttribute("href"));
  const lesson = (n) => addresses.find((address) => number(address) === n);
  for (const [href, text] of [
    [lesson(here - 1), `← Lesson ${here - 1}`],
    [lesson(here + 1), `Lesson ${here + 1} →`],
    [addresses.find((address) => address === "index.ipynb"), "All lessons"],
  ]) {
    if (href) list.append(element("li", {}, element("a", { href }, text)));
  }

  menu.onkeydown = (event) => {
    if (event.key !== "Escape") return;
    menu.open = false;
    menu.firstChild.focus();
  };
  const bar = element("nav", { className: "epicourse-contents", ariaLabel: "Contents" }, menu);
  if (list.children.length) document.body.prepend(bar);
});
