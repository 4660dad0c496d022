import { deflateSync } from "node:zlib";
import { expect, Playground, test } from "./playground.js";

const EXERCISE = {
  task: "Name a tea. See [the notes](/reading).",
  starter: "tea(none).",
  kinds: [],
  checks: [{ query: "tea(T)", answers: ["T = green"], output: "", end: "done" }],
  isOrdered: false,
};
const workspaceWith = (program) => ({ program, query: "tea(T)", exercise: EXERCISE });
const fragmentWith = (program) =>
  `#v=1&s=${deflateSync(JSON.stringify(workspaceWith(program))).toString("base64url")}`;

async function embed(page, site, fragment) {
  site.files["/notes"] = `<iframe src="${site.home}?embed${fragment}" width="600" height="620"></iframe>`;
  await page.goto(new URL("/notes", site.home).href);
  return new Playground(page.locator("iframe").contentFrame());
}

const showTab = (player, name) => player.page.getByRole("tab", { name }).click();

test("an embedded exercise keeps the attempt and its score, and nothing else", async ({ page, site }) => {
  await page.goto(site.home);
  await new Playground(page).program.fill("mine(1).");
  const before = await page.evaluate("({ ...localStorage })");
  const player = await embed(page, site, fragmentWith(EXERCISE.starter));
  await showTab(player, "Code");
  await player.run("tea(green).", "tea(X)");
  await showTab(player, "Task");
  await player.press("Check my program");
  await expect(player.exercise).toContainText("1 of 1 pass");
  await page.reload();
  await expect(player.exercise).toContainText("1 of 1 pass");
  await showTab(player, "Code");
  await expect(player.program).toHaveText("tea(green).");
  const after = await page.evaluate("({ ...localStorage })");
  expect(after).toMatchObject(before);
  expect(Object.keys(after)).toHaveLength(Object.keys(before).length + 1);

  await embed(page, site, "");
  await showTab(player, "Code");
  await expect(player.program).toContainText("flight");
});

test("an exercise does not claim to keep work that the browser refuses", async ({ page, site }) => {
  await page.addInitScript(
    `Object.defineProperty(window, "localStorage", { get() { throw new Error("blocked"); } })`,
  );
  const player = await embed(page, site, fragmentWith(EXERCISE.starter));
  await expect(player.exercise).toContainText("storage is full or blocked");
  await player.press("Check my program");
  await expect(player.page.getByRole("alert")).toContainText("not being saved");
  await expect(player.exercise).not.toContainText("is kept");
});

test("a link in the task opens in a new tab", async ({ page, context, site }) => {
  site.files["/reading"] = "Teas";
  const player = await embed(page, site, fragmentWith(EXERCISE.starter));
  const [tab] = await Promise.all([context.waitForEvent("page"), player.exercise.getByRole("link").click()]);
  await expect(tab.locator("body")).toHaveText("Teas");
  expect(await tab.evaluate("[opener, document.referrer]")).toEqual([null, ""]);
  await expect(player.exercise).toBeVisible();
});
