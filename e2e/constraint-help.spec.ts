import { readFileSync } from "node:fs";
import { expect, test } from "./playground.ts";

test("one click adds the solver's directive, or turns is into a constraint", async ({ app, page }) => {
  await app.run("twice(X, Y) :- Y is 2*X.", "twice(X, 6)");
  await app.press("Write Y #= 2*X");
  await app.press("Run");
  await expect(app.answerItems).toContainText(["X = 3"]);

  await app.run("", "X #= 2+2");
  await app.press("Add the directive");
  await expect(page.getByRole("textbox", { name: "Program" })).toContainText("library(clpfd)");
  await app.press("Run");
  await expect(app.answerItems).toContainText(["X = 4"]);
});

test("What if sets generate and test beside constraints, and leaves the editor alone", async ({
  app,
  page,
}) => {
  await app.run(readFileSync("public/examples/fd-queens.pl", "utf8"), "queens(4, Board)");
  await expect(app.answerItems).toHaveCount(2);
  await app.press("What if?");
  await app.press("Generate and test");
  await expect(page.getByRole("region", { name: "Generate and test" })).toContainText(/Nodes[\d,]+ \(\+1,/);
  await expect(page.getByRole("region", { name: "What if" })).toContainText("The same answers.");
  await expect(page.getByRole("textbox", { name: "Program" })).not.toContainText("labeling");
});
