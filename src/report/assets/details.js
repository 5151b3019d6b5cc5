// A citation's details show by CSS alone. Escape puts them away, as they cover the text, until the next is reached.

const { classList } = document.body;
document.addEventListener("keydown", ({ key }) => key === "Escape" && classList.add("details-dismissed"));
for (const type of ["focusin", "mouseover"]) {
  document.addEventListener(type, ({ target }) => target.closest(".mark") && classList.remove("details-dismissed"));
}
