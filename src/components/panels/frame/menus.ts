const openMenus = () => document.querySelectorAll<HTMLDetailsElement>(".menu[open]");

/** The header's menus open with no script. This closes one on Escape, or when a click or the focus goes elsewhere. */
export function startMenus(): void {
  for (const type of ["click", "focusin"])
    addEventListener(type, ({target}) => {
      for (const menu of openMenus()) if (!menu.contains(target as Node)) menu.open = false;
    });
  addEventListener("keydown", ({key}) => {
    for (const menu of key === "Escape" ? openMenus() : []) {
      menu.open = false;
      menu.querySelector("summary")?.focus();
    }
  });
}
