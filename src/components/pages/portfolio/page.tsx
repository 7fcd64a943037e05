import {hostedCatalogue} from "../../document/showcase.js";
import {Answer} from "../../kit/ui/layout.js";
import {mount} from "../../panels/frame/mount.js";
import {words} from "./messages.js";

const Portfolio = () => <Answer note={words.inviteNote()}>{words.invite()}</Answer>;

/** `catalogue` is where the host's catalogue was built in. */
export function start(root: Element, catalogue: string): Promise<void> {
  hostedCatalogue.value = catalogue;
  return mount(root, {View: Portfolio});
}
