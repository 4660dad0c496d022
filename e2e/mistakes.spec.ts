import { expect, test } from "./playground.ts";

test("a syntax error is shown in place, and the other clauses still run", async ({ app }) => {
  await app.program.fill("size(s).\nsize(m.\nsize(l).");
  await expect(app.problems).toContainText("Line 2 This ( is not closed");
  await expect(app.program.locator(".cm-lintRange-error")).toHaveText("(");
  await app.query.fill("size(S)");
  await app.press("Run");
  await expect(app.answerItems).toHaveText([/S = s/, /S = l/]);
  await app.program.fill("size(m).");
  await expect(app.problems).toBeHidden();
});

test("a syntax error in the query is named and marked", async ({ app }) => {
  await app.run("", "X = f(a b)");
  await expect(app.answers).toContainText("Syntax error in the query");
  await expect(app.query.locator(".cm-lintRange-error")).toHaveText("b");
});

test("an error is told in plain words, at the step that raised it", async ({ app }) => {
  await app.run("double(X, Y) :- Y is 2 * X.", "double(_, Y)");
  await expect(app.answers).toContainText("cannot calculate with a variable that has no value yet");
  await app.press("Back");
  await expect(app.sentence).toContainText("raises an error");
  await expect(app.program.locator(".current-subgoal")).toHaveText("Y is 2 * X");
});

test("Stop ends a loop, and keeps the answers and the steps", async ({ app }) => {
  await app.run("go(early).\ngo(_) :- spin.\nspin :- numlist(1, 500, _), spin.", "go(When)");
  await expect(app.answerItems).toHaveText([/When = early/]);
  await app.press("Stop");
  await expect(app.answers).toContainText("Stopped after");
  await expect(app.answerItems).toHaveCount(1);
  await app.timeline.fill("2");
  await expect(app.sentence).toContainText("S2 Push choice");
});

test("Stop ends a directive that loops", async ({ app }) => {
  await app.run("spin :- numlist(1, 500, _), spin.\n:- spin.", "true");
  await expect(app.answers).toContainText("Searching");
  await app.press("Stop");
  await expect(app.answers).toContainText("Stopped after");
});

test("an endless run pauses, and Continue takes it further", async ({ app }) => {
  await app.run("spin(N) :- M is N + 1, spin(M).", "spin(0)");
  await expect(app.answers).toContainText("Paused after 100,000,000 steps", { timeout: 60_000 });
  await expect(app.sentence).toContainText("The recursion that has run away starts here");
  expect(await app.tree.getByRole("treeitem").count()).toBeLessThan(120);
  await app.press("Continue");
  await expect(app.answers).toContainText("Paused after 200,000,000 steps", { timeout: 60_000 });
});

test("a run that eats memory ends with an error, and the next one works", async ({ app }) => {
  await app.run("hoard(Ls) :- length(L, 1000), hoard([L|Ls]).", "hoard([])");
  await expect(app.answers).toContainText("used up its memory", { timeout: 60_000 });
  await app.run("", "X is 6 * 7");
  await expect(app.answerItems).toContainText("X = 42");
});
