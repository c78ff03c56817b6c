// The console: the server draws each screen, and this swaps it in.

import "../double-click.js";
import { clock } from "../clock.js";
import { connection, drain, go, isBusy, post } from "./connection.js";
import { noteTrouble, playTypeAhead, takeCarriedText } from "./keys.js";
import { closeDialogs, openScript, refreshScript, reopenScript } from "./scripts.js";
import { searchProtocols } from "./search.js";

const root = document.getElementById("console");
const screen = document.getElementById("screen");
const promptName = () => document.getElementById("prompt").dataset.prompt;
const draftKey = (name) => `draft:${root.dataset.screenUrl}:${name}`;
const textBox = () => screen.querySelector("[data-entry], [data-reason]");

function settle() {
  const box = textBox();
  const draft = sessionStorage.getItem(draftKey(promptName()));
  if (box && draft !== null) box.value = draft;
  if (draft && box?.matches("[data-search]")) searchProtocols();
  focusPrompt();
  if (draft === null && box === document.activeElement) box.select();
  refreshScript();
}

function focusPrompt() {
  if (document.querySelector("dialog[open]")) return;
  const box = textBox();
  (box?.checkVisibility() ? box : document.getElementById("prompt-title")).focus({ preventScroll: true });
  scrollTo(0, 0);
}

connection.addEventListener("screen", ({ detail }) => {
  if (detail.wasAnswered) sessionStorage.removeItem(draftKey(promptName()));
  screen.innerHTML = detail.html;
  settle();
  playTypeAhead({ wasRefused: Boolean(screen.querySelector("#prompt [role=alert]")) });
});
connection.addEventListener("trouble", () => isBusy() && noteTrouble());

root.addEventListener("submit", (event) => {
  if (!event.target.matches("[data-step]")) return;
  event.preventDefault();
  if (isBusy()) return;
  const fields = new FormData(event.target, event.submitter);
  fields.set("at", promptName());
  post(fields);
});

root.addEventListener("click", (event) => {
  const control = event.target.closest("a, button");
  if (!control) return;
  if (control.dataset.openScript) {
    event.preventDefault();
    openScript(control.dataset.openScript);
  } else if (control.matches("[data-open-references]")) {
    const dialog = document.getElementById("references");
    dialog.open ? dialog.close() : dialog.showModal();
  } else if (control.matches("[data-close]")) {
    control.closest("dialog").close();
  } else if (control.getAttribute("href")?.startsWith("?at=")) {
    event.preventDefault();
    closeDialogs();
    go(control.getAttribute("href"));
  }
});

screen.addEventListener("input", ({ target }) => {
  if (target === textBox()) sessionStorage.setItem(draftKey(promptName()), target.value);
  if (target.matches("[data-search]")) searchProtocols();
  if (target.type === "radio") focusPrompt();
});

// A dialog's close event does not bubble, so it is caught on the way down.
root.addEventListener("close", focusPrompt, { capture: true });

// A page that Back revives whole would still think that it is leaving, and swallow every key.
addEventListener("pageshow", (event) => event.persisted && location.reload());

const startedAt = Date.now() - Number(root.dataset.seconds) * 1000;
setInterval(() => {
  const elapsed = clock(Math.floor((Date.now() - startedAt) / 1000));
  for (const timer of root.querySelectorAll("[data-timer]")) timer.textContent = elapsed;
}, 250);

// Typing may have begun before this script ran, or even on the last call's page.
const box = textBox();
const typed = takeCarriedText() + (box && box.value !== box.defaultValue ? box.value : "");
const draft = draftKey(promptName());
if (typed) sessionStorage.setItem(draft, (sessionStorage.getItem(draft) ?? "") + typed);
settle();
reopenScript();
drain();
