import { expect, PETS, test } from "./playground.ts";

test("a link opens the same step in a fresh browser", async ({ app, visit }) => {
  await app.type(`% Grüße, 猫\n${PETS}`, "cat(C)");
  await app.choose("Settings", "All clauses");
  await app.press("Step", 8);
  await expect(app.sentence).toContainText("rex clashes with tom");
  const other = await visit(await app.link());
  await expect(other.timeline).toHaveValue("8");
  for (const part of ["program", "query", "sentence", "goal", "choicePoints"]) {
    await expect(other[part]).toHaveText(await app[part].textContent());
  }
});

test("work is saved as it is typed, and a link never overwrites it", async ({
  app,
  page,
  address,
  visit,
}) => {
  const sender = await visit(address);
  await sender.type("theirs(1).", "theirs(X)");
  const link = await sender.link();

  await app.type("mine(1).", "mine(X)");
  await page.goto(link);
  await expect(app.program).toHaveText("theirs(1).");
  await page.goto(address);
  await expect(app.program).toHaveText("mine(1).");

  await page.goto(link);
  await expect(app.program).toHaveText("theirs(1).");
  await app.program.fill("theirs(2).");
  await page.reload();
  await expect(app.program).toHaveText("theirs(2).");
  await app.press("Programs");
  await page.getByRole("dialog").getByText("mine(X)").click();
  await expect(app.program).toHaveText("mine(1).");
});

test("a link that is cut off says so and harms nothing", async ({ app, page }) => {
  await app.type(PETS, "cat(C)");
  const link = await app.link();
  await page.goto("about:blank");
  await page.goto(link.slice(0, -20));
  await expect(page.getByRole("alert")).toContainText("cut off or damaged");
  await app.press("Run");
  await expect(app.answerItems).toHaveCount(2);
});

test("with storage blocked it says so, and goes on working", async ({ app, page }) => {
  await page.addInitScript(
    `Object.defineProperty(window, "localStorage", { get() { throw new Error("blocked"); } })`,
  );
  await page.reload();
  await app.run(PETS, "cat(C)");
  await expect(page.getByRole("alert")).toContainText("not being saved");
  await expect(app.answerItems).toHaveCount(2);
  await app.openExample("red cut fare");
  await app.press("Programs");
  await page.getByRole("button", { name: "cat(C) not saved" }).click();
  await expect(app.program).toContainText("purrs");
});
