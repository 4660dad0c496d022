import { expect, test } from "./playground.ts";

const hintsOf = (page) => page.getByRole("region", { name: "Hints" });

test("a hint names the mistake, goes to its step, and fixes it", async ({ app, page }) => {
  await app.run("total([], 0).\ntotal([X|Xs], T) :- T is S + X, total(Xs, S).", "total([2,3], T)");
  await expect(app.answers).toContainText("in clause 2 of total/2");
  await expect(hintsOf(page)).toContainText("Line 2 T is S + X needs the value of S");
  await hintsOf(page)
    .getByRole("button", { name: /^Go to/ })
    .click();
  await expect(app.sentence).toContainText("raises an error");
  await hintsOf(page).getByRole("button", { name: /^Move/ }).click();
  await expect(app.program).toContainText("total(Xs, S), T is S + X.");
  await app.press("Run");
  await expect(app.answerItems).toHaveText([/T = 5/]);
  await expect(hintsOf(page)).toBeHidden();
});

test("Why no answer? strikes out what does not matter, until the text changes", async ({ app, page }) => {
  await app.run("ripe(fig).\nsweet(plum).\ncheap(fig).\nbuy(F) :- cheap(F), ripe(F), sweet(F).", "buy(F)");
  await app.press("Why no answer?");
  await expect(hintsOf(page)).toContainText("The best attempt got as far as sweet(fig)");
  await expect(app.program.locator(".cm-line").last().locator(".struck")).toHaveText([/^(cheap|ripe)\(F\)/]);
  await app.program.press("x");
  await expect(app.program.locator(".struck")).toHaveCount(0);
});

test("a loop is proven while the search is still going, and is marked in the tree", async ({ app, page }) => {
  await app.run("pals(al, bo).\npals(X, Y) :- pals(Y, X).", "pals(al, cy)");
  await expect(hintsOf(page)).toContainText("Proven loop");
  await page.keyboard.press("Escape");
  await hintsOf(page)
    .getByRole("button", { name: /^Go to/ })
    .first()
    .click();
  await expect(app.tree).toContainText("the same goal again");
  await app.press("Why does it not end?");
  await expect(app.program.locator(".struck")).toHaveText(["pals(al, bo)."]);
});

test("a name that was typed before completion had loaded is completed", async ({ app, page }) => {
  const held = [];
  await page.route("**/assistance-*.js", (route) => held.push(route));
  await app.program.fill("halve(N, H) :- H is N / 2.\n");
  await app.program.pressSequentially("try(H) :- hal");
  await expect.poll(() => held.length).toBe(1);
  await held[0].continue();
  await expect(page.getByRole("option", { name: /^halve/ })).toBeVisible();
});

test("the editor warns, completes, explains and goes to a definition", async ({ app, page }) => {
  await app.program.fill(
    "% halve(N, H): H is half of N.\nhalve(N, H) :- H is N / 2.\ngo(H) :- halv(8, H).\n",
  );
  await expect(app.problems).toContainText("Did you mean halve/2?");
  await app.program.pressSequentially("try(H) :- hal");
  await page.getByRole("option", { name: /^halve/ }).click();
  await app.program.pressSequentially("(4, H).");
  const call = app.program.locator(".cm-line").last();
  await expect(call).toHaveText("try(H) :- halve(4, H).");
  // The help knows the call once the new text has been analysed.
  await expect(async () => {
    await app.query.hover();
    await call.hover({ position: { x: 100, y: 8 } });
    await expect(page.locator(".predicate-help")).toContainText("H is half of N", { timeout: 2000 });
  }).toPass({ timeout: 15_000 });
  await call.click({ position: { x: 100, y: 8 }, modifiers: ["Control"] });
  await expect.poll(() => page.evaluate("getSelection().anchorNode.textContent")).toMatch(/^halve/);
  await app.program.press("Control+/");
  await expect(app.program).toContainText("% halve(N, H) :- H is N / 2.");
});
