import {effect} from "@preact/signals";
import {type ComponentType, render} from "preact";
import {pages} from "../../../i18n/common.js";
import {language} from "../../../i18n/language.js";
import {startLanguage} from "../../document/address.js";
import {generation, startKeeping} from "../../document/work.js";
import {startReceiving} from "../import/receive.js";
import {Footer, Frame, Header, type PageName} from "./frame.js";

/** Draws the header and footer into Framework's frame, and the page into its placeholder. */
export async function mount(name: PageName, Page: ComponentType, root: Element): Promise<void> {
  startLanguage();
  effect(() => {
    document.documentElement.lang = language.value;
    document.title = `${pages[name]()} | Fundcost`;
  });
  startKeeping();
  await startReceiving();
  const Root = () => (
    <Frame>
      <Page key={generation.value} />
    </Frame>
  );
  render(<Header current={name} />, document.querySelector("#observablehq-header div") ?? root);
  render(<Footer />, document.querySelector("#observablehq-footer div") ?? root);
  render(<Root />, root);
}
