import { expect, PETS, test } from "./playground.js";

const endWorker = (page) => page.workers()[0].evaluate("void setTimeout(() => close())");

test("practice goes on at the same question after the worker dies", async ({ app, page }) => {
  await app.type(PETS, "cat(C)");
  await app.press("Practise");
  for (const name of ["Candidate clauses", "Unification", "Where it backtracks to"])
    await page.getByRole("checkbox", { name }).uncheck();
  await page.getByRole("checkbox", { name: "The new Goal" }).check();
  await app.press("Start");
  const reply = page.getByRole("textbox", { name: "Your reply" });
  await reply.fill("pet(C), purrs(C)");
  await app.press("Check");
  await expect(app.exercise).toContainText("That was right");
  await reply.fill("purrs(rex)");
  await endWorker(page);
  await expect(app.exercise.getByRole("alert")).toContainText("The engine has crashed");
  await app.press("Check");
  await expect(app.exercise).toContainText("2 of 2");
  await expect(page.getByRole("alert")).toBeHidden();

  await expect(reply).toHaveValue("");
  await endWorker(page);
  await expect(app.exercise.getByRole("alert")).toBeVisible();
  await app.press("Leave practice");
  await app.press("Run");
  await expect(app.answerItems).toHaveCount(2);
});

test("drills go on after the worker dies", async ({ app, page }) => {
  await app.press("Practise");
  await app.press("Unification drills");
  const givens = await app.exercise.locator(".givens").textContent();
  await endWorker(page);
  await app.press("Try again");
  await page.getByRole("textbox", { name: "Your reply" }).fill("(");
  await app.press("Check");
  await expect(app.exercise).toContainText("That cannot be read");
  await expect(app.exercise.locator(".givens")).toHaveText(givens);
});

test("What if compares again after the worker dies", async ({ app, page }) => {
  await app.run(PETS, "cat(C)");
  await app.press("What if?");
  const pinned = page.getByRole("region", { name: "Pinned" });
  await expect(pinned).toContainText("answer 2");
  await endWorker(page);
  await app.press("Try again");
  await app.timeline.fill("2");
  await expect(pinned).toContainText("unifies with clause 1");
});
