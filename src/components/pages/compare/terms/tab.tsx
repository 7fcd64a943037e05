import {totalRunning} from "fundcost";
import {useState} from "preact/hooks";
import {leaflet} from "../../../../i18n/leaflet.js";
import {channelName} from "../../../../i18n/outcomes.js";
import {settings} from "../../../../i18n/settings.js";
import {termNames} from "../../../../i18n/terms.js";
import {pageUrl} from "../../../document/address.js";
import type {Objection} from "../../../document/attempt.js";
import {plan, selected} from "../../../document/plan.js";
import {editHolding, removeHoldings} from "../../../document/scenario.js";
import {type Column, channelOptions, columnsOf} from "../../../kit/columns.js";
import {Changes} from "../../../kit/explain/changes.js";
import {Rulebook} from "../../../kit/explain/rulebook.js";
import {ratesOverTime} from "../../../kit/explain/running-fees.js";
import {Select} from "../../../kit/ui/choices.js";
import {listedFundUrl} from "../../../panels/showcase/links.js";
import {TERM_CELLS} from "../../../panels/terms/cells.js";
import {useSelected} from "../use-selected.js";
import {ownTerms} from "./messages.js";

const ROWS = ["running", "entry", "exit", "minimum", "schedule"] as const;

/** The rules give ceilings, and the plan may count less, or the reader's own rates. */
function Counted() {
  const {outcome} = useSelected();
  return outcome ? <p>{ownTerms.counted({rate: ratesOverTime(outcome.result, totalRunning)})}</p> : null;
}

/** One term, as it is in the holding's own channel. */
function Row({row, column}: {row: (typeof ROWS)[number]; column: Column}) {
  const {fund, holding} = column;
  const channel = (row === "exit" && holding.exitChannel) || holding.channel;
  const channels = fund.channels.filter(({id}) => id === channel);
  return (
    <div data-term={row}>
      <dt>
        {termNames[row]()}
        {channel !== holding.channel && ` (${channelName(fund, channel)})`}
      </dt>
      <dd>
        <Changes of={column} term={row} />
        {TERM_CELLS[row]({...fund, channels}, typeof holding.fund === "string")}
        {row === "running" && <Counted />}
      </dd>
    </div>
  );
}

export default function Terms() {
  const [objection, setObjection] = useState<Objection>();
  const {holdings} = plan.value;
  const column = columnsOf(holdings)[selected.value];
  if (!column) return null;
  const {fund, holding, index} = column;
  return (
    <div class="opened">
      {fund.channels.length > 1 ? (
        <Select
          label={settings.channel()}
          value={holding.channel}
          options={channelOptions(fund)}
          onChange={(channel) => editHolding(index, {channel})}
        />
      ) : (
        <p>{`${settings.channel()}: ${channelName(fund, holding.channel)}`}</p>
      )}
      <Rulebook fund={fund}>
        <dl class="fund-terms">
          {ROWS.map((row) => (
            <Row key={row} row={row} column={column} />
          ))}
        </dl>
      </Rulebook>
      <div class="actions screen-only">
        {fund.listed && <a href={listedFundUrl(fund)}>{ownTerms.inCatalogue()}</a>}
        {typeof holding.fund === "string" ? (
          <a href={pageUrl(`funds/${fund.id}`)}>{ownTerms.page()}</a>
        ) : (
          <a href={pageUrl("designer", `fund=${fund.id}`)}>{leaflet.toDesigner()}</a>
        )}
        {holdings.length > 1 && (
          <button type="button" onClick={() => setObjection(removeHoldings((_, place) => place === index))}>
            {ownTerms.remove()}
          </button>
        )}
        {objection && <span class="fault">{objection}</span>}
      </div>
    </div>
  );
}
