export function download(name: string, content: Blob): void {
  const link = Object.assign(document.createElement("a"), {download: name, href: URL.createObjectURL(content)});
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export const downloadJson = (name: string, value: unknown): void =>
  download(`${name}.json`, new Blob([`${JSON.stringify(value, null, 2)}\n`], {type: "application/json"}));

/** Prints one of the page's sections by itself. */
export function printPart(id: string): void {
  const part = document.getElementById(id);
  const mark = (isOn: boolean) => {
    part?.classList.toggle("printing", isOn);
    for (const around of [part?.parentElement, document.body]) around?.classList.toggle("prints-part", isOn);
  };
  mark(true);
  addEventListener("afterprint", () => mark(false), {once: true});
  print();
}

/** A title as a file's name, without its extension. */
export const fileName = (title: string): string =>
  title
    .replace(/[^\p{L}\d]+/gu, "-")
    .replace(/^-|-$/g, "")
    .slice(0, 60) || "fundcost";
