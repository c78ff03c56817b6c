// Scoring by keyboard. The keys act only while the focus is inside one of the variables.

import { focusStop, isItem, isTextBox, returnToPlace, stops } from "./review-place.js";
import "./review-undo.js";

const form = document.getElementById("review");
const ANSWER_KEYS = { m: "met", o: "obvious", d: "deviation", n: "not_applicable" };

const isUnanswered = (item) => !item.querySelector(":checked");

const focusAfter = (stop) => focusStop(stops[stops.indexOf(stop) + 1]);

function answer(item, value) {
  const input = item.querySelector(`[value="${value}"]`);
  input.checked = true;
  input.dispatchEvent(new Event("input", { bubbles: true }));
}

function answerRest(section, value) {
  const items = [...section.querySelectorAll("[data-item]")];
  // What the console's audit has flagged takes a decision of its own.
  const isFlagged = (item) => item.querySelector(".evidence.missed");
  for (const item of items.filter(isUnanswered)) if (!isFlagged(item)) answer(item, value);
  const left = items.find(isUnanswered);
  left ? focusStop(left) : focusAfter(items.at(-1));
}

function openNote(item) {
  const note = item.querySelector("textarea");
  note.hidden = false;
  note.focus();
}

function press(key, stop) {
  const value = ANSWER_KEYS[key];
  if (key === "j") focusAfter(stop);
  else if (key === "k") focusStop(stops[stops.indexOf(stop) - 1] ?? stop);
  else if (key === "r") answerRest(stop.parentElement, "met");
  else if (!isItem(stop) && ["m", "n"].includes(key)) answerRest(stop.parentElement, value);
  else if (isItem(stop) && key === "t") openNote(stop);
  else if (isItem(stop) && value) {
    answer(stop, value);
    if (value === "deviation") openNote(stop);
    else focusAfter(stop);
  } else return false;
  return true;
}

document.addEventListener("keydown", (event) => {
  const { target } = event;
  const [key, stop] = [event.key?.toLowerCase(), target.closest("[data-stop]")];
  const isMove = ["j", "k"].includes(key);
  if (event.defaultPrevented || event.isComposing) return;
  if (key === "enter" && (event.ctrlKey || event.metaKey)) {
    event.preventDefault();
    if (!event.repeat) document.getElementById("submit-review").click();
  } else if (event.ctrlKey || event.metaKey || event.altKey) {
    return;
  } else if (key === "escape" || (isMove && !stop && !isTextBox(target) && !target.matches("select"))) {
    returnToPlace();
  } else if (key === "enter") {
    // On a tick box it would send the form, and the page would come back with the focus elsewhere.
    if (target.matches("#review input:not([type=file])")) event.preventDefault();
    if (!stop || event.shiftKey || target.matches("button")) return;
    event.preventDefault();
    focusAfter(stop);
  } else if (stop && !isTextBox(target)) {
    // A key held down must not answer for the reviewer.
    if (event.repeat && !isMove) return;
    if (press(key, stop)) event.preventDefault();
  }
});

form.addEventListener("click", (event) => {
  // As D does, since what is typed next is the note. An arrow key's click has no detail.
  if (event.detail && event.target.closest(".answers .deviation")) openNote(event.target.closest("[data-item]"));
  const button = event.target.closest("button");
  if (!button) return;
  if (button.dataset.rest) answerRest(button.closest("[data-section]"), button.dataset.rest);
  if ("addNote" in button.dataset) openNote(button.closest("[data-item]"));
  if (button.value === "submit") {
    form.classList.add("was-submitted");
    const unanswered = stops.filter(isItem).find(isUnanswered);
    if (unanswered) {
      event.preventDefault();
      focusStop(unanswered);
    }
  }
});
