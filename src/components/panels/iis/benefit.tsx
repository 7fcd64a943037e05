import type {Scenario} from "fundcost";
import {type ComponentChildren, h} from "preact";
import {useState} from "preact/hooks";
import {date, roundMoney} from "../../../i18n/format.js";
import {iisWords} from "../../../i18n/iis.js";
import {plans} from "../../../i18n/plans.js";
import {columnsOf} from "../../kit/columns.js";
import {closingOf} from "../../kit/explain/refunds.js";
import {useOutcomes} from "../../kit/ledger/use.js";
import {Dialog} from "../../kit/ui/layout.js";
import {Rich} from "../../kit/ui/rich.js";
import {ARITHMETIC} from "./arithmetic.js";
import {words} from "./messages.js";
import {useBenefit} from "./use-benefit.js";

type Figure = keyof typeof ARITHMETIC;

const sum = (value: string | number) => roundMoney(value, "RUB");

/** What the ИИС does for one holding, in four figures that open. A holding that is not on it has none. */
export default function IisBenefit({scenario, place}: {scenario: Scenario; place: number}) {
  const {alone, benefit} = useBenefit(scenario, place);
  const {scenario: run, outcomes: [outcome] = []} = useOutcomes(alone);
  const [open, setOpen] = useState<Figure>();
  const closing = run === alone && outcome && closingOf(outcome.result);
  if (!benefit || !closing) return null;
  const {adds, refunds, matures, early, isEarly} = benefit;
  const title = words.title({fund: columnsOf(scenario.holdings)[place]?.name ?? ""});
  const real = (label: string) => (closing.realNet ? `${label}, ${plans.inTodays()}` : label);
  const labels: Record<Figure, string> = {
    adds: real(Number(adds) < 0 ? words.loses() : words.adds()),
    refunds: real(Number(closing.repaid) ? words.refundsLess() : iisWords.refunds()),
    free: iisWords.free(),
    early: isEarly ? words.ownEarly() : words.early(),
  };
  const fact = (figure: Figure, value: string, text: string, note: ComponentChildren) => (
    <div>
      <dt>{labels[figure]}</dt>
      <dd class="figure">
        <button
          type="button"
          class="opens"
          aria-haspopup="dialog"
          data-iis={figure}
          data-value={value}
          onClick={() => setOpen(figure)}
        >
          {text}
        </button>
      </dd>
      <dd class="note">{note}</dd>
    </div>
  );
  return (
    <section class="iis-benefit" aria-label={title}>
      <h2>{title}</h2>
      <dl>
        {fact("adds", adds, sum(Math.abs(Number(adds))), <Rich text={words.addsWhy} />)}
        {fact("refunds", refunds, sum(refunds), Number(closing.repaid) ? words.refundsLost() : words.refundsWhy())}
        {fact("free", matures, date(matures), words.freeWhy())}
        {early && fact("early", early.total, sum(early.total), words.earlyWhy({date: date(early.closed)}))}
      </dl>
      {open && (
        <Dialog title={labels[open]} onClose={() => setOpen(undefined)}>
          {h(ARITHMETIC[open], {benefit, closing})}
        </Dialog>
      )}
    </section>
  );
}
