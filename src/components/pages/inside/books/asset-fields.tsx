import {ASSET_FIELDS, type Asset, type AssetField, type AssetKind} from "fundcost/inside";
import {common} from "../../../../i18n/common.js";
import {operating} from "../../../../i18n/operations.js";
import {assetFields, assetKinds, dayCounts, tradeTypes, valuing} from "../../../../i18n/valuation.js";
import type {Objection} from "../../../document/attempt.js";
import {Check, optionsOf, Select} from "../../../kit/ui/choices.js";
import {DateField, NumberField, TextField} from "../../../kit/ui/fields.js";
import {Fold} from "../../../kit/ui/layout.js";
import {type RecordColumn, RecordsTable} from "../../../kit/ui/records.js";

type Field = Exclude<AssetField, "trades">;
type Trade = NonNullable<Asset["trades"]>[number];

interface Props {
  asset: Asset;
  /** The day that is valued. */
  date: string;
  onChange: (asset: Asset) => Objection;
  /** What the valuation has against one of the asset's fields. */
  faultAt: (field: string) => Objection;
}

const FIELDS = Object.keys(assetFields) as Field[];
const USUAL = FIELDS.slice(0, FIELDS.indexOf("lastValuation"));
const isOneOf = <Some extends Field>(field: Field, ...some: Some[]): field is Some => some.includes(field as Some);

function hintOf(field: Field, asset: Asset): string | undefined {
  if (field === "split") return valuing.splitHint();
  if (field === "consolidation") return valuing.consolidationHint();
  if (field === "quantity") return asset.trades || asset.convertedOn ? valuing.beforeEvents() : undefined;
  return asset.face && isOneOf(field, "price", "lastValuation", "issuerPrice", "cost") ? valuing.ofFace() : undefined;
}

function Input({field, asset, onChange, faultAt}: Props & {field: Field}) {
  const shared = {
    label: assetFields[field](),
    hint: hintOf(field, asset),
    error: faultAt(field),
    onChange: (value: string | boolean) => onChange({...asset, [field]: value || undefined}),
  };
  if (field === "dayCount")
    return <Select {...shared} options={optionsOf(dayCounts)} value={asset.dayCount ?? "actual/365"} />;
  if (isOneOf(field, "nonResident", "spunOff")) return <Check {...shared} value={!!asset[field]} />;
  const typed = {...shared, optional: true, value: asset[field] ?? ""};
  if (field === "priceDate") return <DateField {...typed} placeholder={valuing.previousDay()} />;
  if (isOneOf(field, "accruedFrom", "due", "bankruptOn", "frozenOn", "convertedOn")) return <DateField {...typed} />;
  return <NumberField {...typed} money={isOneOf(field, "amount", "face")} />;
}

const tradeColumns = (faultAt: Props["faultAt"]): RecordColumn<Trade>[] => [
  {
    heading: common.date(),
    input: (named, {bind, at}) => <DateField {...named} {...bind("date")} error={faultAt(`trades[${at}].date`)} />,
  },
  {
    heading: valuing.trade(),
    input: (named, {bind}) => <Select {...named} options={optionsOf(tradeTypes)} {...bind("type")} />,
  },
  {
    heading: assetFields.quantity(),
    input: (named, {bind, at}) => (
      <NumberField {...named} {...bind("quantity")} error={faultAt(`trades[${at}].quantity`)} />
    ),
  },
  {heading: operating.price(), input: (named, {bind}) => <NumberField {...named} {...bind("price")} />},
];

/** The same asset as another kind, with the fields that the two kinds share. */
const asKind = (asset: Asset, kind: AssetKind): Asset => ({
  ...Object.fromEntries(ASSET_FIELDS[kind].map((field) => [field, asset[field]])),
  name: asset.name,
  kind,
});

/** The fields of an asset's kind. Those that few securities need are folded until one is in use. */
export function AssetFields(props: Props) {
  const {asset, date, onChange, faultAt} = props;
  const own = FIELDS.filter((field) => ASSET_FIELDS[asset.kind].includes(field));
  const isTraded = ASSET_FIELDS[asset.kind].includes("trades");
  const rare = isTraded ? own.filter((field) => !USUAL.includes(field)) : [];
  const inputs = (fields: Field[]) => fields.map((field) => <Input key={field} {...props} field={field} />);
  return (
    <>
      <div class="fields">
        <TextField label={operating.name()} value={asset.name} onChange={(name) => onChange({...asset, name})} />
        <Select
          label={valuing.kind()}
          options={optionsOf(assetKinds)}
          value={asset.kind}
          onChange={(kind) => onChange(asKind(asset, kind))}
        />
        {inputs(own.filter((field) => !rare.includes(field)))}
      </div>
      {isTraded && (
        <Fold title={valuing.rare()} open={!!asset.trades || rare.some((field) => asset[field])}>
          <div class="fields">{inputs(rare)}</div>
          <p class="label">{valuing.trades()}</p>
          <RecordsTable
            label={valuing.trades()}
            rows={asset.trades ?? []}
            columns={tradeColumns(faultAt)}
            blank={{date, type: "buy", quantity: "1", price: asset.price ?? "100"}}
            onChange={(trades) => onChange({...asset, trades: trades.length ? trades : undefined})}
          />
        </Fold>
      )}
    </>
  );
}
