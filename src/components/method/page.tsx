import {funds, type Step} from "fundcost";
import {local} from "../../i18n/language.js";
import {method, methodTexts, methodTitles} from "../../i18n/method.js";
import {Clause} from "../explain/steps.js";
import {mount} from "../shell/mount.js";
import {identityOf} from "../state/columns.js";
import {Answer, FundName, Section} from "../ui/layout.js";
import {Rich} from "../ui/rich.js";

type Source = Pick<Step, "clause" | "reading">;

/** Every term of a definition that rests on a reading, each reading once. */
function readingsIn(term: unknown, found = new Map<string, Source>()): Source[] {
  if (typeof term === "object" && term !== null) {
    const {reading} = term as Source;
    if (reading && !found.has(reading.en)) found.set(reading.en, term);
    for (const part of Object.values(term)) readingsIn(part, found);
  }
  return [...found.values()];
}

function Method() {
  return (
    <>
      <Answer question={method.question()}>
        <Rich text={method.answer} />
      </Answer>
      <div class="pair">
        {(Object.keys(methodTitles) as (keyof typeof methodTitles)[]).map((topic) => (
          <Section key={topic} title={methodTitles[topic]()}>
            {local(methodTexts[topic])
              .split("\n")
              .map((text) => (
                <p key={text}>
                  <Rich text={{en: text, ru: text}} />
                </p>
              ))}
          </Section>
        ))}
      </div>
      <Section title={method.readings()} note={method.readingsNote()}>
        <div class="pair">
          {funds.map((fund) => (
            <div key={fund.id}>
              <h3>
                <FundName of={identityOf(fund.id)} />
              </h3>
              <ul class="steps">
                {readingsIn(fund).map((term, i) => (
                  <li key={i}>
                    {term.reading && local(term.reading)} <Clause of={term} />
                  </li>
                ))}
              </ul>
            </div>
          ))}
        </div>
      </Section>
    </>
  );
}

export const start = (root: Element): void => mount("method", Method, root);
