import type {ComponentChildren} from "preact";

/** A tab's own inputs. The plan is asked above the tabs. */
export const ScenarioInputs = ({children}: {children?: ComponentChildren}) => <>{children}</>;
