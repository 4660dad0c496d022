import { audit } from "./audit.ts";
import { expect, test } from "./playground.ts";

const GAP = `:- use_module(library(clpfd)).
gap(X, Y) :- [X,Y] ins 1..5, X #> Y+2, label([X,Y]).`;

test("the domains follow the steps, and a missing value leads to its constraint", async ({ app, page }) => {
  const domains = page.getByRole("region", { name: "Domains" });
  await expect(domains).toBeHidden();
  await app.run(GAP, "gap(X, Y)");
  await expect(app.tree).toContainText("X ≠ 4");
  await app.timeline.fill("8");
  await expect(app.sentence).toContainText("Labeling tries X = 4");
  await expect(domains.getByRole("listitem", { name: "Y = 1" })).toBeVisible();

  await app.press("Walk the 2 turns");
  await expect(domains.getByRole("listitem", { name: "Y in 1..2" })).toBeVisible();
  await app.press("Later turn");
  await expect(domains.getByRole("status")).toContainText("X#>Y+2 removes 2 from Y, given X = 4");
  await app.press("Show the whole step");

  await app.press("3, gone from X");
  await expect(app.program.locator(".pointed-text")).toHaveText("X #> Y+2");
  await audit(page, "domains");
  await app.press("Go to step 6");
  await expect(app.sentence).toContainText("removes 1..3 from X and 3..5 from Y");
  await domains.getByRole("group", { name: "Values" }).press("ArrowRight");
  await expect(domains.getByRole("status")).toContainText("removed 1 from X");
  await app.press("Back", 2);
  await expect(domains.getByRole("listitem", { name: "X in 1..5" })).toBeVisible();
});

test("the board shows the squares that are left, on a phone too", async ({ app, page }) => {
  await app.run(
    ":- use_module(library(clpfd)).\n:- use_rendering(chess).",
    "length(Qs, 4), Qs ins 1..4, all_different(Qs), Qs = [2|_]",
  );
  await page.setViewportSize({ width: 390, height: 844 });
  await page.getByRole("tab", { name: "Domains" }).click();
  const board = page.getByRole("group", { name: "Qs as a board" });
  await expect(board.getByRole("group", { name: "Qs_3 in 1\\/3..4" }).locator(".dot")).toHaveCount(3);
  await app.press("2, gone from Qs_3");
  await expect(page.getByRole("region", { name: "Domains" })).toContainText("because Qs_1 = 2");
});
