import {funds, totalRunning} from "fundcost";
import {percent} from "../../../i18n/format.js";
import {local} from "../../../i18n/language.js";
import {terms} from "../../../i18n/terms.js";
import {ownFunds} from "../../document/own-funds.js";
import {Answer} from "../../kit/ui/layout.js";
import {Rich} from "../../kit/ui/rich.js";
import {mount} from "../../panels/frame/mount.js";
import {TermsTable} from "../../panels/terms/table.js";

function Funds() {
  const byFees = funds
    .map(({shortName, running}) => ({name: local(shortName), total: totalRunning(running)}))
    .sort((a, b) => +a.total - +b.total);
  const [low, high] = [byFees[0], byFees.at(-1)];
  return (
    <>
      <Answer question={terms.question()} note={terms.note()}>
        <Rich
          text={terms.answer}
          values={{low: percent(low?.total ?? 0), cheap: low?.name, high: percent(high?.total ?? 0), dear: high?.name}}
        />
      </Answer>
      <div class="panel">
        <p class="note narrow-only">{terms.sideways()}</p>
        <TermsTable of={[...funds.map(({id}) => id), ...ownFunds()]} />
      </div>
    </>
  );
}

export const start = (root: Element): Promise<void> => mount("funds", Funds, root);
