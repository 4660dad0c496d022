import { expect, test } from "./playground.ts";

test("a renderer draws each answer, and the picture opens larger", async ({ app, page }) => {
  await app.run(":- use_rendering(chess).\nq([2,4,1,3]).\nq([3,1,4,2]).", "q(B)");
  await expect(app.answerItems).toContainText(["B = [2,4,1,3]", "B = [3,1,4,2]"]);
  await app.answers.getByRole("img", { name: "columns 3, 1, 4, 2" }).click();
  await app.press("Earlier answer");
  await expect(page.getByRole("dialog").getByRole("img", { name: "columns 2, 4, 1, 3" })).toBeVisible();
});

test("a compound answer opens as a tree, and its text stays text", async ({ app, page }) => {
  await app.run("parse(s('<b>it</b>', runs)).", "parse(T)");
  await app.press("Draw as a tree");
  await expect(page.getByRole("img", { name: "T as a tree" })).toContainText("<b>it</b>");
  await page.keyboard.press("Escape");
  await expect(app.button("Draw as a tree")).toBeFocused();
});

test("a query that fails only in this dialect is offered the other, which is remembered", async ({
  app,
  page,
}) => {
  await app.run("halve(N, H) :- H is N / 2.", "halve(6, 3), X = ok");
  await expect(page.getByRole("region", { name: "Hints" })).toContainText("the float 3.0 here");
  await app.press("Switch to SWI-Prolog");
  await expect(app.answerItems).toContainText("X = ok");

  await app.openExample("dominoes");
  await expect(app.button("Dialect: Prolog (ISO, SICStus)")).toBeVisible();
  await app.program.fill("cup(small).");
  await expect(app.button("Dialect: SWI-Prolog")).toBeVisible();
});
