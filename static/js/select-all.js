// The checkbox in a list's heading ticks every row on the page.
const all = document.querySelector("[data-select-all]");
all?.addEventListener("change", () => {
  for (const box of document.querySelectorAll("tbody [name=selected]")) box.checked = all.checked;
});
