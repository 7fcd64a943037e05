import type {InsideProps} from "../props.js";

export default function View({column}: InsideProps) {
  return <p>{column.name}</p>;
}
