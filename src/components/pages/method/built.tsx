import {funds} from "fundcost";
import {sharedAssumptions} from "../../../i18n/assumptions.js";
import {local} from "../../../i18n/language.js";
import {identityOf} from "../../kit/columns.js";
import {Clause} from "../../kit/explain/clause.js";
import {FundName} from "../../kit/ui/layout.js";
import {readingsIn} from "../../panels/terms/readings.js";

export const SharedAssumptions = () => Object.values(sharedAssumptions).map((text) => <p key={text.en}>{text()}</p>);

/** The readings in each fund's definition, which Markdown would have to repeat. */
export const FundAssumptions = () =>
  funds.map((fund) => (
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
  ));
