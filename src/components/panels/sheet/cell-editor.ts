import type {ICellEditorComp, ICellEditorParams} from "ag-grid-community";
import {attachCompletion} from "../../kit/ui/completion.js";

type Params = ICellEditorParams<unknown, string> & {textOf: (params: ICellEditorParams) => string | undefined};

/** Edits a number or a date, or the formula behind it. */
export class CellEditor implements ICellEditorComp<unknown, string> {
  private readonly input = document.createElement("input");
  private startsSelected = false;
  readonly destroy = attachCompletion(this.input);

  init(params: Params): void {
    const {eventKey, colDef, textOf} = params;
    const isTyping = eventKey?.length === 1;
    this.startsSelected = !isTyping && eventKey !== "F2";
    Object.assign(this.input, {
      className: "word-editor",
      value: isTyping ? eventKey : (textOf(params) ?? ""),
      ariaLabel: colDef.headerName,
      autocomplete: "off",
      spellcheck: false,
    });
    this.input.addEventListener("input", () => this.widen());
  }

  /** A long formula runs over the cells to its right. */
  private widen(): void {
    this.input.style.minWidth = `${Math.min(40, this.input.value.length + 1)}ch`;
  }

  getGui(): HTMLElement {
    return this.input;
  }

  afterGuiAttached(): void {
    this.widen();
    this.input.focus();
    if (this.startsSelected) this.input.select();
  }

  getValue(): string {
    return this.input.value;
  }
}
