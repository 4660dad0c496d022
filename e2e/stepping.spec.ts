import { expect, PETS, test } from "./playground.ts";

test("opens on an example that can be stepped at once", async ({ app }) => {
  await expect(app.tree).toContainText("route(oslo,To)");
  await app.press("Step");
  await expect(app.sentence).toContainText("S1 Select");
});

test("steps forwards, and back through the same states", async ({ app }) => {
  await app.type(PETS, "cat(C)");
  const states = [];
  const state = async () => {
    await expect(app.tree.getByRole("tree")).toHaveAttribute("data-step", await app.timeline.inputValue());
    return Promise.all(
      [app.sentence, app.goal, app.choicePoints, app.tree].map((part) => part.textContent()),
    );
  };
  for (let step = 1; step <= 9; step++) {
    await app.press("Step");
    await expect(app.sentence).toContainText(
      ["S1", "S3", "S1", "S2", "S3", "S1", "S4", "S3", "S1"][step - 1],
    );
    states.push(await state());
  }
  await expect(app.goal).toHaveText("purrs(tom), answer(tom)");
  await expect(app.choicePoints).toContainText("CHP1 pet/1 2 3");
  await expect(app.tree).toContainText("no clause for purrs(rex)");
  await expect(app.answerItems).toHaveCount(0);
  for (const earlier of states.toReversed().slice(1)) {
    await app.press("Back");
    await expect.poll(state).toEqual(earlier);
  }
});

test("marks the clause being tried and those that wait", async ({ app }) => {
  await app.type(PETS, "pet(P)");
  await app.press("Step", 3);
  await expect(app.program.locator(".current-line")).toHaveText("pet(rex).");
  await expect(app.program.locator(".waiting-line")).toHaveText(["pet(tom).", "pet(kit)."]);
  await expect(app.page.locator(".clause-numbers .cm-gutterElement:not(:empty)")).toHaveText([
    "#1",
    "#2",
    "#3",
    "#1",
    "#2",
    "#1",
  ]);
  await expect(app.page.getByRole("img", { name: "now at S3, coming from S2" })).toBeVisible();
});

test("a cut removes choice points, and going back restores them", async ({ app }) => {
  await app.type(`${PETS}first(X) :- pet(X), !.\nfirst(none).`, "first(P)");
  await app.press("Step", 8);
  await expect(app.sentence).toContainText("The cut removes 2 choice points");
  await expect(app.choicePoints.getByRole("listitem")).toHaveCount(0);
  await expect(app.tree.locator("g.cut-item")).toHaveCount(3);
  await app.press("Back");
  await expect(app.choicePoints.getByRole("listitem")).toHaveCount(2);
  await expect(app.tree.locator("g.waiting-item")).toHaveCount(3);
});

test("Run leaves the cursor on the last answer, and a click on another goes there", async ({ app }) => {
  await app.run(PETS, "?- cat(C).");
  await expect(app.answerItems).toHaveText([/C = tom/, /C = kit/]);
  await expect(app.answers).toContainText("No more answers");
  await expect(app.goal).toHaveText("answer(kit)");
  await app.answerItems.first().click();
  await expect(app.goal).toHaveText("answer(tom)");
  await app.tree.getByText("purrs(rex)").first().click();
  await expect(app.timeline).toHaveValue("5");
});

test("gives answers one by one or ten at a time", async ({ app }) => {
  await app.type("", "between(1, inf, N)");
  await app.press("Next answer");
  await expect(app.answerItems).toHaveCount(1);
  await app.press("Ten more");
  await expect(app.answerItems).toHaveCount(11);
  await app.press("One more");
  await expect(app.answerItems).toHaveCount(12);
  await expect(app.goal).toHaveText("answer(12)");
  await app.press("Run");
  await expect(app.answerItems).toHaveCount(10);
});

test("plays to the end, and the timeline jumps anywhere", async ({ app }) => {
  await app.type(PETS, "cat(C)");
  await app.page.getByLabel("Speed").selectOption("30");
  await app.press("Play");
  await expect(app.sentence).toContainText("S7 End");
  await expect(app.button("Play")).toHaveAttribute("aria-pressed", "false");
  await app.timeline.fill("4");
  await expect(app.sentence).toContainText("S2 Push choice");
});

test("keys step by whole reductions, and ? lists them", async ({ app, page }) => {
  await app.type(PETS, "cat(C)");
  await app.sentence.click();
  for (const key of ["r", "ArrowRight", "ArrowRight"]) await page.keyboard.press(key);
  await expect(app.goal).toHaveText("purrs(rex), answer(rex)");
  await page.keyboard.press("End");
  await expect(app.sentence).toContainText("S7 End");
  await page.keyboard.press("Home");
  await expect(app.timeline).toHaveValue("0");
  await page.keyboard.press("?");
  await expect(page.getByRole("dialog", { name: "Keys" })).toContainText("Next answer");
});

test("the query box remembers queries", async ({ app }) => {
  for (const query of ["X = 1", "X = 2"]) {
    await app.query.fill(query);
    await app.query.press("Enter");
    await expect(app.answerItems).toContainText(query);
  }
  await app.query.press("ArrowUp");
  await expect(app.query).toHaveText("X = 1");
  await app.query.press("ArrowDown");
  await expect(app.query).toHaveText("X = 2");
});

test("an edit marks the run as out of date, and Step goes on in the new run", async ({ app }) => {
  await app.run(PETS, "cat(C)");
  await expect(app.answerItems).toHaveCount(2);
  await app.program.fill(`${PETS}purrs(rex).`);
  await expect(app.tree).toContainText("Out of date");
  await app.press("Step");
  await expect(app.sentence).toContainText("your edit changes the run");
  await expect(app.tree).not.toContainText("Out of date");
});

test("the selection setting changes the steps", async ({ app }) => {
  await app.type(PETS, "pet(kit)");
  await app.choose("Settings", "All clauses");
  await app.press("Step", 3);
  await expect(app.sentence).toContainText("kit clashes with rex");
});

test("a program's text stays text", async ({ app, page }) => {
  await app.run("tag('<img src=x>').", "tag(T), write(T)");
  await expect(app.output).toContainText("<img src=x>");
  await expect(app.tree).toContainText("<img src=x>");
  await expect(page.locator("img")).toHaveCount(0);
});
