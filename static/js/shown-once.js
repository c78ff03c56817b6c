// This page answers a POST with a secret. Reload and Back lead to the page it belongs to instead,
// where the browser would offer to send the form again or show its error page.
history.replaceState(null, "", document.querySelector("[data-belongs-to]").dataset.belongsTo);
