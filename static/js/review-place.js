// The reviewer's place among the items. The answer keys depend on it, so the focus comes back here.

const form = document.getElementById("review");
export const stops = [...form.querySelectorAll("[data-stop]")];
export const isItem = (stop) => "item" in stop.dataset;
export const isTextBox = (element) =>
  element.matches("textarea, input:not([type=radio], [type=checkbox], [type=range], [type=file])");

let place = stops[0];
let wasWriting = false;

const controlOf = (stop) => stop.querySelector(":checked") ?? stop.querySelector("input, button");
const focusInPlace = (stop) => controlOf(stop).focus({ preventScroll: true });

// Past the last stop comes the written feedback.
export function focusStop(stop) {
  const target = stop ? controlOf(stop) : form.elements.strengths;
  target.focus({ preventScroll: true });
  const isHeading = stop && !isItem(stop);
  (isHeading ? stop.parentElement : target).scrollIntoView({ block: isHeading ? "nearest" : "center" });
}

export const returnToPlace = () => focusStop(place);

document.addEventListener("focusin", ({ target }) => {
  place = target.closest("[data-stop]") ?? place;
  // A click on plain text gives the focus to the page, which says nothing of what came before.
  if (!target.matches("main")) wasWriting = isTextBox(target);
});

// On the window, so that whatever the click was for has had its turn at the focus.
addEventListener("click", ({ target, detail }) => {
  const isByKeyboard = detail === 0;
  if (isByKeyboard || document.activeElement.matches("input, textarea, select")) return;
  const stop = target.closest("[data-stop]");
  if (stop && !target.closest("button")) focusInPlace(stop);
  // Someone who was writing may go on, and those letters must not become answers.
  else if (!stop && !wasWriting && getSelection().isCollapsed) focusInPlace(place);
});

if (!("wasPosted" in form.dataset || location.hash) && document.activeElement === document.body) {
  focusInPlace(place);
}
