import {expect, test} from "vitest";
import {toHtml} from "./markdown.js";

const html = (text) => toHtml(text, (formula) => ({text: `<${formula}>`, isFault: false}));

test("a live value keeps its stars, and its result stays text", () => {
  expect(html("**{=a*b*c}**")).toBe('<p><strong><span class="live">&lt;=a*b*c&gt;</span></strong></p>\n');
});

test("text carries no tags, no images and only web links", () => {
  expect(html("<script>x</script> <img src=x> ![a](https://example.org/a.png)")).not.toMatch(/<(script|img)/);
  expect(html("[a](javascript:x) [b](data:text/html,x) [c](//example.org) <mailto:a@example.org>")).not.toContain("<a");
  expect(html("[a](https://example.org)")).toContain('href="https://example.org" rel="noreferrer nofollow"');
});
