import {trading} from "../../../i18n/trading.js";
import {broker, setBroker} from "../../document/plan.js";
import {NumberField} from "../../kit/ui/fields.js";
import {more} from "./more-messages.js";

export const BrokerFields = () => (
  <>
    <NumberField
      label={trading.commission()}
      hint={more.onlyTraded()}
      unit="%"
      value={broker.value.percent}
      onChange={(percent) => setBroker({percent})}
    />
    <NumberField
      label={trading.spread()}
      hint={trading.spreadHint()}
      unit="%"
      value={broker.value.spread}
      onChange={(spread) => setBroker({spread})}
    />
  </>
);
