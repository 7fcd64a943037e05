import {useLayoutEffect, useState} from "preact/hooks";
import {common} from "../../../i18n/common.js";
import {language} from "../../../i18n/language.js";
import {workOnOwnCopy} from "../../document/documents.js";
import {startFormulas} from "../../document/model.js";
import {isPartInView, notebook} from "../../document/open.js";
import {plan} from "../../document/plan.js";
import {isReading} from "../../document/reading.js";
import {openRowInAddress} from "../../document/row-sheet.js";
import {hostedCatalogue} from "../../document/showcase.js";
import {Boundary} from "../../kit/ui/boundary.js";
import {lazy} from "../../kit/ui/lazy.js";
import {mount} from "../../panels/frame/mount.js";
import {type Shared, wholePlanParts} from "../../panels/sharing/parts.js";
import {BlockFrame, Menu, MenuButton} from "./blocks/frame.js";
import {blockList, hasQuestions, menu} from "./blocks/state.js";
import {blocks as words} from "./messages/blocks.js";
import {Orders} from "./orders.js";

const Slides = lazy(() => import("./blocks/slides.js"));
const AnswerKey = lazy<object>(() => import("./blocks/question.js").then(({AnswerKey: View}) => ({default: View})));
const RefusalWatch = lazy<object>(() => import("./blocks/refusals.js").then(({Watch: View}) => ({default: View})));

/** A notebook's own name stands in for the page's heading, and for the title that a printout is given. */
function useOwnTitle(name: string | undefined): void {
  useLayoutEffect(() => {
    const heading = document.querySelector("main > h1");
    if (!name || !heading) return;
    const generic = [...heading.childNodes];
    heading.replaceChildren(name);
    document.title = name;
    return () => {
      heading.replaceChildren(...generic);
      document.title = document.querySelector<HTMLMetaElement>(`meta[name="title-${language.peek()}"]`)?.content ?? "";
    };
  }, [name, language.value]);
}

function Blocks({onPresent}: {onPresent: () => void}) {
  const blocks = blockList.value;
  const isFixed = isReading.value;
  // A row of My portfolio has a sheet, and no other blocks.
  if (isPartInView.value) return <Orders isFixed={isFixed} isAlone />;
  return (
    <>
      <div class="notebook-bar screen-only">
        {!isFixed && (
          <>
            <MenuButton id="add" opens="add" />
            <MenuButton opens="templates" />
          </>
        )}
        {blocks.length > 1 && (
          <button type="button" id="present" onClick={onPresent}>
            {common.present()}
          </button>
        )}
      </div>
      {isFixed && (
        <p class="note screen-only">
          {words.forReading()}{" "}
          <button type="button" class="opens" onClick={workOnOwnCopy}>
            {words.leaveReading()}
          </button>
        </p>
      )}
      <Menu />
      {blocks.map((block) => (
        <BlockFrame key={block.id} block={block} isFixed={isFixed} />
      ))}
      <Boundary>{hasQuestions.value && <AnswerKey />}</Boundary>
    </>
  );
}

function Notebook() {
  const [isPresenting, setPresenting] = useState(false);
  useOwnTitle(plan.value.name);
  useLayoutEffect(() => {
    // The other pages would change the document, so a reader is not led to them.
    document.documentElement.toggleAttribute("data-reading", isReading.peek());
    menu.value = undefined;
  }, [isReading.value]);
  return (
    <>
      {isPresenting ? (
        <Slides onLeave={() => setPresenting(false)} />
      ) : (
        <Blocks onPresent={() => setPresenting(true)} />
      )}
      <Boundary>{blockList.value.length > 1 && <RefusalWatch />}</Boundary>
    </>
  );
}

function share(): Shared {
  const {drafts, names, formulas, blocks} = notebook.value;
  const sheet = new URLSearchParams(location.search).get("sheet") ?? "orders";
  return {parts: {...wholePlanParts(), drafts, names, formulas, blocks}, isReadable: true, sheet};
}

export function start(root: Element, catalogue: string): Promise<void> {
  hostedCatalogue.value = catalogue;
  startFormulas();
  return mount(root, {View: Notebook, share, onOpen: openRowInAddress});
}
