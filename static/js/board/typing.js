// After Back or a reload, submit-once.js takes the same values for a repeat. On the board they may
// be a second caller from one address, so whatever is typed into the page again is sent as new.
const forgetSending = () => history.replaceState(null, "");

// Not "input", which the browser also fires when Back fills the form in.
const watch = () => document.addEventListener("beforeinput", forgetSending, { once: true });

watch();
addEventListener("pageshow", watch);
