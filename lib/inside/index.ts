// profile

export {type AppraisalLife, appraisalLife, securitiesOnWindUp} from "./in-kind.js";
export type {OrderCase} from "./order-cases.js";
export {hasOrderCase, type Moment, ORDER_CASES, type OrderLife, orderLife} from "./order-life.js";
