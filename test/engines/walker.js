// Put into each page by the smoke test's server. It tries the page, reports, and goes where it is told.
const faults = [];
addEventListener("error", ({message}) => faults.push(message));
addEventListener("unhandledrejection", ({reason}) => faults.push(String(reason)));
console.error = (...parts) => faults.push(parts.join(" "));

async function until(what, find) {
  for (const start = Date.now(); Date.now() - start < 30_000; await new Promise((done) => setTimeout(done, 50)))
    if (find()) return;
  throw new Error(`No ${what}`);
}

const shown = (selector) => [...document.querySelectorAll(selector)].find((one) => one.getClientRects().length);
const answer = () => shown(".lead")?.textContent;

async function tryPage({parts, types}) {
  await until("start", () => "ready" in document.documentElement.dataset);
  for (const part of parts) await until(part, () => shown(part));
  if (types) {
    const [before, field] = [answer(), shown(types)];
    field.focus();
    field.value = "450000";
    for (const type of ["input", "change"]) field.dispatchEvent(new Event(type, {bubbles: true}));
    await until("new answer", () => answer() !== before);
  }
  const {scrollWidth, clientWidth} = document.documentElement;
  if (scrollWidth > clientWidth) faults.push("The page scrolls sideways");
  for (const notice of [shown(".old-browser"), shown(".notice.bad")]) if (notice) faults.push(notice.textContent);
}

addEventListener("load", async () => {
  await tryPage(window.step).catch((error) => faults.push(error.message));
  const reply = await fetch("/report", {
    method: "POST",
    body: JSON.stringify({faults, answer: answer()?.replace(/\s/g, " ")}),
  });
  const next = await reply.text();
  if (next) location.href = next;
});
