import {useEffect} from "preact/hooks";
import {mount} from "../../panels/frame/mount.js";
import {PlanBar} from "../../panels/settings/bar.js";
import {planParts} from "../../panels/sharing/parts.js";
import {askedOfCatalogue, fundUrl} from "../../panels/showcase/links.js";
import {useCatalogue} from "../../panels/showcase/use-catalogue.js";
import {Finder} from "./finder/finder.js";

function Catalogue({address}: {address: string}) {
  const listing = useCatalogue(address);
  const asked = askedOfCatalogue("open");
  const opened = asked && listing.entries.find(({number, fund}) => number === asked || fund?.id === asked);
  useEffect(() => {
    if (opened) location.replace(fundUrl(opened));
  }, [opened]);
  return (
    <>
      <PlanBar />
      <Finder listing={listing} />
    </>
  );
}

/** `address` is where the host's catalogue was built in. */
export const start = (root: Element, address: string): Promise<void> =>
  mount(root, {
    View: () => <Catalogue address={address} />,
    share: () => ({parts: planParts()}),
  });
