import {getFund} from "fundcost";
import {type Paraphrase, paraphrase} from "fundcost/inside";
import {useEffect, useState} from "preact/hooks";
import {common} from "../../../i18n/common.js";
import {explain} from "../../../i18n/explain.js";
import {local} from "../../../i18n/language.js";
import {paraphrases} from "../../../i18n/profile.js";
import {Dialog} from "../../kit/ui/layout.js";
import type {Citation} from "./cited.js";

export default function ParaphraseDialog({rulebook, clause, isCopy, onClose}: Citation & {onClose: () => void}) {
  const fund = getFund(rulebook);
  const [found, setFound] = useState<readonly Paraphrase[] | "loading" | "failed">("loading");
  useEffect(() => void paraphrase(fund, clause).then(setFound, () => setFound("failed")), [fund, clause]);
  return (
    <Dialog title={`${local(fund.shortName)}, ${common.clause({clause})}`} onClose={onClose}>
      <div class="paraphrase" aria-live="polite">
        {typeof found === "string" ? (
          <p>{paraphrases[found]()}</p>
        ) : (
          found.map((one) => (
            <p key={one.clause}>
              {found.length > 1 && <strong>{common.clause({clause: one.clause})}. </strong>}
              {one.text ? local(one.text) : paraphrases.none()}
            </p>
          ))
        )}
      </div>
      <p class="note">
        {paraphrases.source({fund: local(fund.name), edition: fund.edition ?? ""})} {isCopy && explain.ownClauses()}
      </p>
    </Dialog>
  );
}
