"use strict";
// Filters and search. Without this script the report is still whole.
{
  const plain = (text) => text.normalize("NFD").replace(/[\p{M}_{}]/gu, "").toLowerCase();
  const form = document.querySelector(".filters");
  const texts = new WeakMap();

  const textOf = (item) => {
    if (!texts.has(item)) {
      const section = item.closest("tbody")?.querySelector(".part")?.textContent ?? "";
      const parts = [...item.children].filter((child) => !child.matches("form"));
      texts.set(item, plain([section, ...parts.map((part) => part.textContent)].join(" ")));
    }
    return texts.get(item);
  };

  const filter = () => {
    const { words, kind, changes, undecided } = form.elements;
    const wanted = plain(words.value).split(/\s+/).filter(Boolean);
    const active = Boolean(wanted.length || kind.value || changes.checked || undecided?.checked);
    let shown = 0;
    for (const item of document.querySelectorAll("[data-kind]")) {
      item.hidden = !(
        (!kind.value || item.dataset.kind === kind.value) &&
        (!changes.checked || "changes" in item.dataset) &&
        (!undecided?.checked || (item.dataset.status === "open" && item.closest("#findings"))) &&
        wanted.every((word) => textOf(item).includes(word))
      );
      shown += !item.hidden;
    }
    for (const group of document.querySelectorAll("[data-group]")) {
      group.hidden = active && !group.querySelector("[data-kind]:not([hidden])");
      if (active && group.matches("details")) group.open = true;
    }
    const output = form.querySelector("output");
    output.value = active ? output.dataset.template.replace("#", shown) : "";
  };

  // A link may lead to something folded or filtered out.
  const reveal = (id) => {
    const target = document.getElementById(id);
    if (target?.closest("[hidden]")) {
      form.reset();
      filter();
    }
    const fold = target?.closest("details");
    if (fold) fold.open = true;
  };

  if (form) {
    form.hidden = false;
    form.addEventListener("input", filter);
    form.addEventListener("submit", (event) => event.preventDefault());
  }
  document.addEventListener("click", (event) => {
    const link = event.target.closest("a[href^='#']");
    if (link) reveal(link.getAttribute("href").slice(1));
  });
  reveal(location.hash.slice(1));

  // On a narrow screen, bring the marked figure into view.
  for (const frame of document.querySelectorAll(".excerpt .scroll")) {
    const mark = frame.scrollWidth > frame.clientWidth && frame.querySelector(".judged");
    if (mark) frame.scrollLeft = mark.getBoundingClientRect().right - frame.getBoundingClientRect().right + 48;
  }
}
