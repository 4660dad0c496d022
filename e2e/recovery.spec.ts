import { expect, PETS, test } from "./playground.ts";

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
  await expect(app.exercise).toContainText("Your last answer was right");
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

/** Returns a function that brings the files back. */
async function cutOff(page, pattern) {
  await page.context().route(pattern, (route) => route.abort());
  return () => page.context().unroute(pattern);
}

test("Try again fetches a view, with its styles and shared code", async ({ app, page }) => {
  await app.run(PETS, "cat(C)");
  await expect(app.answerItems).toHaveCount(2);
  const reconnect = await cutOff(page, /BoxesPane|use-size/);
  const boxes = await app.view("Boxes");
  await app.press("Try again");
  await expect(app.button("Reload and keep my work")).toBeVisible();
  await reconnect();
  await app.press("Try again");
  await expect(boxes).toContainText("cat(");
  await expect(page.getByRole("alert")).toBeHidden();
  expect(await page.evaluate("[...document.styleSheets].map(({ href }) => href).join()")).toContain(
    "BoxesPane",
  );
});

test("a view comes back where the browser goes on refusing its address", async ({ app, page }) => {
  await cutOff(page, /TracePane.*js$/);
  const reconnect = await cutOff(page, /TracePane.*js\?/);
  await app.run(PETS, "cat(C)");
  const trace = await app.view("Trace");
  await expect(trace).toContainText("could not be loaded");
  await reconnect();
  await app.press("Try again");
  await expect(trace).toContainText("cat(kit)");
});

test("the reload of last resort keeps unsaved work, and waits for the network", async ({
  app,
  page,
  context,
}) => {
  await page.addInitScript(
    `Object.defineProperty(window, "localStorage", { get() { throw new Error("blocked"); } })`,
  );
  await page.reload();
  await app.type("earlier(1).", "earlier(X)");
  await app.openExample("red cut fare");
  await expect(app.program).toContainText("safe_fare");
  await app.type(PETS, "cat(C)");
  await app.press("Step", 2);
  await expect(app.sentence).toContainText("S3 Reduce");
  await context.setOffline(true);
  await app.view("Trace");
  await app.press("Try again");
  await app.press("Reload and keep my work");
  await expect(page.getByText("was not reloaded")).toBeVisible();
  await context.setOffline(false);
  await app.press("Reload and keep my work");
  await expect(page.getByRole("region", { name: "Trace" })).toContainText("Call");
  await expect(app.timeline).toHaveValue("2");
  await app.press("Programs");
  await expect(page.locator(".program-title > span")).toHaveText(["cat(C)", "earlier(X)"]);
});

test("without Present the page stays usable, and Present comes back", async ({ app, page }) => {
  const reconnect = await cutOff(page, /Presentation/);
  await app.press("Present");
  await expect(page.getByRole("dialog")).toContainText("could not be loaded");
  await app.press("Close");
  await app.run(PETS, "cat(C)");
  await expect(app.answerItems).toHaveCount(2);
  await app.press("Present");
  await expect(app.button("Try again")).toBeVisible();
  await reconnect();
  await app.press("Try again");
  await expect(app.button("Stop presenting")).toBeVisible();
});

for (const [chunk, need, result] of [
  [
    "diagnosis",
    (app) => app.run("a(X) :- X = 1 + 2.", "a(3)"),
    (app) => app.page.locator(".finding").first(),
  ],
  ["practice", async (app) => (await app.press("Practise"), app.press("Start")), (app) => app.button("Hint")],
  ["export", (app) => app.press("Export"), (app) => app.page.getByRole("img", { name: "Search tree" })],
]) {
  test(`the worker fetches its ${chunk} code on a later try`, async ({ app, page }) => {
    await cutOff(page, new RegExp(`assets/${chunk}-.*js$`));
    const reconnect = await cutOff(page, new RegExp(`assets/${chunk}-.*js\\?`));
    await need(app);
    await expect(page.getByRole("alert")).toContainText("could not be loaded");
    await reconnect();
    await app.press("Try again");
    await expect(page.getByRole("alert")).toBeHidden();
    await expect(result(app)).toBeVisible();
  });
}
