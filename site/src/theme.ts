// Light or dark: the system's choice, until the visitor makes another. Colours follow through CSS's light-dark().

import { element } from "./dom";

const KEY = "fishpak-theme";

/** A browser may refuse storage. The choice then lasts for this visit. */
function withStorage<T>(act: (storage: Storage) => T): T | undefined {
  try {
    return act(localStorage);
  } catch {
    return undefined;
  }
}

export function themeButton(): HTMLElement {
  const system = matchMedia("(prefers-color-scheme: dark)");
  const button = element("button", { type: "button", class: "theme", "aria-label": "Dark mode", title: "Dark mode" });
  let chosen = withStorage((storage) => storage.getItem(KEY));
  const isDark = () => (chosen ? chosen === "dark" : system.matches);
  function apply(): void {
    document.documentElement.dataset.theme = isDark() ? "dark" : "light";
    button.ariaPressed = String(isDark());
  }
  button.addEventListener("click", () => {
    const theme = (chosen = isDark() ? "light" : "dark");
    withStorage((storage) => storage.setItem(KEY, theme));
    apply();
  });
  system.addEventListener("change", apply);
  apply();
  return button;
}
