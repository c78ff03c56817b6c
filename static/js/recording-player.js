// Plays one recording. Until its playable copy is made, it waits and then replaces itself.

import { clock } from "./clock.js";

const POLL_MS = 1500;
const JUMPS = { ArrowLeft: -5, ArrowDown: -5, ArrowRight: 5, ArrowUp: 5, PageDown: -30, PageUp: 30 };
const SPEED_KEY = "playback-speed";

let lastPlayed;

export const currentPlayer = () =>
  lastPlayed ?? document.querySelector("audio")?.closest("recording-player");

export const isTyping = (event) =>
  event.ctrlKey ||
  event.metaKey ||
  event.altKey ||
  event.target.matches("textarea, select, input:not([type=radio], [type=checkbox], [type=range])");

const players = () => [...document.querySelectorAll("recording-player:has(audio)")];
const lengthOf = (player) => Number(player.querySelector("input").max);

// A call may be in several files. The recording "all" is those played one after another.
export function secondOfAll(player) {
  const before = players().slice(0, players().indexOf(player));
  return before.reduce((total, each) => total + lengthOf(each), player.position);
}

function locate({ recording, second }) {
  let left = Number(second);
  for (const player of players()) {
    const isLast = player === players().at(-1);
    if (recording === player.dataset.recording) return { player, position: Number(second) };
    if (recording === "all" && (left < lengthOf(player) || isLast)) return { player, position: left };
    left -= lengthOf(player);
  }
  return {};
}

// Anything on the page that names a recording and a second gets a flag on the waveform.
export function showFlags() {
  for (const flags of document.querySelectorAll(".flags")) flags.replaceChildren();
  for (const { dataset } of document.querySelectorAll('[data-second]:not([data-second=""])')) {
    const { player, position } = locate(dataset);
    if (!player) continue;
    const flag = Object.assign(document.createElement("i"), { textContent: dataset.mark ?? "" });
    flag.style.left = `${Math.min((100 * position) / lengthOf(player), 100)}%`;
    player.querySelector(".flags").append(flag);
  }
}

class RecordingPlayer extends HTMLElement {
  connectedCallback() {
    this.audio = this.querySelector("audio");
    if (this.audio) this.wire();
    else if (this.dataset.waitsAt) setTimeout(() => this.poll(), POLL_MS);
  }

  async poll() {
    const response = await fetch(this.dataset.waitsAt, { redirect: "manual" }).catch(() => null);
    const html = response?.ok && (await response.text());
    if (!this.isConnected) return;
    if (response?.status === 404) this.remove(); // it was withdrawn meanwhile
    else if (html && !html.includes("data-waits-at=")) this.outerHTML = html;
    else setTimeout(() => this.poll(), POLL_MS);
  }

  wire() {
    const { audio } = this;
    const button = this.querySelector(".play");
    const failure = this.querySelector("[data-failed]");
    this.slider = this.querySelector("input");

    // A click must not take the focus from the review form, whose keys depend on it.
    this.addEventListener("mousedown", (event) => event.target.closest("button") && event.preventDefault());
    for (const skip of this.querySelectorAll("[data-skip]")) {
      skip.addEventListener("click", () => this.skip(Number(skip.dataset.skip)));
    }
    this.speed = this.querySelector("select");
    this.speed.value = localStorage.getItem(SPEED_KEY) ?? "1";
    this.speed.addEventListener("change", () => this.changeSpeed(0));
    this.changeSpeed(0);
    button.addEventListener("click", () => this.toggle());
    this.slider.addEventListener("input", () => this.seek(this.slider.valueAsNumber));
    this.slider.addEventListener("keydown", (event) => this.press(event));
    audio.addEventListener("timeupdate", () => audio.readyState && this.show(audio.currentTime));
    audio.addEventListener("pause", () => (button.textContent = button.dataset.play));
    audio.addEventListener("play", () => {
      button.textContent = button.dataset.pause;
      failure.hidden = true;
      lastPlayed = this;
      for (const other of document.querySelectorAll("audio")) if (other !== audio) other.pause();
    });
    audio.addEventListener("error", () => {
      audio.pause();
      button.textContent = button.dataset.play;
      failure.hidden = false;
    });
    this.show(0);
    showFlags();
  }

  get position() {
    return this.slider.valueAsNumber;
  }

  changeSpeed(steps) {
    const { audio, speed } = this;
    speed.selectedIndex = Math.max(0, Math.min(speed.selectedIndex + steps, speed.length - 1));
    audio.defaultPlaybackRate = audio.playbackRate = Number(speed.value);
    localStorage.setItem(SPEED_KEY, speed.value);
  }

  skip(seconds) {
    this.seek(this.position + seconds);
  }

  playFrom(position) {
    this.seek(position);
    if (this.audio.paused) this.toggle();
  }

  toggle() {
    const { audio } = this;
    if (audio.error) {
      audio.load();
      audio.currentTime = this.slider.valueAsNumber;
    }
    if (audio.paused) audio.play().catch(() => {}); // the error event tells the user
    else audio.pause();
  }

  press(event) {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    if (event.key === " ") this.toggle();
    else if (event.key in JUMPS) this.skip(JUMPS[event.key]);
    else return;
    event.preventDefault();
  }

  seek(position) {
    this.show(position);
    this.audio.currentTime = this.slider.valueAsNumber;
  }

  show(position) {
    const { slider } = this;
    slider.value = position; // which keeps it between the ends
    const text = clock(slider.valueAsNumber);
    slider.setAttribute("aria-valuetext", text);
    this.querySelector("[data-position]").textContent = text;
    this.style.setProperty("--played", `${(100 * slider.valueAsNumber) / slider.max}%`);
  }
}

customElements.define("recording-player", RecordingPlayer);

const KEYS = {
  p: (player) => player.toggle(),
  ",": (player) => player.skip(-5),
  ".": (player) => player.skip(5),
  "-": (player) => player.changeSpeed(-1),
  "+": (player) => player.changeSpeed(1),
  "=": (player) => player.changeSpeed(1),
};

document.addEventListener("keydown", (event) => {
  const [act, player] = [KEYS[event.key?.toLowerCase()], currentPlayer()];
  if (!act || !player || isTyping(event)) return;
  event.preventDefault();
  act(player);
});

document.addEventListener("click", (event) => {
  const { player, position } = locate(event.target.closest("[data-jump]")?.dataset ?? {});
  player?.playFrom(position);
});
