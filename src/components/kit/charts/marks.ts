// What the charts use of Plot. It is a third of a page, so `Chart` fetches it once the answer is on show.
export {
  areaY,
  barX,
  cell,
  dot,
  line,
  plot,
  pointer,
  pointerX,
  rect,
  ruleX,
  ruleY,
  selectFirst,
  selectLast,
  text,
  tip,
} from "@observablehq/plot";
