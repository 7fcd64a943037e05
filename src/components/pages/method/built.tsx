import {funds} from "fundcost";
import {local} from "../../../i18n/language.js";
import {method, methodTexts, methodTitles} from "../../../i18n/method.js";
import {identityOf} from "../../kit/columns.js";
import {Clause} from "../../kit/explain/clause.js";
import {Answer, FundName, Section} from "../../kit/ui/layout.js";
import {Rich} from "../../kit/ui/rich.js";
import {readingsIn} from "../../panels/terms/readings.js";

export function Method() {
  return (
    <div class="stack">
      <Answer>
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
                    <strong>{term.topic}.</strong> {local(term.reading)} <Clause of={term} fund={fund} />
                  </li>
                ))}
              </ul>
            </div>
          ))}
        </div>
      </Section>
    </div>
  );
}
