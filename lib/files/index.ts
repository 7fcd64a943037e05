export {readTypedDate} from "./dates.js";
export {readJson} from "./json.js";
export {readTypedNumber} from "./numbers.js";
export {checkFileSize} from "./text.js";
