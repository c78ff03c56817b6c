// The browser's half of core/once: it tells the server which showing of a page sent a form.
const TYPED = "textarea, input:not([type=hidden], [type=radio], [type=checkbox])";
const sent = new Set();
let showing;

// crypto.randomUUID() needs HTTPS.
const newId = () => crypto.getRandomValues(new Uint32Array(4)).join("-");
const remember = () => history.replaceState({ pageId: newId(), ...history.state }, "");
// A field named "action" or "method" hides the form's property of that name.
const isPosted = (form) => form.getAttribute("method") === "post";
const isSentHere = (form) => new URL(form.getAttribute("action") ?? "", location).pathname === location.pathname;

// Back brings typed text back, so such a form keeps its id. A lone button is pressed afresh.
function pageId(form) {
  if (!form.querySelector(TYPED)) return showing ?? newId();
  if (!history.state?.pageId) remember();
  return history.state.pageId;
}

addEventListener("pageshow", () => {
  sent.clear();
  showing = newId();
});

// This also makes Back load a refused form again, where the browser would show its error page.
if ([...document.forms].some((form) => isPosted(form) && (isSentHere(form) || form.querySelector(TYPED)))) remember();

document.addEventListener("submit", (event) => {
  const form = event.target;
  if (event.defaultPrevented || !isPosted(form)) return;
  // A second answer would hide that the first worked.
  if (sent.has(form)) return event.preventDefault();
  sent.add(form);
  setTimeout(() => sent.delete(form), 15000); // in case the request was stopped
  form.querySelector("[name=page_id]")?.remove();
  const value = pageId(form);
  form.append(Object.assign(document.createElement("input"), { type: "hidden", name: "page_id", value }));
});
