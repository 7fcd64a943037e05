import {catalogue} from "../../../i18n/catalogue.js";
import {broker, setBroker} from "../../document/plan.js";
import {NumberField} from "../../kit/ui/fields.js";

export function BrokerFields() {
  const bound = (key: keyof typeof broker.value) => ({
    unit: "%",
    value: broker.value[key],
    onChange: (value: string) => setBroker({[key]: value}),
  });
  return (
    <>
      <NumberField label={catalogue.commission()} hint={catalogue.onlyTraded()} {...bound("percent")} />
      <NumberField label={catalogue.priceGap()} hint={catalogue.onlyTraded()} {...bound("spread")} />
    </>
  );
}
