import type {Language} from "../../../i18n/language.js";
import {Both} from "../../kit/ui/both.js";
import {glossaryNames, glossaryTexts} from "./messages.js";

type Term = keyof typeof glossaryNames;
const TERMS = Object.keys(glossaryNames) as Term[];
const sortedIn = (code: Language) =>
  [...TERMS].sort((a, b) => glossaryNames[a][code].localeCompare(glossaryNames[b][code], code));

/** Both languages share one list, so that a term has one anchor. The style sheet puts it in Russian order. */
export function Glossary() {
  const inRussian = sortedIn("ru");
  return (
    <dl class="panel glossary">
      {sortedIn("en").map((term) => (
        <div key={term} id={term} style={{"--in-russian": inRussian.indexOf(term)}}>
          <dt>
            <Both text={glossaryNames[term]} />{" "}
            <span class="note" data-lang="en" lang="ru">
              {glossaryNames[term].ru}
            </span>
            <span class="note" data-lang="ru" lang="en">
              {glossaryNames[term].en}
            </span>
          </dt>
          <dd>
            <Both text={glossaryTexts[term]} />
          </dd>
        </div>
      ))}
    </dl>
  );
}
