import {completions} from "fundcost/notebook";
import {language} from "../../../i18n/language.js";
import {notebook} from "../../document/open.js";

const MOST_OFFERED = 8;
const LAST_WORD = /[\p{L}_][\p{L}\p{N}_]*$/u;

/** The functions and names that begin with the word before the caret, unless that word is inside quotes. */
function offersAt(input: HTMLInputElement) {
  const before = input.value.slice(0, input.selectionStart ?? 0);
  const isOpen = before.trimStart().startsWith("=") && before.split('"').length % 2 === 1;
  const word = (isOpen && LAST_WORD.exec(before)?.[0]) || "";
  const offers = word ? completions(word, Object.keys(notebook.peek().names ?? {}), language.peek()) : [];
  const isWhole = offers.some(({text}) => text.toLowerCase() === word.toLowerCase());
  return {word, offers: isWhole ? [] : offers.slice(0, MOST_OFFERED)};
}

/**
 * Offers functions and names under an input while a formula is typed in it. As in Excel, the arrows choose and Tab
 * accepts; Enter accepts only after an arrow. Returns the function that takes it off again.
 */
export function attachCompletion(input: HTMLInputElement): () => void {
  const list = Object.assign(document.createElement("div"), {id: "completions", className: "completions"});
  list.role = "listbox";
  let found: ReturnType<typeof offersAt> = {word: "", offers: []};
  let [chosen, hasMoved] = [0, false];

  const close = () => {
    list.remove();
    for (const name of ["role", "aria-expanded", "aria-controls", "aria-activedescendant"]) input.removeAttribute(name);
  };
  const accept = (text: string) => {
    const caret = input.selectionStart ?? 0;
    input.setRangeText(text, caret - found.word.length, caret, "end");
    input.dispatchEvent(new Event("input", {bubbles: true}));
    close();
  };
  const optionOf = ({text, hint}: {text: string; hint: string}, i: number) => {
    const option = Object.assign(document.createElement("div"), {id: `completion-${i}`});
    Object.assign(option, {role: "option", ariaSelected: String(i === chosen)});
    option.append(text, Object.assign(document.createElement("small"), {textContent: hint}));
    option.addEventListener("mousedown", (event) => {
      event.preventDefault();
      accept(text);
    });
    return option;
  };
  const draw = () => {
    if (!found.offers.length) return close();
    list.ariaLabel = input.ariaLabel ?? input.labels?.[0]?.textContent ?? null;
    list.replaceChildren(...found.offers.map(optionOf));
    (input.closest("dialog") ?? document.body).append(list);
    const {left, bottom} = input.getBoundingClientRect();
    list.style.left = `${Math.max(0, Math.min(left, innerWidth - list.offsetWidth))}px`;
    list.style.top = `${bottom}px`;
    Object.assign(input, {role: "combobox", ariaExpanded: "true"});
    input.setAttribute("aria-controls", list.id);
    input.setAttribute("aria-activedescendant", `completion-${chosen}`);
  };
  const offer = () => {
    [found, chosen, hasMoved] = [offersAt(input), 0, false];
    draw();
  };
  const onKey = (event: KeyboardEvent) => {
    if (!list.isConnected) return;
    const {key} = event;
    if (key === "ArrowDown" || key === "ArrowUp") {
      [chosen, hasMoved] = [(chosen + (key === "ArrowUp" ? found.offers.length - 1 : 1)) % found.offers.length, true];
      draw();
    } else if (key === "Tab" || (key === "Enter" && hasMoved)) accept(found.offers[chosen]?.text ?? found.word);
    else if (key === "Escape") close();
    else return void (/^(Enter|Arrow|Home|End)/.test(key) && close());
    event.preventDefault();
    event.stopPropagation();
  };

  const stop = new AbortController();
  const {signal} = stop;
  input.addEventListener("input", offer, {signal});
  input.addEventListener("keydown", onKey, {signal});
  input.addEventListener("blur", close, {signal});
  addEventListener("scroll", () => list.isConnected && draw(), {signal});
  return () => {
    stop.abort();
    close();
  };
}
