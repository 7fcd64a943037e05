import {mount} from "../../panels/frame/mount.js";

/** For the pages that are built whole: only the header's buttons need a script. */
export const start = (root: Element): Promise<void> => mount(root);
