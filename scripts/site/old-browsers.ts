import type {Plugin} from "rolldown";

export const OLDEST_BROWSERS = ["chrome109", "firefox115", "safari15.4"];

const addToArrays = (name: string, method: string) =>
  `[].${name}||Object.defineProperty(Array.prototype,"${name}",{writable:true,configurable:true,value${method}});`;

/** What some of them lack, by the text that shows its use. */
const STAND_INS = {
  ".toSorted(": addToArrays("toSorted", "(order){return[...this].sort(order)}"),
  ".toReversed(": addToArrays("toReversed", "(){return[...this].reverse()}"),
  ".toSpliced(": addToArrays("toSpliced", "(...args){const copy=[...this];copy.splice(...args);return copy}"),
  ".with(": addToArrays("with", "(at,item){const copy=[...this];copy[at<0?at+copy.length:at]=item;return copy}"),
  "import.meta.resolve(": "import.meta.resolve??=(path)=>new URL(path,import.meta.url).href;",
};

/** The grid has these only to match faster: each repeats the class that follows it. */
const NEEDLESS_LOOKBEHINDS = /\(\?<!([^\n]{1,20}?)\)(?=\(?\1[*+])/g;

/** Gives each chunk the stand-ins that it needs, so a worker has them too. Lookbehinds have none, and fail the build. */
export const forOldBrowsers: Plugin = {
  name: "old-browsers",
  transform: {filter: {id: /ag-(grid|stack)/}, handler: (code) => code.replace(NEEDLESS_LOOKBEHINDS, "")},
  renderChunk(code, {fileName}) {
    const [lookbehind] = /.*\(\?<[=!].*/.exec(code) ?? [];
    if (lookbehind) this.error(`Safari before 16.4 cannot read a lookbehind, as in ${fileName}: ${lookbehind.trim()}`);
    const needed = Object.entries(STAND_INS).filter(([use]) => code.includes(use));
    return needed.map(([, standIn]) => standIn).join("") + code;
  },
};
