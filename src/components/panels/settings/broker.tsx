import {defaultRates} from "fundcost";
import {parsePlainNotebook} from "fundcost/notebook";
import {catalogue} from "../../../i18n/catalogue.js";
import {attempt, objection} from "../../document/attempt.js";
import {change, notebook} from "../../document/open.js";
import {NumberField} from "../../kit/ui/fields.js";

export function currentBroker(): {percent: string; spread: string} {
  const {percent, spread} = notebook.value.broker ?? defaultRates.broker;
  return {percent, spread};
}

export function BrokerFields() {
  const broker = currentBroker();
  const bound = (key: keyof typeof broker) => ({
    unit: "%",
    value: broker[key],
    onChange: (value: string) => {
      const next = attempt(() => parsePlainNotebook({...notebook.peek(), broker: {...broker, [key]: value}}));
      if (next.value) change({broker: next.value.broker});
      return objection(next);
    },
  });
  return (
    <>
      <NumberField label={catalogue.commission()} hint={catalogue.onlyTraded()} {...bound("percent")} />
      <NumberField label={catalogue.priceGap()} hint={catalogue.onlyTraded()} {...bound("spread")} />
    </>
  );
}
