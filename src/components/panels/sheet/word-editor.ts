import type {ICellEditorComp, ICellEditorParams} from "ag-grid-community";

/** Edits a keyword: type its first letters, or pick it from the browser's own list. Left empty, the cell stays as it was. */
export class WordEditor implements ICellEditorComp<unknown, string> {
  private readonly box = document.createElement("div");
  private readonly input = document.createElement("input");

  init({words, value, eventKey, colDef, stopEditing}: ICellEditorParams<unknown, string> & {words: string[]}): void {
    const list = Object.assign(document.createElement("datalist"), {id: "sheet-words"});
    list.append(...words.map((word) => new Option(word)));
    Object.assign(this.input, {
      className: "word-editor",
      value: eventKey?.length === 1 ? eventKey : "",
      placeholder: value ?? "",
      ariaLabel: colDef.headerName,
    });
    this.input.setAttribute("list", list.id);
    this.input.addEventListener("input", (event) => {
      const picked = !(event instanceof InputEvent) || event.inputType === "insertReplacementText";
      if (picked) stopEditing();
    });
    this.box.append(this.input, list);
  }

  getGui(): HTMLElement {
    return this.box;
  }

  afterGuiAttached(): void {
    this.input.focus();
  }

  getValue(): string {
    return this.input.value || this.input.placeholder;
  }
}
