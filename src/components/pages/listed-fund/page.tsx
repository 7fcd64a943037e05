import {useEffect} from "preact/hooks";
import {pageUrl} from "../../document/address.js";
import {fundNumber} from "../../document/fund-series.js";
import {hostedCatalogue} from "../../document/showcase.js";
import {pendingText} from "../../kit/ui/job.js";
import {Answer} from "../../kit/ui/layout.js";
import {lazy} from "../../kit/ui/lazy.js";
import {mount} from "../../panels/frame/mount.js";
import {ownDialog} from "../../panels/import/receive.js";
import {planParts} from "../../panels/sharing/parts.js";
import {Source} from "../../panels/showcase/source.js";
import {useCatalogue} from "../../panels/showcase/use-catalogue.js";
import {FundView} from "./fund.js";
import {words} from "./messages.js";

const SeriesDialog = lazy(() => import("./series-dialog.js"));

function Page() {
  const listing = useCatalogue(hostedCatalogue.value);
  const {catalogue, entries} = listing;
  const entry = entries.find(({number, fund}) => number === fundNumber || fund?.id === `ru-${fundNumber}`);
  useEffect(() => void (ownDialog.value = entry && SeriesDialog), [!entry]);
  if (!catalogue) return <Answer>{pendingText({status: "running"})}</Answer>;
  if (entry) return <FundView entry={entry} listing={listing} asOf={catalogue.asOf} />;
  return (
    <>
      <Answer note={<a href={pageUrl("catalogue")}>{words.toCatalogue()}</a>}>
        {fundNumber ? words.notListed({number: fundNumber.slice(0, 30)}) : words.noNumber()}
      </Answer>
      <Source listing={listing} />
    </>
  );
}

/** `address` is where the host's catalogue was built in. */
export function start(root: Element, address: string): Promise<void> {
  hostedCatalogue.value = address;
  return mount(root, {View: Page, share: () => ({parts: planParts()})});
}
