// Plays one recording. Until its playable copy is made, it waits and then replaces itself.

const POLL_MS = 1500;
const JUMPS = { ArrowLeft: -5, ArrowDown: -5, ArrowRight: 5, ArrowUp: 5, PageDown: -30, PageUp: 30 };

function clock(position) {
  const total = Math.round(position);
  const [hours, minutes] = [Math.floor(total / 3600), Math.floor(total / 60) % 60];
  const two = (number) => String(number).padStart(2, "0");
  return `${hours ? `${hours}:${two(minutes)}` : minutes}:${two(total % 60)}`;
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
    if (html && !html.includes("data-waits-at=")) this.outerHTML = html;
    else setTimeout(() => this.poll(), POLL_MS);
  }

  wire() {
    const { audio } = this;
    const button = this.querySelector(".play");
    const failure = this.querySelector("[data-failed]");
    this.slider = this.querySelector("input");

    // A click must not take the focus from the review form, whose keys depend on it.
    button.addEventListener("mousedown", (event) => event.preventDefault());
    button.addEventListener("click", () => this.toggle());
    this.slider.addEventListener("input", () => this.seek(this.slider.valueAsNumber));
    this.slider.addEventListener("keydown", (event) => this.press(event));
    audio.addEventListener("timeupdate", () => audio.readyState && this.show(audio.currentTime));
    audio.addEventListener("pause", () => (button.textContent = button.dataset.play));
    audio.addEventListener("play", () => {
      button.textContent = button.dataset.pause;
      failure.hidden = true;
      for (const other of document.querySelectorAll("audio")) if (other !== audio) other.pause();
    });
    audio.addEventListener("error", () => {
      audio.pause();
      button.textContent = button.dataset.play;
      failure.hidden = false;
    });
    this.show(0);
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
    else if (event.key in JUMPS) this.seek(this.slider.valueAsNumber + JUMPS[event.key]);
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
