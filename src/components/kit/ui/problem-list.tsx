import type {Problem} from "fundcost";
import {problemText} from "../../../i18n/problems.js";

export default function ProblemList({problems}: {problems: readonly Problem[]}) {
  return (
    <ul>
      {problems.slice(0, 8).map((problem) => (
        <li key={problem.field}>{problemText(problem)}</li>
      ))}
    </ul>
  );
}
