import { expect, test } from "./playground.ts";

test("a reply is part of the run: going back works, and a link replays it", async ({ app, page, visit }) => {
  await app.run("twice(T) :- read(N), T is 2 * N.", "twice(T)");
  await page.getByRole("textbox", { name: "Input" }).fill("21");
  await app.press("Send");
  await expect(app.answerItems).toContainText("T = 42");
  await app.press("Back", 4);
  await expect(app.sentence).toContainText("takes the reply, so N1 = 21");
  const other = await visit(await app.link());
  await expect(other.sentence).toContainText("takes the reply, so N1 = 21");
});

test("the dialect is chosen in the header and carried in a link", async ({ app, visit }) => {
  await app.run("", "X is 8 / 2");
  await expect(app.answerItems).toContainText("X = 4.0");
  await app.choose("Dialect: Prolog (ISO, SICStus)", "SWI-Prolog");
  const other = await visit(await app.link());
  await other.press("Run");
  await expect(other.answerItems).toContainText("X = 4 ");
});

test("the database is shown as it was at each step", async ({ app, page }) => {
  const database = page.getByRole("region", { name: "Database" });
  await app.run(":- dynamic lamp/1.\nlamp(off).", "retract(lamp(_)), assertz(lamp(on))");
  await expect(database.getByRole("listitem")).toHaveText([/lamp\(on\)/]);
  await app.timeline.fill("2");
  await expect(database.getByRole("listitem")).toHaveText([/lamp\(off\)removed/]);
});

test("iterative deepening finds what depth-first search misses", async ({ app }) => {
  await app.type("up(s(N)) :- up(N).\nup(z).", "up(N)");
  await app.choose("Settings", "Iterative deepening");
  await app.press("Run");
  await expect(app.answerItems.nth(2)).toContainText("N = s(s(z))");
});

test("an answer shows the goals that still wait", async ({ app }) => {
  await app.run("", "dif(X, tea)");
  await expect(app.answerItems).toContainText("provided that dif(X,tea)");
});
