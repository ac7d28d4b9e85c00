"use strict";
// Sorting and search. Without this script the page lists every file, worst first.
{
  const table = document.querySelector("#files");
  const headings = [...table.tHead.rows[0].cells];
  const rows = [...table.tBodies[0].rows];
  const { compare } = new Intl.Collator(document.documentElement.lang, { numeric: true });

  headings.forEach((heading, column) => {
    const keyOf = (row) => row.cells[column].dataset.key ?? row.cells[column].textContent;
    heading.addEventListener("click", () => {
      // The first click on a count puts the largest on top.
      const descending = heading.ariaSort ? heading.ariaSort === "ascending" : heading.matches(".n");
      headings.forEach((other) => (other.ariaSort = null));
      heading.ariaSort = descending ? "descending" : "ascending";
      const sorted = [...rows].sort((one, other) => compare(keyOf(one), keyOf(other)) * (descending ? -1 : 1));
      for (const row of sorted) table.tBodies[0].append(row);
    });
  });

  const folded = (text) => text.normalize("NFD").replace(/[\u0300-\u036f]/g, "").toLowerCase();
  const search = document.querySelector("#search");
  search.hidden = false;
  search.addEventListener("input", () => {
    for (const row of rows) row.hidden = !folded(row.textContent).includes(folded(search.value));
  });
}
