import type {Template} from "../../../i18n/language.js";

/** Plain words in both languages, for the built pages. The style sheet shows the reader's. */
export const Both = ({text}: {text: Template}) => (
  <>
    <span data-lang="en">{text.en}</span>
    <span data-lang="ru">{text.ru}</span>
  </>
);
