import {useState} from "preact/hooks";
import {blocks as words} from "../../../i18n/blocks.js";
import {notebook} from "../../document/open.js";
import {Boundary} from "../../kit/ui/boundary.js";
import {lazy} from "../../kit/ui/lazy.js";
import {useViewSetting} from "../../kit/ui/view-setting.js";
import {mount} from "../../panels/frame/mount.js";
import type {Shared} from "../../panels/sharing/parts.js";
import {Additions} from "./blocks/add.js";
import {BlockFrame} from "./blocks/frame.js";
import {blockList} from "./blocks/state.js";

const Presenter = lazy(() => import("./blocks/presenter.js"));
const AnswerKey = lazy<object>(() => import("./blocks/question.js").then(({AnswerKey: View}) => ({default: View})));

function Notebook() {
  const [view, setView] = useViewSetting("view");
  const [isPresenting, setPresenting] = useState(false);
  const blocks = blockList.value;
  const isFixed = view === "read";
  const isAlone = blocks.length === 1;
  if (isPresenting) return <Presenter onLeave={() => setPresenting(false)} />;
  const additions = (
    <Additions isFixed={isFixed} onPresent={isAlone ? undefined : () => setPresenting(true)}>
      {isFixed && (
        <button type="button" onClick={() => setView("edit")}>
          {words.leaveReading()}
        </button>
      )}
    </Additions>
  );
  const isUnderSheet = isAlone && !isFixed;
  return (
    <>
      {blocks.map((block) => (
        <BlockFrame key={block.id} block={block} isFixed={isFixed}>
          {isUnderSheet ? additions : undefined}
        </BlockFrame>
      ))}
      {!isUnderSheet && additions}
      <Boundary>{blocks.some(({type}) => type === "question") && <AnswerKey />}</Boundary>
    </>
  );
}

function share(): Shared {
  const {scenario, shown, drafts, names, formulas, blocks} = notebook.value;
  return {parts: {scenario, shown, drafts, names, formulas, blocks}, isReadable: true};
}

export const start = (root: Element): Promise<void> => mount(root, {View: Notebook, share});
