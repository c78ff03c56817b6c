// Takes back what a key did: on Ctrl+Z, or because the key turns out to be part of a word.

import { isTyping } from "./recording-player.js";
import { focusStop } from "./review-place.js";

const form = document.getElementById("review");
const notice = document.getElementById("keys-paused");
const KEY_LETTERS = "modnrtjkiagclp"; // of review-keys.js, review-listening.js and the player
const WORD_GAP_MS = 500;
const PAUSE_MS = 1500;

const steps = [];
let stepsBeforeWord = 0;
let lastKeyAt = -Infinity;
let isPaused = false;
let before;

const isTicked = (field) => field.matches("[type=radio], [type=checkbox]");
const stateOf = (field) => (isTicked(field) ? field.checked : field.value);
const snapshot = () =>
  [...form.querySelectorAll("[type=radio], [type=checkbox], [data-mark] input")].map((field) => [field, stateOf(field)]);

function undo() {
  const { changes, stop } = steps.pop();
  // What has been changed again since, with the mouse, stays.
  const isAsLeft = ({ field }) => changes.every((each) => each.field.name !== field.name || stateOf(each.field) === each.now);
  for (const { field, was } of changes.filter(isAsLeft)) field[isTicked(field) ? "checked" : "value"] = was;
  form.dispatchEvent(new Event("input"));
  if (stop) focusStop(stop);
}

function endWord() {
  stepsBeforeWord = steps.length;
  isPaused = false;
  notice.hidden = true;
}

// This comes before every other key handler, and can keep the key from them.
function screen(event) {
  before = null;
  const { key = "", target, timeStamp } = event;
  if (key === "Escape" || timeStamp - lastKeyAt > (isPaused ? PAUSE_MS : WORD_GAP_MS)) endWord();
  lastKeyAt = timeStamp;
  const isUndo = key.toLowerCase() === "z" && (event.ctrlKey || event.metaKey) && !event.shiftKey;
  if (isUndo && !isTyping({ target })) {
    event.preventDefault();
    if (steps.length) undo();
  }
  if (isTyping(event)) return endWord();
  if (key.length !== 1 && key !== "Enter") return;
  if (/^\p{L}$/u.test(key) && !KEY_LETTERS.includes(key.toLowerCase())) {
    while (steps.length > stepsBeforeWord) undo();
    isPaused = true;
  }
  notice.hidden = !isPaused;
  if (isPaused) {
    event.preventDefault();
    event.stopPropagation();
  } else before = { states: snapshot(), stop: target.closest("[data-stop]") };
}

function noteStep() {
  if (!before) return;
  const all = before.states.map(([field, was]) => ({ field, was, now: stateOf(field) }));
  const changes = all.filter(({ was, now }) => was !== now);
  if (changes.length) steps.push({ changes, stop: before.stop });
}

addEventListener("keydown", screen, true);
addEventListener("keydown", noteStep);
// Not as the button goes down: the page would move under the pointer, and the click would miss.
addEventListener("click", ({ detail }) => detail && endWord());
