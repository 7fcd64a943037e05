import {type Currency, InputError} from "fundcost";
import type {Sheet} from "fundcost/files";
import {type Asset, readAssets} from "fundcost/inside";
import {list, number} from "../../../../i18n/format.js";
import {operating} from "../../../../i18n/operations.js";
import {assetFields, assetKinds, valuing} from "../../../../i18n/valuation.js";
import {attempt} from "../../../document/attempt.js";
import {ImportPortfolio} from "../import.js";

/** A workbook's first sheet that has a column of kinds. */
function readingOf(sheets: readonly Sheet[], currency: Currency): ReturnType<typeof readAssets> {
  const readings = sheets.map((sheet) => attempt(() => readAssets(sheet, currency)));
  const chosen = readings.find(({problems}) => problems?.[0]?.code !== "showcase-columns") ?? readings[0];
  if (!chosen?.value) throw new InputError(chosen?.problems ?? []);
  return chosen.value;
}

export function ImportAssets({currency, onRead}: {currency: Currency; onRead: (assets: Asset[]) => void}) {
  const read = (sheets: Sheet[]) => {
    const {assets, unread} = readingOf(sheets, currency);
    onRead(assets);
    const taken = valuing.imported({count: number(assets.length)});
    return unread.length ? `${taken} ${valuing.unread({columns: list(unread)})}` : taken;
  };
  const {amount, quantity, face, price} = assetFields;
  const columns = [operating.name, valuing.kind, amount, quantity, face, price].map((heading) => heading()).join(", ");
  return <ImportPortfolio kinds={assetKinds} note={valuing.importNote({columns})} read={read} />;
}
