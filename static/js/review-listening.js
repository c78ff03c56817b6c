// Pinned notes, cardiac arrest marks, and which recording was heard, on the scoring form.

import { clock, seconds } from "./clock.js";
import { currentPlayer, isTyping, secondOfAll, showFlags } from "./recording-player.js";
import { returnToPlace } from "./review-place.js";

const form = document.getElementById("review");
const list = document.getElementById("pins");
const marks = [...form.querySelectorAll("[data-mark]")];
const { elements } = form;
const LAST_SECOND = 24 * 3600;

const changed = (field) => field.dispatchEvent(new Event("input", { bubbles: true }));

function typeOver(input) {
  input.focus();
  input.select();
}

function now() {
  const player = currentPlayer();
  return { recording: player?.dataset.recording ?? "", second: Math.floor(player?.position ?? 0) };
}

function addPin({ recording, second, text }) {
  const row = document.getElementById("pin").content.firstElementChild.cloneNode(true);
  const [jump, time] = [row.querySelector("[data-jump]"), row.querySelector("[data-time]")];
  Object.assign(jump.dataset, { recording, second });
  jump.textContent = time.value = clock(second);
  // A call heard on the logger has nothing to jump to, so its time is typed.
  (recording ? time : jump).hidden = true;
  row.querySelector("[data-text]").value = text;
  list.append(row);
  return row;
}

function storePins() {
  const pins = [...list.children].map((row) => {
    const [time, { value }] = [row.querySelector("[data-time]"), row.querySelector("[data-text]")];
    const second = seconds(time.value.replaceAll(".", ":") || "0");
    const isRead = second !== null && second <= LAST_SECOND;
    time.ariaInvalid = String(!isRead);
    const { recording } = row.querySelector("[data-jump]").dataset;
    // A time that cannot be read stays in the note, as it was typed.
    return isRead ? { recording, second, text: value } : { recording, second: 0, text: `${time.value} ${value}` };
  });
  elements.pins.value = JSON.stringify(pins);
}

function pinNow() {
  const row = addPin({ ...now(), text: "" });
  typeOver(row.querySelector("input:not([hidden])"));
  showFlags();
}

// A pin's time leads on to its note, at Enter, a space or the note's first letter.
function pressInMoment(event) {
  const { key = "", target } = event;
  if (!target.matches("input") || event.ctrlKey || event.metaKey || event.altKey || event.isComposing) return;
  const isTime = target.matches("[data-time]");
  if (isTime && (key === "Enter" || /^[^\d:.]$/u.test(key))) {
    target.closest("li").querySelector("[data-text]").focus();
    if (key === "Enter" || key === " ") event.preventDefault();
  } else if (key === "Enter") {
    event.preventDefault();
    returnToPlace();
  }
}

function markNow(mark) {
  const input = mark.querySelector("input");
  elements.is_cardiac_arrest.checked = true;
  if (currentPlayer()) input.value = clock(Math.floor(secondOfAll(currentPlayer())));
  else typeOver(input);
  changed(input);
}

function showMarks() {
  const answered = seconds(elements.answered_second.value) ?? 0;
  for (const mark of marks) {
    const second = seconds(mark.querySelector("input").value);
    Object.assign(mark.dataset, { recording: "all", second: (elements.is_cardiac_arrest.checked ? second : null) ?? "" });
    const verdict = mark.querySelector("[data-verdict]");
    const { goal, within, over } = mark.dataset;
    verdict.hidden = second === null || !goal;
    if (verdict.hidden) continue;
    const isInTime = second - answered <= Number(goal);
    verdict.className = `badge ${isInTime ? "good" : "warn"}`;
    verdict.textContent = (isInTime ? within : over).replace("{seconds}", second - answered);
  }
  showFlags();
}

function tickHeard(player) {
  const { recording } = player.dataset;
  let box = form.querySelector(`[name=recordings][value="${recording}"]`);
  if (!box) {
    // It was uploaded after the page opened, when the logger was the only choice.
    box = Object.assign(document.createElement("input"), { type: "checkbox", name: "recordings", value: recording });
    const label = Object.assign(document.createElement("label"), { className: "choice" });
    label.append(box, player.getAttribute("aria-label"));
    document.getElementById("heard").append(label);
    elements.heard_on_logger.checked = false;
  }
  if (!box.checked) box.click();
}

function load() {
  list.replaceChildren();
  for (const pin of JSON.parse(elements.pins.value || "[]")) addPin(pin);
  showMarks();
}

// The list is inside the form, so this runs before the draft is saved.
list.addEventListener("input", storePins);
for (const moment of [list, ...marks]) moment.addEventListener("keydown", pressInMoment);
form.addEventListener("input", showMarks);
form.addEventListener("restored", load);
form.addEventListener("click", ({ target }) => {
  if (target.closest("[data-pin]")) pinNow();
  if (target.closest("[data-mark] button")) markNow(target.closest("[data-mark]"));
  if (target.closest("[data-unpin]")) {
    target.closest("li").remove();
    changed(list);
    returnToPlace();
  }
});
document.addEventListener("play", ({ target }) => tickHeard(target.closest("recording-player")), true);
document.addEventListener("keydown", (event) => {
  if (isTyping(event) || event.repeat) return;
  const key = event.key?.toUpperCase();
  const mark = marks.find(({ dataset }) => dataset.mark === key);
  if (mark) markNow(mark);
  else if (key === "I") pinNow();
  else if (key === "L") elements.heard_on_logger.click();
  else return;
  event.preventDefault();
});

load();
