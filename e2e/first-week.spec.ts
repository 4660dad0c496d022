// What a student meets who has read nothing.

import { expect, PETS, test } from "./playground.ts";

const valuesIn = (page) =>
  page
    .locator(".clause-value")
    .evaluateAll((all) =>
      all.map((value) => [value, ...value.children].map(({ dataset }) => dataset.text).join("")),
    );

test("a step shows its values, explains its terms, and copies its variables as they are spelt", async ({
  app,
  page,
}) => {
  await app.type("twice(X, Y1) :- Z1 = X, Y1 is 2 * Z1.", "twice(4, A)");
  await app.press("Step", 2);
  await expect.poll(() => valuesIn(page)).toEqual(["X=4", "Y1=A", "Z1=Z11"]);
  await expect(app.program).toHaveText("twice(X, Y1) :- Z1 = X, Y1 is 2 * Z1.");
  await expect(app.goal.locator("sub").first()).toHaveText("1");
  await app.goal.selectText();
  expect(await page.evaluate(() => String(globalThis.getSelection()))).toContain("Z1_1=4");
  await app.choicePoints.getByText("ChPSt").focus();
  await expect(page.getByRole("tooltip")).toContainText("choice point stack");
});

test("a cut is tied to what it removes", async ({ app, page }) => {
  await app.run(`${PETS}one(X) :- pet(X), !.`, "one(P)");
  await app.tree.getByRole("treeitem", { name: "2; cut away" }).click();
  await expect(app.sentence).toContainText("never try clauses 2 and 3 of pet/1");
  await expect(app.choicePoints).toContainText("cut away");
  await expect(page.locator(".lost-text")).toHaveText(["pet(tom).", "pet(kit)."]);
  await expect(app.tree.locator("[data-tied]")).toHaveCount(3);
});

test("Help walks through the seven steps, and leaves the student's run alone", async ({ app, page }) => {
  await app.press("Step", 3);
  await app.press("Help");
  const dialog = page.getByRole("dialog");
  await app.press("Next", 13);
  await expect(dialog.getByRole("treeitem", { name: /Who = bob/ })).toBeVisible();
  await page.getByRole("tab", { name: "Legend" }).click();
  await expect(dialog).toContainText("A dead end");
  await app.press("Close");
  await expect(app.timeline).toHaveValue("3");
});

test("a reload and Back bring back the step and the answers", async ({ app, page }) => {
  await app.run(PETS, "cat(C)");
  await app.press("Back", 2);
  await expect(app.sentence).toContainText("S3");
  const step = await app.timeline.inputValue();
  for (const leave of [
    () => page.reload(),
    async () => (await app.openExample("negation"), await page.goBack()),
  ]) {
    await leave();
    await expect(app.program).toContainText("purrs");
    await expect(app.answers).toContainText("No more answers");
    await expect(app.answerItems).toHaveCount(2);
    await expect(app.timeline).toHaveValue(step);
  }
  await page.goForward();
  await expect(app.program).not.toContainText("purrs");
});

test("Present keeps the undo history and the breakpoints", async ({ app, page }) => {
  await app.type(PETS, "cat(C)");
  await app.program.press("Control+Home");
  await app.program.press("Control+b");
  await app.program.pressSequentially("pet(bo). ");
  await app.press("Present");
  await expect(app.button("Stop presenting")).toBeAttached();
  await page.keyboard.press("Escape");
  await app.press("Run");
  await expect(app.sentence).toContainText("A breakpoint stops here");
  await app.program.press("Control+z");
  await expect(app.program).not.toContainText("pet(bo)");
});

test("a semicolon after a query gives the next answer, and Step is a few presses of Tab away", async ({
  app,
  page,
}) => {
  await app.run("", "between(1, inf, N)");
  await expect(app.answerItems).toHaveCount(10);
  await app.query.press("End");
  await page.keyboard.type(";");
  await expect(app.answerItems).toHaveCount(11);
  await page.keyboard.type(" ; fail");
  await expect(app.query).toHaveText("between(1, inf, N) ; fail");
  let presses = 0;
  for (
    ;
    !(await app.button("Step").evaluate((button) => button.matches(":focus"))) && presses < 30;
    presses++
  )
    await page.keyboard.press("Tab");
  expect(presses).toBeLessThanOrEqual(8);
});

test("asserted facts can be kept, and travel in a link", async ({ app, visit }) => {
  await app.run("", "assertz(likes(jo, tea))");
  await expect(app.button("Keep the changes")).toBeVisible();
  await app.run("", "likes(Who, What)");
  await app.press("Keep the changes and run again");
  await expect(app.answerItems).toHaveText([/Who = jo/]);
  const friend = await visit(await app.link());
  await expect(friend.answerItems).toHaveText([/Who = jo/]);
  await friend.press("Stop keeping assertz(likes(jo, tea))");
  await friend.press("Run");
  await expect(friend.answers).toContainText("There is no predicate likes/2");
});

test("a rule that is typed as a query can be added to the program", async ({ app }) => {
  await app.run(PETS, "quiet(X) :- pet(X), \\+ purrs(X).");
  await app.press("Add it to the program");
  await expect(app.query).toHaveText("quiet(X)");
  await expect(app.answers).toContainText("out of date");
  await app.press("Run");
  await expect(app.answerItems).toHaveText([/X = rex/]);
});

test("a slip in punctuation is one message, with its fix", async ({ app, page }) => {
  await app.run("pet(‘Rex’).\npet(‘Tom’).", "pet(P)");
  await expect(app.problems.getByRole("listitem")).toHaveCount(1);
  await expect(app.answers).toContainText("left out because of the mistake on line 1");
  await expect(page.getByRole("region", { name: "Hints" })).toHaveCount(0);
  await app.press("Use plain characters");
  await app.press("Run");
  await expect(app.answerItems).toHaveCount(2);
});

test("Esc ends renaming, and only that", async ({ app, page }) => {
  await app.type(PETS, "cat(C)");
  await app.press("Programs");
  await app.press("Rename cat(C)");
  await page.keyboard.type("Mistake");
  await page.keyboard.press("Escape");
  await expect(app.button("Rename cat(C)")).toBeFocused();
});

test("a look at Practise leaves the step and the answers as they were", async ({ app }) => {
  await app.run(PETS, "cat(C)");
  await app.press("Back", 2);
  await expect(app.sentence).toContainText("S3");
  const step = await app.timeline.inputValue();
  await app.press("Practise");
  await expect(app.answerItems).toHaveCount(0);
  await app.press("Leave practice");
  await expect(app.timeline).toHaveValue(step);
  await expect(app.answerItems).toHaveCount(2);
});

test("an asserted fact is offered again only to a query that needs it", async ({ app }) => {
  await app.run(PETS, "assertz(likes(jo, tea))");
  await expect(app.button("Keep the changes")).toBeVisible();
  await app.run(PETS, "cat(C)");
  await expect(app.answerItems).toHaveCount(2);
  await expect(app.button("Forget the changes")).toBeHidden();
  await app.run(PETS, "likes(Who, What)");
  await expect(app.answers).toContainText("There is no predicate likes/2");
  await expect(app.button("Keep the changes and run again")).toBeVisible();
});

test("on a phone, nothing hides Keep going or the presented sentence", async ({ app, page }) => {
  await app.type("up(X, Y) :- up(X, Z), on(Z, Y).\nup(X, Y) :- on(X, Y).\non(a, b).", "up(a, W)");
  await page.setViewportSize({ width: 390, height: 760 });
  await page.getByRole("tab", { name: "Views" }).click();
  await app.press("Run");
  await expect(app.button("See the hint")).toBeVisible();
  await expect(app.button("Keep going")).toBeInViewport({ ratio: 1 });
  await app.press("Present");
  const toolbar = await page.getByRole("group", { name: "Presenter’s controls" }).boundingBox();
  expect(toolbar.y + toolbar.height).toBeLessThanOrEqual((await app.sentence.boundingBox()).y);
});
