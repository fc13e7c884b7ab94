// Follows an applet that needs no script of its own, so that it has its box before the page's next script runs.
window.Rebrew?.mount();
