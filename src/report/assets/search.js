// The overview's list of judgments. Every row is searched, but only one page of them is ever in the document.

const input = document.getElementById("search");
const body = document.querySelector("#judgments tbody");
const previous = document.getElementById("previous");
const next = document.getElementById("next");
const pageRows = Number(input.dataset.rows);
const rows = globalThis.judgments;

/** Letter case, accents and punctuation make no difference to a search. */
function simplify(text) {
  return text.toLowerCase().normalize("NFD").replace(/[\p{M}.'’]/gu, "").replace(/[^\p{L}\p{N}]+/gu, " ");
}

let searchable;
let matches = rows;
let first = 0;

function prepare() {
  searchable ??= rows.map(([title, citation, file]) => ` ${simplify(`${title} ${citation} ${file}`)} `);
}

function search() {
  const query = simplify(input.value).trim();
  matches = rows;
  if (query) {
    prepare();
    const words = query.split(" ");
    const [whole, partial] = [[], []];
    searchable.forEach((text, i) => {
      if (words.every((word) => text.includes(word))) (text.includes(` ${query} `) ? whole : partial).push(rows[i]);
    });
    matches = whole.concat(partial);
  }
  show(0);
}

function show(from) {
  first = from;
  const shown = matches.slice(first, first + pageRows);
  body.replaceChildren(...shown.map(rowOf));
  const [start, end, total] = [first + 1, first + shown.length, matches.length].map((n) => n.toLocaleString("en-GB"));
  document.getElementById("status").textContent = shown.length > 0
    ? `Showing ${start} to ${end} of ${total}.`
    : "No judgment matches.";
  // Not `disabled`, which would throw the keyboard's focus off the button that was just pressed.
  previous.ariaDisabled = String(first === 0);
  next.ariaDisabled = String(first + pageRows >= matches.length);
}

function rowOf([title, citation, file, citations, unknowns, page]) {
  const row = document.createElement("tr");
  row.insertCell().append(Object.assign(document.createElement("a"), { href: page, textContent: title }));
  for (const text of [citation, file]) row.insertCell().textContent = text;
  for (const count of [citations, unknowns]) {
    Object.assign(row.insertCell(), { className: "number", textContent: count.toLocaleString("en-GB") });
  }
  return row;
}

input.addEventListener("focus", prepare);
input.addEventListener("input", search);
previous.addEventListener("click", () => previous.ariaDisabled === "false" && show(first - pageRows));
next.addEventListener("click", () => next.ariaDisabled === "false" && show(first + pageRows));
search();
