import {funds} from "fundcost";
import {local} from "../../../i18n/language.js";
import {notice} from "../../document/notices.js";
import {undoable} from "../../document/open.js";
import {fundsToOffer, ownFunds} from "../../document/own-funds.js";
import {identityOf} from "../../kit/columns.js";
import {Segments, Select} from "../../kit/ui/choices.js";
import {designer} from "./messages/designer.js";
import {design, draft, drafts, editing, update, variants} from "./state.js";
import {addVariant, deleteVariant, edit, hasRoom, namesOf} from "./variants.js";

export function BaselineChoice() {
  const {baseline} = design.value;
  const names = namesOf(drafts.value);
  const first = variants.value[0]?.original;
  const isVariant = (id: string) => drafts.value.some((one) => one.id === id);
  const kept = typeof baseline === "object" ? [baseline] : [];
  const own = [...kept, ...fundsToOffer().filter(({id}) => id !== kept[0]?.id)].filter(({id}) => !isVariant(id));
  const chosen = typeof baseline === "object" ? baseline.id : baseline;
  return (
    <Select
      label={designer.baseline()}
      value={chosen === first?.id ? "" : (chosen ?? "")}
      options={[
        ["", first ? local(first.shortName) : ""],
        ...funds.filter(({id}) => id !== first?.id).map(({id, shortName}) => [id, local(shortName)] as const),
        ...drafts.value.map(({id}, i) => [id, names[i] ?? ""] as const),
        ...own.map((fund) => [fund.id, identityOf(fund).name] as const),
      ]}
      onChange={(id) => update({baseline: own.find((fund) => fund.id === id) ?? (id || undefined)})}
    />
  );
}

export function VariantBar() {
  const names = namesOf(drafts.value);
  const isSaved = ownFunds().some(({id}) => id === draft.value.id);
  const remove = () => {
    deleteVariant();
    notice.value = undoable(designer.deleted);
  };
  return (
    <div class="actions to-end variant-bar">
      {names.length > 1 && (
        <Segments
          label={designer.variant()}
          options={names.map((name, i) => [String(i), variants.value[i]?.proposal.problems ? `⚠ ${name}` : name])}
          value={String(editing.value)}
          onChange={(place) => edit(Number(place))}
        />
      )}
      {hasRoom() && (
        <button type="button" onClick={addVariant}>
          {designer.addVariant()}
        </button>
      )}
      <button type="button" disabled={!isSaved && names.length < 2} onClick={remove}>
        {names.length > 1 ? designer.deleteVariant() : designer.delete()}
      </button>
      <BaselineChoice />
    </div>
  );
}
