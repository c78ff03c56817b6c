// A double click must not send a form twice: the second answer would hide that the first worked.
const sent = new Set();

document.addEventListener("submit", (event) => {
  const form = event.target;
  if (event.defaultPrevented || form.method !== "post") return;
  if (sent.has(form)) event.preventDefault();
  sent.add(form);
  setTimeout(() => sent.delete(form), 15000); // in case the request was stopped
});

addEventListener("pageshow", () => sent.clear());
