import {feeQuartiles} from "fundcost/catalogue";
import {catalogue, fundTypes} from "../../../i18n/catalogue.js";
import {number, percent} from "../../../i18n/format.js";
import {local} from "../../../i18n/language.js";
import {Table} from "../../kit/ui/table.js";

export function Quartiles() {
  const spread = ([low, middle, high]: readonly string[]) =>
    `${percent(middle ?? 0)} (${percent(low ?? 0)} – ${percent(high ?? 0)})`;
  const types = ["open-ended", "interval", "exchange-traded"] as const;
  const rows = types.map((type) => {
    const {count, manager, total} = feeQuartiles.types[type];
    return [fundTypes[type](), number(count), spread(manager), spread(total)];
  });
  const head = [catalogue.type(), catalogue.count(), catalogue.managerFee(), catalogue.allCeilings()];
  return (
    <>
      <Table class="stacks" label={catalogue.quartiles()} head={head} rows={rows} />
      <p class="note">
        {catalogue.quartilesHow()} {local(feeQuartiles.source)}
      </p>
    </>
  );
}
