import type {Asset, ValuedAsset} from "fundcost/inside";
import {number} from "../../../../i18n/format.js";
import {assetKinds, valuationBases, valuing} from "../../../../i18n/valuation.js";
import type {Objection} from "../../../document/attempt.js";
import {OpeningList} from "../../../kit/ui/opening-list.js";
import {ValuationSteps} from "../../../panels/valuation/steps.js";
import {AssetFields} from "./asset-fields.js";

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

export const Assets = ({assets, date, valued, onChange, faultAt}: Props) => (
  <OpeningList<Asset>
    items={assets}
    line={(asset, i) => <Line asset={asset} valued={valued?.[i]} isFaulty={!!faultAt(`assets[${i}]`)} />}
    opened={(asset, replace, i) => (
      <>
        <ValuationSteps steps={valued?.[i]?.steps ?? []} />
        <div class="screen-only">
          <AssetFields
            asset={asset}
            date={date}
            onChange={replace}
            faultAt={(field) => faultAt(`assets[${i}].${field}`)}
          />
        </div>
      </>
    )}
    blank={{name: "", kind: "account", amount: "0"}}
    addText={valuing.addAsset()}
    removeText={valuing.removeAsset()}
    onChange={onChange}
  />
);
