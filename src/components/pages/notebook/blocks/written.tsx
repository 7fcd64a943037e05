import {type Live, toHtml} from "./markdown.js";
import {computeNow, formulaText, valueText} from "./values.js";

const live: Live = (stored) => {
  const {value, fault} = computeNow(stored);
  return {text: value === undefined ? `{=${formulaText(stored)}}: ${fault}` : valueText(value), isFault: !!fault};
};

/** Markdown with its live values. */
export default function Written({text}: {text: string}) {
  return <div class="written" dangerouslySetInnerHTML={{__html: toHtml(text, live)}} />;
}
