import {type Currency, type DepositResult, defaultRates} from "fundcost";
import {explain} from "../../../i18n/explain.js";
import {money, percent} from "../../../i18n/format.js";
import {local} from "../../../i18n/language.js";
import {Rich} from "../ui/rich.js";
import {byInflation} from "./figures.js";

interface Props {
  nominal: string;
  real: NonNullable<DepositResult["real"]>;
  inflation: string | undefined;
  currency: Currency;
}

/** The step from what a fund or a deposit gives back to the same in today's money. */
export function InTodaysMoney({nominal, real, inflation = "0", currency}: Props) {
  const change = byInflation(nominal, real.moneyBack);
  const values = {
    percent: percent(inflation),
    nominal: money(nominal, currency),
    sign: change.startsWith("-") ? "−" : "+",
    change: money(change.replace("-", ""), currency),
    result: money(real.moneyBack, currency),
  };
  return (
    <>
      <p class="arithmetic">
        <Rich text={explain.inTodaysMoney} values={values} />
      </p>
      {inflation === defaultRates.inflation.percent && <p class="note">{local(defaultRates.inflation.source)}</p>}
    </>
  );
}
