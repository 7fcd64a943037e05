// profile
export {type Paraphrase, paraphrase} from "./clauses.js";
export {type Profile, profileOf} from "./profile.js";

// life

// ends

// holdings

// books

// papers

export {};
