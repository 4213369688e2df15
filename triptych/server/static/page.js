// What the scripts of a reference share.
const settings = document.querySelector(".reference").dataset;

export const home = settings.home;
// The page may be open under another name than the public URL, and cookies go by name.
export const service = location.origin + settings.root;
export const baseUrl = location.origin + settings.basePath;

/** Handles an event on whatever matches the selector, now or later. */
export function on(type, selector, handle) {
  document.addEventListener(type, (event) => {
    const found = event.target.closest?.(selector);
    if (found) handle(found, event);
  });
}

export function openDialog(dialog) {
  dialog.showModal();
  dialog.querySelector("input").focus();
}

const unsaved = new Map();

/** Values that last as long as the tab, or as the page if the browser refuses storage. */
export const remembered = {
  get(key) {
    try {
      return sessionStorage.getItem(key);
    } catch {
      return unsaved.get(key);
    }
  },
  set(key, value) {
    try {
      sessionStorage.setItem(key, value);
    } catch {
      unsaved.set(key, value);
    }
  },
};
