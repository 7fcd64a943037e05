import type {FeeLevel, Scenario} from "fundcost";
import type {ComponentChildren} from "preact";
import {useState} from "preact/hooks";
import {common} from "../../../../i18n/common.js";
import {date, money, percent, rate, roundMoney} from "../../../../i18n/format.js";
import {planDetails} from "../../../../i18n/plan-details.js";
import {feeLevels, plans} from "../../../../i18n/plans.js";
import {resultWords} from "../../../../i18n/results.js";
import {edit} from "../../../document/scenario.js";
import {Citing} from "../../../kit/explain/clause.js";
import {figuresOf} from "../../../kit/explain/figures.js";
import {lastSale, type Outcome} from "../../../kit/explain/outcome.js";
import {useJob, WorkStatus} from "../../../kit/ui/job.js";
import {Dialog} from "../../../kit/ui/layout.js";
import {Table} from "../../../kit/ui/table.js";
import type {FigureName} from "../../../panels/cards/cards.js";
import type {Caveats} from "./caveats.js";
import {costs as words} from "./messages.js";

const LEVELS: readonly FeeLevel[] = ["fixed", "typical", "ceilings"];

function Range({costs, scenario}: {costs: Record<FeeLevel, string>; scenario: Scenario}) {
  const name = scenario.inflation === undefined ? common.totalCost() : `${common.totalCost()}, ${plans.inTodays()}`;
  const rows = LEVELS.map((level) => [feeLevels[level](), money(costs[level], scenario.currency)]);
  return (
    <>
      <p>{planDetails.rangeHow()}</p>
      <Table label={planDetails.fees()} head={[planDetails.fees(), name]} rows={rows} />
    </>
  );
}

function Match({
  match,
  scenario: {market, holdings},
  onClose,
}: {
  match: string;
  scenario: Scenario;
  onClose: () => void;
}) {
  const tryIt = () => {
    onClose();
    edit({market: {...(market?.kind === "growth" && market), kind: "growth", percent: match, typed: undefined}});
  };
  return (
    <>
      <p>{words.matchHow({percent: percent(match)})}</p>
      {market?.kind === "growth" && !holdings[0]?.market && (
        <button type="button" class="primary" onClick={tryIt}>
          {planDetails.tryIt()}
        </button>
      )}
    </>
  );
}

interface Props {
  outcome: Outcome;
  /** Its first holding is the outcome's. */
  scenario: Scenario;
  caveats: Caveats;
  onOpen: (figure: FigureName) => void;
}

/** What could change the decision, each caveat under its figure. */
export function Facts({outcome, scenario, caveats, onOpen}: Props) {
  const [open, setOpen] = useState<"range" | "match">();
  const job = useJob("outlook", scenario);
  const last = job.done?.value;
  // An earlier run only keeps the lines' places. Its figures are never shown.
  const {costs, match} = (job.done?.request === scenario && last) || {};
  const sum = (value: string) => roundMoney(value, scenario.currency);
  const paidDate = lastSale(outcome.result)?.paidDate;
  const opens = (text: string, onClick: () => void) => (
    <button type="button" class="opens" aria-haspopup="dialog" onClick={onClick}>
      {text}
    </button>
  );
  const fact = (name: string, label: string, figure: ComponentChildren, notes: readonly string[]) => (
    <div data-fact={name}>
      <dt>{label}</dt>
      {figure && <dd class="figure">{figure}</dd>}
      {notes.length > 0 && (
        <dd class="note">
          <Citing text={notes.join(" ")} fund={outcome.column.fund} />
        </dd>
      )}
    </div>
  );
  const range = costs && words.fromTo({least: sum(costs.least), most: sum(costs.most)});
  const close = () => setOpen(undefined);
  return (
    <>
      <dl class="fund-facts" aria-busy={!costs}>
        {(!last || sum(last.costs.least) !== sum(last.costs.most)) &&
          fact("range", words.range(), range ? opens(range, () => setOpen("range")) : "…", [words.rangeWhy()])}
        {scenario.deposit &&
          last?.match !== null &&
          fact(
            "match",
            words.match(),
            match ? opens(words.matchAt({percent: percent(match)}), () => setOpen("match")) : "…",
            [words.matchWhy()],
          )}
        {fact(
          "yearlyReturn",
          scenario.inflation === undefined ? words.yourReturn() : `${words.yourReturn()}, ${plans.inTodays()}`,
          opens(words.perYear({rate: rate(figuresOf(outcome).yearlyReturn)}), () => onOpen("yearlyReturn")),
          caveats.yearlyReturn,
        )}
        {fact(
          "arrival",
          resultWords.arrival(),
          paidDate ? opens(date(paidDate), () => onOpen("arrival")) : resultWords.notSold(),
          caveats.arrival,
        )}
        {caveats.fund.length > 0 && fact("fund", words.aboutFund(), undefined, caveats.fund)}
      </dl>
      {job.status === "failed" && <WorkStatus job={job} />}
      {open && costs && (
        <Dialog title={`${words[open]()}: ${outcome.column.name}`} onClose={close}>
          {open === "range" && <Range costs={costs} scenario={scenario} />}
          {open === "match" && match && <Match match={match} scenario={scenario} onClose={close} />}
        </Dialog>
      )}
    </>
  );
}
