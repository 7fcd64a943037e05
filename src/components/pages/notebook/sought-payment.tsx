import {soughtOrder} from "fundcost/notebook";
import {roundMoney} from "../../../i18n/format.js";
import {messages} from "../../../i18n/language.js";
import {isSought, plan} from "../../document/plan.js";
import {edit} from "../../document/scenario.js";

const words = messages({
  runs: [
    "To reach {target}, the figures use a monthly payment of {payment} in place of the amount in the table.",
    "Чтобы накопить {target}, в расчёте взят ежемесячный взнос {payment} вместо суммы из таблицы.",
  ],
  keep: ["Put it in the table and drop the goal", "Записать его в таблицу и убрать цель"],
});

/** Under "Reach a sum" the monthly row is run with another amount than it shows, which has to be said. */
export function SoughtPayment({isFixed}: {isFixed: boolean}) {
  const {orders, target, currency} = plan.value;
  if (!target || !isSought.value) return null;
  const payment = soughtOrder(plan.value)?.amount ?? "0";
  return (
    <p class="notice">
      {words.runs({target: roundMoney(target, currency), payment: roundMoney(payment, currency)})}{" "}
      {!isFixed && (
        <button type="button" class="screen-only" onClick={() => edit({orders, target: undefined})}>
          {words.keep()}
        </button>
      )}
    </p>
  );
}
