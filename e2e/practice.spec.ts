import { inflateSync } from "node:zlib";
import { expect, PETS, test } from "./playground.ts";

async function pickKinds(page, labels) {
  await page.getByRole("group", { name: "Ask about" }).waitFor();
  for (const box of await page.getByRole("group", { name: "Ask about" }).getByRole("checkbox").all())
    await box.uncheck();
  for (const label of labels) await page.getByRole("checkbox", { name: label }).check();
}

test("practice hides the future, helps in three stages, and sums up", async ({ app, page }) => {
  await app.run(PETS, "cat(C)");
  await expect(app.answerItems).toHaveCount(2);
  await app.press("Practise");
  await pickKinds(page, ["The new Goal", "Where it backtracks to"]);
  await app.press("Start");
  const reply = page.getByRole("textbox", { name: "Your reply" });
  await expect(reply).toBeFocused();
  await expect(app.answerItems).toHaveCount(0);
  await expect(app.timeline).toBeHidden();
  await page.keyboard.press("F9");
  await expect(app.tree).not.toContainText("purrs");

  await reply.fill("pet( Who ), purrs(Who)");
  await app.press("Check");
  await expect(app.tree).toContainText("purrs(C)");
  await reply.fill("purrs(tom)");
  for (const help of [
    "The arguments of purrs(tom)",
    "Hint. The step binds C = rex",
    "Solution. purrs(rex)",
  ]) {
    await app.press("Check");
    await expect(app.exercise).toContainText(help);
  }
  await app.press("Go on");
  await expect(app.exercise).toContainText("Which node does it return to?");
  await app.tree.getByText("cat(").click();
  await expect(app.exercise).toContainText("too far up");
  await app.tree.getByText("pet(").click();
  await expect(app.exercise).toContainText("Clause 2 is used");
  await app.press("Finish");
  await expect(app.exercise).toContainText("1 of 3 right");
  await expect(app.exercise).toContainText("The new Goal: 1 of 2");
  await app.press("Leave practice");
  await app.press("Run");
  await expect(app.answerItems).toHaveCount(2);
});

test("a seed gives everybody the same drills", async ({ app, visit, address }) => {
  for (const each of [app, await visit(address)]) {
    await each.press("Practise");
    await each.page.getByLabel("Seed").fill("12");
    await each.press("Unification drills");
    await expect(each.exercise).toContainText("level 1 · seed 12");
    await expect(each.exercise.locator(".givens")).toHaveText(
      await app.exercise.locator(".givens").textContent(),
    );
  }
});

test("an exercise goes by link without its solution, and the student's work is kept", async ({
  app,
  page,
  visit,
}) => {
  await app.type("secret_two(2).\ntwice(X, Y) :- secret_two(T), Y is T * X.", "twice(4, Y)");
  await app.press("Share");
  await page.getByRole("tab", { name: "As an exercise" }).click();
  await page.getByLabel("Task").fill("Write **twice/2**. <script>alert(1)</script> ![x](pixel.png)");
  await page.getByLabel("Starter code").fill("twice(X, X).");
  await page.getByLabel("Check queries").fill("twice(4, Y)\nthrice(1, Y)");
  await app.press("Make the link");
  await expect(page.getByRole("alert")).toContainText("thrice(1, Y) raises an error");
  await page.getByLabel("Check queries").fill("twice(4, Y)\ntwice(0, Y)");
  await app.press("Make the link");
  const link = await page.getByRole("textbox", { name: "Link" }).inputValue();
  expect(String(inflateSync(Buffer.from(link.split("&s=")[1], "base64url")))).toMatch(/^(?!.*secret).*Y = 8/);

  const student = await visit(link);
  await expect(student.exercise).toContainText("Write twice/2. <script>");
  await expect(student.exercise.locator("img")).toHaveCount(0);
  await student.query.fill("true");
  await student.press("Check my program");
  await expect(student.exercise).toContainText("1 of 2 pass");
  await student.press("Step into it");
  await expect(student.goal).toContainText("twice(4,Y)");
  await student.program.fill("twice(X, Y) :- Y is X + X.");
  await student.press("Check my program");
  await expect(student.exercise).toContainText("2 of 2 pass");
  const later = await visit(link);
  await expect(later.program).toContainText("X + X");
  await expect(later.exercise.getByLabel("Passes")).toHaveCount(2);
});

test("What if tells a red cut from a green one", async ({ app, page }) => {
  await app.run(PETS, "cat(C)");
  await app.press("What if?");
  const comparison = page.getByRole("region", { name: "What if" });
  await expect(comparison).toContainText("This run is pinned");
  await app.program.fill(PETS.replace("purrs(X).", "purrs(X), !."));
  await expect(comparison).toContainText("Lost: C = kit. The cut is red");
  await app.press("step 2");
  await expect(page.getByRole("region", { name: "Now" })).toContainText("purrs(C)!");
  await expect(page.getByRole("region", { name: "Pinned" })).toContainText("the runs part here");
});

test("the gallery is searched, and the query box offers an example's queries", async ({ app }) => {
  await app.openExample("red cut fare");
  await expect(app.program).toContainText("safe_fare");
  await app.choose("Try", "safe_fare(10, full)");
  await app.press("Run");
  await expect(app.answers).toContainText("No answers");
});
