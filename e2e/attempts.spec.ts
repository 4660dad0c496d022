import { deflateSync } from "node:zlib";
import { expect, Playground, test } from "./playground.ts";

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

async function importAttempt(app, program) {
  const programs = [{ version: 1, savedAt: Date.now() + 60_000, workspace: workspaceWith(program) }];
  const buffer = Buffer.from(JSON.stringify({ format: "choicepoint-programs", version: 1, programs }));
  await app.press("Programs");
  await app.page
    .locator("input[type=file]")
    .setInputFiles({ name: "a.json", mimeType: "application/json", buffer });
  await expect(app.page.getByRole("dialog")).toContainText("Imported 1 of 1");
}

test("a friend's attempt never takes the place of mine", async ({ visit, address }) => {
  const link = address + fragmentWith(EXERCISE.starter);
  await (await visit(link)).program.fill("tea(mine).");
  const friends = await visit(address + fragmentWith("tea(theirs)."));
  await friends.press("Check my program");
  await friends.press("Step into it");
  await friends.program.fill("tea(changed).");
  await expect((await visit(link)).program).toHaveText("tea(mine).");
  await friends.press("Go to my own attempt");
  await expect(friends.program).toHaveText("tea(mine).");
  await importAttempt(friends, "tea(imported).");
  await expect((await visit(link)).program).toHaveText("tea(mine).");
});

test("a backup restores my attempt, and a later archive does not replace it", async ({ visit, address }) => {
  for (const program of ["tea(mine).", "tea(theirs)."]) {
    await importAttempt(await visit(address), program);
    await expect((await visit(address + fragmentWith(EXERCISE.starter))).program).toHaveText("tea(mine).");
  }
});

test("a link to my own attempt goes on with it", async ({ visit, address }) => {
  const link = address + fragmentWith(EXERCISE.starter);
  await (await visit(link)).program.fill("tea(mine).");
  await (await visit(address + fragmentWith("tea(mine)."))).program.fill("tea(later).");
  await expect((await visit(link)).program).toHaveText("tea(later).");
});
