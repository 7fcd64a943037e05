import {useEffect} from "preact/hooks";
import {glossary, glossaryNames, glossaryTexts} from "../../../i18n/glossary.js";
import {language} from "../../../i18n/language.js";
import {optionsOf} from "../../kit/ui/choices.js";
import {Answer} from "../../kit/ui/layout.js";
import {mount} from "../../panels/frame/mount.js";

function Glossary() {
  const wanted = location.hash.slice(1);
  // The page is drawn after the browser has looked for the fragment.
  useEffect(() => void document.getElementById(wanted)?.scrollIntoView({block: "center"}), []);
  const other = language.value === "en" ? "ru" : "en";
  return (
    <>
      <Answer question={glossary.question()}>{glossary.answer()}</Answer>
      <dl class="panel glossary">
        {optionsOf(glossaryNames)
          .toSorted((a, b) => a[1].localeCompare(b[1], language.value))
          .map(([term, name]) => (
            <div key={term} id={term} class={term === wanted ? "wanted" : undefined}>
              <dt>
                {name}{" "}
                <span lang={other} class="note">
                  {glossaryNames[term][other]}
                </span>
              </dt>
              <dd>{glossaryTexts[term]()}</dd>
            </div>
          ))}
      </dl>
    </>
  );
}

export const start = (root: Element): Promise<void> => mount("glossary", Glossary, root);
