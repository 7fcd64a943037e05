import {funds} from "fundcost";
import {ownFunds} from "../../document/own-funds.js";
import {mount} from "../../panels/frame/mount.js";
import type {Shared} from "../../panels/sharing/parts.js";
import {TermsTable} from "../../panels/terms/table.js";

/** The built page has the five. A document with funds of its own gets a table of them all in its place. */
function WithOwnFunds() {
  const own = ownFunds();
  return own.length ? (
    <div class="panel own-terms">
      <TermsTable of={[...funds.map(({id}) => id), ...own]} />
    </div>
  ) : null;
}

const share = (): Shared => (ownFunds().length ? {parts: {funds: ownFunds()}} : {});

export const start = (root: Element): Promise<void> => mount(root, {View: WithOwnFunds, share, showsDocument: false});
