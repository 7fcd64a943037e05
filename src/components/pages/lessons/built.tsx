import {lessonQuestions, lessonTitles} from "./messages/lessons.js";

export const Syllabus = () => (
  <ol class="steps">
    {(Object.keys(lessonTitles) as (keyof typeof lessonTitles)[]).map((id) => (
      <li key={id}>
        <strong>{lessonTitles[id]()}.</strong> {lessonQuestions[id]()}
      </li>
    ))}
  </ol>
);
