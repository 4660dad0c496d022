import { expect, test } from "./playground.ts";

test("a program in another dialect is offered a switch, and then runs", async ({ app }) => {
  await app.type("last(X:nil, X) :- .\nlast(X:XS, Y) :- last(XS, Y).", "last(a:b:nil, L)?");
  await app.press("Switch to Logpro");
  await app.press("Run");
  await expect(app.answerItems).toContainText("L = b after 2 inferences");
});

test("LISTLOG shows its unifiers, their segments and its translation", async ({ app, page }) => {
  await app.openExample("segments of a list");
  await app.press("Step", 2);
  await expect(app.choicePoints).toContainText("twice/3 1+");
  await expect(page.locator(".sequence-variable").first()).toBeVisible();
  await expect(await app.view("Unify")).toContainText("Gap1 takes [e,a,s,e]");
  await app.press("As Prolog");
  await expect(page.getByRole("region", { name: "As Prolog" })).toContainText("unify(");
});

test("a unification that never ends can be stopped", async ({ app }) => {
  await app.openExample("two open lists");
  await expect(app.goal).toContainText("has(");
  await app.run("", "[p, ^X] = [^X, q]");
  await expect(app.answers).toContainText("Searching");
  await app.press("Stop");
  await expect(app.answers).toContainText("Stopped after");
});

test("PρLog reports a mode error in the editor, and a link carries its run", async ({ app, visit }) => {
  await app.openExample("inside a term");
  await app.press("Step", 2);
  await expect(app.sentence).toContainText("have a matcher");
  const other = await visit(await app.link());
  await expect(other.sentence).toContainText("have a matcher");
  await app.program.fill("make :: a ==> i_New.");
  await expect(app.problems).toContainText("i_New has no value here");
});

test("Logpro has its own prompt and comments, and its table can be kept", async ({ app, page }) => {
  await app.openExample("inferring types");
  await expect(page.locator(".query-box > code")).toHaveText("--");
  await app.run("p.", "map_Enter(mood, calm)");
  await app.press("Keep the changes");
  await app.query.fill("map_Lookup(mood, M)");
  await app.press("Run");
  await expect(app.answerItems).toContainText("M = calm");
  await app.program.press("Control+/");
  await expect(app.program).toContainText("-- p.");
  await app.program.fill("walk'(1).\n");
  await app.program.pressSequentially("q :- wal", { delay: 150 });
  // The worker may not have read the new clause by the last key.
  await expect(async () => {
    await app.program.press("Control+Space");
    await expect(page.getByRole("option", { name: "walk'" })).toBeVisible({ timeout: 1000 });
  }).toPass({ timeout: 15_000 });
});
