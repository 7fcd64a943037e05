import {paths} from "../../../i18n/paths.js";
import {settings} from "../../../i18n/settings.js";
import {Fold} from "../../kit/ui/layout.js";
import {lazy} from "../../kit/ui/lazy.js";

const InvestorAndFunds = lazy(() => import("./more-settings.js"));
const PathEditor = lazy(() => import("../paths/editor.js"));

/** The settings that few people change, folded away. Compare shows a few of them in the open. */
export function MoreInputs(_: {isCompare?: boolean}) {
  return (
    <div class="folds">
      <Fold title={settings.more()} id="more">
        <InvestorAndFunds />
      </Fold>
      <Fold title={paths.fold()} id="paths">
        <PathEditor />
      </Fold>
    </div>
  );
}
