// Sorts the tables of the overview, and filters its findings.
"use strict";

function setUpTable(table) {
  const headers = Array.from(table.tHead.rows[0].cells);

  function sortBy(header) {
    const column = header.cellIndex;
    const before = header.getAttribute("aria-sort");
    const ascending = before ? before === "descending" : column === 0;
    const key = (row) => (column === 0 ? row.cells[0].textContent : Number(row.cells[column].dataset.key ?? 99));
    const order = (a, b) => (ascending ? 1 : -1) * ((key(a) > key(b)) - (key(a) < key(b)));
    headers.forEach((other) => other.removeAttribute("aria-sort"));
    header.setAttribute("aria-sort", ascending ? "ascending" : "descending");
    for (const section of Array.from(table.tBodies).sort((a, b) => order(a.rows[0], b.rows[0]))) {
      section.append(...Array.from(section.rows).slice(1).sort(order));
      table.append(section);
    }
  }

  function toggle(section) {
    section.querySelector("button").setAttribute("aria-expanded", section.classList.toggle("open"));
  }

  table.addEventListener("click", ({ target }) => {
    if (target.matches("thead button")) {
      sortBy(target.parentElement);
    } else if (target.matches("tbody button")) {
      toggle(target.closest("tbody"));
    }
  });
  if (table.tBodies.length === 1) {
    toggle(table.tBodies[0]);
  }
}

function setUpFilters(form, list) {
  const step = Number(list.dataset.step);
  const batches = Number(list.dataset.batches);
  const more = document.getElementById("more");
  const status = document.getElementById("shown");
  const groups = Array.from(list.children, groupOf);
  let limit = step;
  let asked = 0;
  let received = 0;

  function groupOf(item) {
    return { item, rows: Array.from(item.querySelectorAll(".row")) };
  }

  function chosenFilter() {
    const choice = new FormData(form);
    const [levels, kinds, roles] = ["level", "kind", "role"].map((name) => choice.getAll(name));
    const words = choice.get("search").toLowerCase().split(/\s+/).filter(Boolean);
    return (row) =>
      levels.includes(row.dataset.level) &&
      kinds.includes(row.dataset.kind) &&
      roles.includes(row.closest("li").dataset.role) &&
      (choice.has("accepted") || !row.classList.contains("accepted")) &&
      words.every((word) => `${row.dataset.class} ${row.textContent}`.toLowerCase().includes(word));
  }

  // A lead that does not match stays, dimmed, above a folded finding that does.
  function reveal(group, matches) {
    const [lead, ...folded] = group.rows;
    const onlyFolded = !matches(lead);
    folded.forEach((row) => (row.hidden = onlyFolded && !matches(row)));
    if (onlyFolded !== lead.classList.contains("context")) {
      group.item.querySelectorAll("details").forEach((details) => (details.open = onlyFolded));
    }
    lead.classList.toggle("context", onlyFolded);
    group.item.hidden = false;
    return group.item;
  }

  function update() {
    const matches = chosenFilter();
    const matching = [];
    groups.some((group) => group.rows.some(matches) && matching.push(group) > limit);
    list.replaceChildren(...matching.slice(0, limit).map((group) => reveal(group, matches)));
    const searching = matching.length < limit && received < batches;
    more.hidden = searching || (matching.length <= limit && received === batches);
    list.setAttribute("aria-busy", searching);
    if (searching) {
      status.textContent = "Searching…";
      askForRows();
    } else if (matching.length === 0) {
      status.textContent = "No finding matches these filters.";
    } else {
      status.textContent = more.hidden ? "" : `The first ${limit.toLocaleString("en")}.`;
    }
  }

  function askForRows() {
    if (asked === received) {
      const script = document.createElement("script");
      script.src = `sources/rows-${asked++}.js`;
      script.onerror = () => (status.textContent = `The report lacks its file ${script.getAttribute("src")}.`);
      document.head.append(script);
    }
  }

  // Each file of further rows calls this.
  window.receiveRows = (html) => {
    const batch = document.createElement("template");
    batch.innerHTML = html;
    groups.push(...Array.from(batch.content.children, groupOf));
    received++;
    update();
  };

  form.addEventListener("submit", (event) => event.preventDefault());
  form.addEventListener("input", () => {
    limit = step;
    update();
  });
  more.addEventListener("click", () => {
    limit += step;
    update();
  });
  form.hidden = false;
  update();
}

document.querySelectorAll("table.code").forEach(setUpTable);
if (document.getElementById("filters")) {
  setUpFilters(document.getElementById("filters"), document.getElementById("findings"));
}
