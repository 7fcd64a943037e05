import {Rich} from "../../../kit/ui/rich.js";
import type {Studied} from "../studied.js";
import {newsOf} from "./news.js";

/** The study in a few sentences, to stand inside a paragraph. */
export const Headline = ({study}: {study: Studied}) => (
  <>{newsOf(study).flatMap((sentence, i) => [i ? " " : "", <Rich key={i} {...sentence} />])}</>
);
