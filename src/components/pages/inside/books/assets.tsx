import type {Asset, ValuedAsset} from "fundcost/inside";
import {useState} from "preact/hooks";
import {number} from "../../../../i18n/format.js";
import {assetKinds, valuationBases, valuing} from "../../../../i18n/valuation.js";
import type {Objection} from "../../../document/attempt.js";
import {AssetFields} from "./asset-fields.js";
import {ValuationSteps} from "./steps.js";

interface Props {
  assets: readonly Asset[];
  date: string;
  valued: readonly ValuedAsset[] | undefined;
  onChange: (assets: Asset[]) => Objection;
  /** What the valuation has against a field, or against anything within it. */
  faultAt: (field: string) => Objection;
}

export const nameOf = ({name, kind}: Asset): string => name || assetKinds[kind]();

function Line({asset, valued, isFaulty}: {asset: Asset; valued: ValuedAsset | undefined; isFaulty: boolean}) {
  const about = [asset.name && assetKinds[asset.kind](), valued && valuationBases[valued.basis]()];
  return (
    <>
      <span>
        <b>{nameOf(asset)}</b> <small>{about.filter(Boolean).join(" · ")}</small>
        {isFaulty && <small class="fault">{valuing.incomplete()}</small>}
      </span>
      {valued && (
        <span class="worth">
          <b>{number(valued.value)}</b>{" "}
          {Number(valued.interest) > 0 && <small>{valuing.plusInterest({interest: number(valued.interest)})}</small>}
        </span>
      )}
    </>
  );
}

/** A line for each asset. One at a time opens into its steps and its fields. */
export function Assets({assets, date, valued, onChange, faultAt}: Props) {
  const [open, setOpen] = useState<number>();
  const replace = (next: Asset[], opened?: number) => onChange(next) ?? setOpen(opened);
  return (
    <>
      <ul class="valued">
        {assets.map((asset, i) => (
          <li key={i}>
            <button type="button" aria-expanded={open === i} onClick={() => setOpen(open === i ? undefined : i)}>
              <Line asset={asset} valued={valued?.[i]} isFaulty={!!faultAt(`assets[${i}]`)} />
            </button>
            {open === i && (
              <div class="opened">
                <ValuationSteps steps={valued?.[i]?.steps ?? []} />
                <div class="screen-only">
                  <AssetFields
                    asset={asset}
                    date={date}
                    onChange={(next) => onChange(assets.with(i, next))}
                    faultAt={(field) => faultAt(`assets[${i}].${field}`)}
                  />
                  <button type="button" onClick={() => replace(assets.toSpliced(i, 1))}>
                    {valuing.removeAsset()}
                  </button>
                </div>
              </div>
            )}
          </li>
        ))}
      </ul>
      <div class="actions screen-only">
        <button type="button" onClick={() => replace([...assets, {name: "", kind: "account", amount: "0"}], assets.length)}>
          {valuing.addAsset()}
        </button>
      </div>
    </>
  );
}
