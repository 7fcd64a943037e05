import * as raw from "../design/index.js";
import {guarded} from "./guarded.js";
import * as s from "./shapes.js";

export * from "../design/index.js";

export const leversOf = guarded(raw.leversOf, {fund: s.fund});
export const revenueSensitivity = guarded(raw.revenueSensitivity, {study: s.object, onProgress: s.onProgress});
export const seekGoal = guarded(raw.seekGoal, {
  study: s.object,
  lever: s.text,
  goal: s.object,
  onProgress: s.onProgress,
});
export const withLever = guarded(raw.withLever, {fund: s.fund, lever: s.text, percent: s.text});
