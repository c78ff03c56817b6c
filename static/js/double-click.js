// On a quick server, a double click's second half lands on the next screen, and would press
// whatever button is there: another call, another unit, or the answer to an unread question.
document.addEventListener(
  "click",
  (event) => {
    const button = event.target.closest("button");
    if (event.detail > 1 && button?.type === "submit" && button.form) event.preventDefault();
  },
  { capture: true },
);
