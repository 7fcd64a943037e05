import {operating} from "../../../../i18n/operations.js";
import {plan} from "../../../document/plan.js";
import {Fold, Section} from "../../../kit/ui/layout.js";
import {life} from "../messages/order-life.js";
import type {InsideProps} from "../props.js";
import {Example} from "./example.js";
import {Appraisal, SharedOnWindUp} from "./in-kind.js";
import {Securities, SisterFund} from "./sister.js";

export default function View({column}: InsideProps) {
  const {fund} = column;
  const {orders, securities} = plan.value;
  const usesSister = orders.some((order) => ["exchange", "merger"].includes(order.type) || ("in" in order && order.in));
  return (
    <>
      <Example column={column} />
      <Section title={life.forOwnOrders()}>
        <Fold id="sister" title={operating.sister()} open={usesSister}>
          <SisterFund column={column} />
        </Fold>
        <Fold id="securities" title={operating.securities()} open={!!securities?.length}>
          <p class="note">{life.securitiesNote()}</p>
          <Securities />
          <SharedOnWindUp fund={fund} />
        </Fold>
        {fund.handling?.appraisal && (
          <Fold id="appraisal" title={life.appraisal()}>
            <Appraisal fund={fund} />
          </Fold>
        )}
      </Section>
    </>
  );
}
