import {type Live, toHtml} from "./markdown.js";
import {computeNow, formulaText, liveText} from "./values.js";

const live: Live = (stored) => {
  const {value, fault} = computeNow(stored);
  return {
    text: value === undefined ? `{=${formulaText(stored)}}: ${fault}` : liveText(stored, value),
    isFault: !!fault,
  };
};

/** Markdown with its live values. */
export default function Written({text}: {text: string}) {
  return <div class="written" dangerouslySetInnerHTML={{__html: toHtml(text, live)}} />;
}
