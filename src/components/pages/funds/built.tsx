import {type Fund, funds, totalRunning} from "fundcost";
import {common} from "../../../i18n/common.js";
import {percent} from "../../../i18n/format.js";
import {local} from "../../../i18n/language.js";
import {termNames, terms} from "../../../i18n/terms.js";
import {pageUrl} from "../../document/address.js";
import {Rulebook} from "../../kit/explain/rulebook.js";
import {Answer, Section} from "../../kit/ui/layout.js";
import {Rich} from "../../kit/ui/rich.js";
import {TERM_CELLS} from "../../panels/terms/cells.js";
import {TermsTable} from "../../panels/terms/table.js";
import {FundProfile} from "./profile.js";

export function FundsAnswer() {
  const byFees = funds
    .map(({shortName, running}) => ({name: local(shortName), total: totalRunning(running)}))
    .sort((a, b) => +a.total - +b.total);
  const [low, high] = [byFees[0], byFees.at(-1)];
  return (
    <Answer note={terms.note()}>
      <Rich
        text={terms.answer}
        values={{low: percent(low?.total ?? 0), cheap: low?.name, high: percent(high?.total ?? 0), dear: high?.name}}
      />
    </Answer>
  );
}

export const FundsTerms = () => (
  <div class="panel built-in-terms">
    <p class="note narrow-only">{terms.sideways()}</p>
    <TermsTable of={funds.map(({id}) => id)} />
  </div>
);

export const summaryOf = ({shortName, running, edition = ""}: Fund) => ({
  fund: local(shortName),
  rate: percent(totalRunning(running)),
  edition,
});

/** One built-in fund's own page. */
export function OneFund({fund}: {fund: Fund}) {
  return (
    <div class="stack">
      <Answer note={terms.note()}>
        <Rich text={terms.summary} values={summaryOf(fund)} />
      </Answer>
      <p class="actions">
        <a class="button" href={pageUrl("index")}>
          {terms.toCompare()}
        </a>
        <a class="button" href={pageUrl("funds")}>
          {terms.toAll()}
        </a>
      </p>
      <Rulebook fund={fund}>
        <FundProfile fund={fund} />
        <div class="columns">
          {(Object.keys(termNames) as (keyof typeof termNames)[]).map((row) => (
            <Section key={row} title={termNames[row]()}>
              {TERM_CELLS[row](fund, true) || common.none()}
            </Section>
          ))}
        </div>
      </Rulebook>
      <p class="note">{terms.key()}</p>
    </div>
  );
}
