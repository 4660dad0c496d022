import { expect, PETS, test } from "./playground.ts";

test("the trace is filtered, and a line leads to its step and its text", async ({ app, page }) => {
  await app.run(PETS, "cat(C)");
  const trace = await app.view("Trace");
  const failure = trace.getByRole("listitem").filter({ hasText: "Fail: purrs(rex)" });
  await failure.click();
  await expect(app.sentence).toContainText("No clause of purrs/1 fits");
  await expect(page.locator(".pointed-text")).toContainText(["purrs("]);
  await trace.getByLabel("Led to an answer").check();
  await expect(failure).toHaveCount(0);
  await trace.getByLabel("Predicate").selectOption("pet/1");
  await expect(trace.getByRole("listitem").filter({ hasText: "Exit" })).toHaveText([
    /\?.*pet\(tom\)/,
    /pet\(kit\)/,
  ]);
});

test("a long trace draws only the lines in view", async ({ app }) => {
  await app.type("up(N) :- M is N + 1, up(M).", "up(0)");
  await app.press("To end");
  const trace = await app.view("Trace");
  await expect(trace).toContainText("Call: up(24999)");
  expect(await trace.getByRole("listitem").count()).toBeLessThan(60);
});

test("the token goes from port to port through the boxes", async ({ app }) => {
  await app.type(PETS, "cat(C)");
  const boxes = await app.view("Boxes");
  await app.press("Step", 5);
  await expect(boxes).toContainText("#3 pet(kit)");
  await expect(boxes.locator(".token")).toHaveClass(/at-exit/);
  await app.press("Step");
  await expect(boxes.locator(".token")).toHaveClass(/at-fail/);
  await expect(boxes.locator(".part.current")).toContainText("purrs(rex)");
});

test("the proof is that of the chosen answer", async ({ app }) => {
  await app.run(PETS, "cat(C)");
  const proof = await app.view("Proof");
  await expect(proof).toContainText("purrs(kit)");
  await proof.getByLabel("Answer to prove").selectOption("Answer 1");
  await expect(proof).toContainText("C = tom");
  await expect(proof).not.toContainText("rex");
});

test("Unify opens on the current step, and a link carries typed terms", async ({ app, page, visit }) => {
  await app.type(PETS, "pet(P)");
  await app.press("Step", 3);
  await expect(await app.view("Unify")).toContainText("Most general unifier: P = rex");
  await app.press("Own terms");
  await page.getByLabel("First term").fill("L");
  await page.getByLabel("Second term").fill("[a|L]");
  const other = await visit(await app.link());
  await expect(other.page.getByRole("region", { name: "Unify" })).toContainText("the occurs check fails");
});

test("Logic reads the clauses, and ends a proved branch in the empty clause", async ({ app }) => {
  await app.run(PETS, "cat(C)");
  const logic = await app.view("Logic");
  await expect(logic).toContainText("∀X (cat(X) ⇐ pet(X) ∧ purrs(X))");
  await expect(logic).toContainText("+cat(X) −pet(X) −purrs(X)");
  await expect(logic).toContainText("□");
});

test("Cost compares a run with the one before", async ({ app }) => {
  await app.run(PETS, "cat(C)");
  const cost = await app.view("Cost");
  await expect(cost).toContainText("Answer 1 leaves 1 choice point at pet(C), with #3 still to try");
  await app.run(PETS, "cat(kit)");
  await expect(cost.getByRole("row", { name: "Inferences" }).getByRole("cell")).toHaveText(["3", "3", "6"]);
});

test("any node says why not, and a library predicate opens from there", async ({ app, page }) => {
  const panel = page.getByRole("region", { name: "Why not this clause?" });
  await page.emulateMedia({ reducedMotion: "reduce" });
  await app.run(PETS, "append([], [P], _), purrs(kit)");
  await expect(app.sentence).toContainText("S6 Answer");
  await expect(app.tree).toContainText("answer 1");
  const node = app.tree.getByRole("treeitem", { name: /^P?[^,]*purrs\(kit\)$/ });
  await node.hover();
  await node.locator(".ask").click();
  await expect(panel).toContainText("Indexing skips it: kit ≠ tom");
  await app.press("To start");
  await app.press("Step into library");
  await expect(panel).toContainText("append([],Back,Back)");
});

test("a breakpoint stops Run, and the skips move on from there", async ({ app, page }) => {
  await app.type(PETS, "cat(C)");
  await page.locator(".cm-lineNumbers .cm-gutterElement").getByText("2", { exact: true }).click();
  await app.press("Run");
  await expect(app.sentence).toContainText("unifies with clause 2, pet(tom)");
  await app.press("Step over");
  await expect(app.goal).toHaveText("answer(tom)");
  await app.press("To the next backtrack");
  await expect(app.sentence).toContainText("is clause 3");
});
