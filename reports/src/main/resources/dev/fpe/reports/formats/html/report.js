// Filters the overview. Every row is in the page already; this only hides and reveals.
"use strict";

function setUpFilters(form, list) {
  const step = Number(list.dataset.step);
  const more = document.getElementById("more");
  const groups = Array.from(list.children, (item) => ({ item, rows: Array.from(item.querySelectorAll(".row")) }));
  let limit = step;

  function chosenFilter() {
    const choice = new FormData(form);
    const levels = choice.getAll("level");
    const kinds = choice.getAll("kind");
    const withAccepted = choice.has("accepted");
    const words = choice.get("search").toLowerCase().split(/\s+/).filter(Boolean);
    return (row) =>
      levels.includes(row.dataset.level) &&
      kinds.includes(row.dataset.kind) &&
      (withAccepted || !row.classList.contains("accepted")) &&
      words.every((word) => `${row.dataset.class} ${row.textContent}`.toLowerCase().includes(word));
  }

  // A lead that does not match stays, dimmed, above an echo that does.
  function reveal(group, matches) {
    const [lead, ...echoes] = group.rows;
    const onlyEchoes = !matches(lead);
    echoes.forEach((echo) => (echo.hidden = onlyEchoes && !matches(echo)));
    if (echoes.length > 0 && onlyEchoes !== lead.classList.contains("context")) {
      group.item.querySelector("details").open = onlyEchoes;
    }
    lead.classList.toggle("context", onlyEchoes);
  }

  function update() {
    const matches = chosenFilter();
    let matching = 0;
    for (const group of groups) {
      const visible = group.rows.some(matches) && ++matching <= limit;
      if (group.item.hidden === visible) {
        group.item.hidden = !visible;
      }
      if (visible) {
        reveal(group, matches);
      }
    }
    more.hidden = matching <= limit;
    document.getElementById("shown").textContent = status(matching, limit);
  }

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

function status(matching, limit) {
  if (matching === 0) {
    return "No finding matches these filters.";
  }
  return matching > limit ? `The first ${limit.toLocaleString("en")} of ${matching.toLocaleString("en")}.` : "";
}

if (document.getElementById("filters")) {
  setUpFilters(document.getElementById("filters"), document.getElementById("findings"));
}
