import {useState} from "preact/hooks";
import {roundMoney} from "../../../../i18n/format.js";
import {planDetails} from "../../../../i18n/plan-details.js";
import {resultWords} from "../../../../i18n/results.js";
import {figuresOf} from "../../../kit/explain/figures.js";
import {refundsText} from "../../../kit/explain/refunds.js";
import {lazy} from "../../../kit/ui/lazy.js";
import {Rich} from "../../../kit/ui/rich.js";
import {FigureDialog, type FigureName} from "../../../panels/cards/cards.js";
import {useSelected} from "../use-selected.js";
import {caveatsOf} from "./caveats.js";
import {Facts} from "./facts.js";
import {CostLines} from "./lines.js";
import {costs as words} from "./messages.js";

const ValueChart = lazy(async () => ({default: (await import("../../../panels/results/charts.js")).ValueChart}));

export default function Costs() {
  const {scenario, outcome} = useSelected();
  const [open, setOpen] = useState<FigureName>();
  // The table above shows how the same work is going.
  if (!outcome || !scenario.orders.length) return null;
  if (!outcome.result.end) return <p>{resultWords.refusedAll()}</p>;
  const {currency} = scenario;
  const figures = figuresOf(outcome);
  const refunds = refundsText(outcome.result);
  const caveats = caveatsOf(outcome, scenario);
  const figure = (name: "costs" | "receive", explained: FigureName) => (
    <button
      type="button"
      class="opens"
      aria-haspopup="dialog"
      data-figure={name}
      data-value={figures[name]}
      onClick={() => setOpen(explained)}
    >
      {roundMoney(figures[name], currency)}
    </button>
  );
  return (
    <div class="opened costs">
      <p class="says">
        <Rich
          text={words.sentence}
          values={{
            costs: figure("costs", "totalCost"),
            receive: [figure("receive", "moneyBack"), refunds && `, ${refunds}`],
          }}
        />
      </p>
      <div class="pair">
        <CostLines outcome={outcome} caveats={caveats} onOpen={setOpen} />
        <div class="growth">
          <ValueChart outcomes={[outcome]} currency={currency} oneMarket isBrief />
          {outcome.result.real && <p class="note">{planDetails.nominal()}</p>}
        </div>
      </div>
      <Facts outcome={outcome} scenario={scenario} caveats={caveats} onOpen={setOpen} />
      {open && <FigureDialog outcome={outcome} name={open} onClose={() => setOpen(undefined)} />}
    </div>
  );
}
