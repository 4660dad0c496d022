import { audit } from "./audit.ts";
import { expect, test } from "./playground.ts";

const HALVE = "halve(N, H) :- H is N / 2.";
const [PROLOG, SWI] = ["Dialect: Prolog (ISO, SICStus)", "Dialect: SWI-Prolog"];
const hintsOn = (page) => page.getByRole("region", { name: "Hints" });

test("a query that fails only in this dialect is offered the other, which is remembered", async ({
  app,
  page,
}) => {
  await app.run(HALVE, "halve(6, 3), X = ok");
  await expect(hintsOn(page)).toContainText("the float 3.0 here");
  await app.press("Switch to SWI-Prolog");
  await expect(app.answerItems).toContainText(["X = ok"]);
  await expect(hintsOn(page)).toBeHidden();

  await page.reload();
  await app.openExample("dominoes");
  await expect(app.button(PROLOG)).toBeVisible();
  await app.program.fill("cup(small).");
  await expect(app.button(SWI)).toBeVisible();

  await app.openExample("dominoes");
  await app.press("Programs");
  await page.getByRole("dialog").getByRole("button", { name: /^New/ }).click();
  await expect(app.button(SWI)).toBeVisible();
});

test("a program that only the other dialect reads gets the offer before it is run", async ({ app }) => {
  await app.type("same(A, B) :- A =@= B.", "same(f(_), f(_)), X = ok");
  await app.press("Switch to SWI-Prolog");
  await expect(app.answerItems).toContainText(["X = ok"]);
  await expect(app.problems).toBeHidden();
});

test("a program that takes strings for lists is offered the way back", async ({ app, page }) => {
  await app.choose(PROLOG, "SWI-Prolog");
  await app.run("initial([C|_], C).", 'initial("ab", C)');
  await expect(hintsOn(page)).toContainText('"ab" is a string here');
  await app.press("Switch to Prolog (ISO, SICStus)");
  await expect(app.answerItems).toContainText(["C = 97"]);
});

test("both dialects are given the same input", async ({ app, page }) => {
  await app.run(HALVE, "read(N), halve(N, H)");
  await page.getByRole("textbox", { name: /input|term/i }).fill("14.");
  await page.keyboard.press("Enter");
  await expect(hintsOn(page)).toContainText("H = 7, not H = 7.0");
});

test("an example's own query gets no offer, and the student's does", async ({ app, page }) => {
  await app.openExample("temperatures");
  await app.query.fill("mild(20), fahrenheit(20, F)");
  await app.press("Run");
  await expect(app.answerItems).toContainText(["F = 68.0"]);
  // Nothing marks the end of a comparison that has nothing to show.
  await page.waitForTimeout(2000);
  await expect(app.button("Switch to SWI-Prolog")).toBeHidden();
  await app.query.fill("fahrenheit(20, 68)");
  await app.press("Run");
  await expect(app.button("Switch to SWI-Prolog")).toBeVisible();
});

for (const colorScheme of ["light", "dark"]) {
  test(`both offers pass axe in the ${colorScheme} theme`, async ({ app, page }) => {
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    await app.run('hello :- write("Hello").', "hello");
    await expect(hintsOn(page)).toContainText("writes Hello");
    await audit(page, "Run");
    await app.program.fill("big(1_000).");
    await expect(page.getByText("line 1 is no error")).toBeVisible();
    await audit(page, "Reading");
  });
}
