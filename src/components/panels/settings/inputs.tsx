import type {ComponentChildren} from "preact";
import {PlanBar} from "./bar.js";

/** The plan, with any of the page's own inputs below it. */
export const ScenarioInputs = ({children}: {children?: ComponentChildren}) => (
  <>
    <PlanBar />
    {children}
  </>
);
