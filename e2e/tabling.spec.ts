import { readFileSync } from "node:fs";
import { audit } from "./audit.ts";
import { expect, test } from "./playground.ts";

const LOOPING = "up(X, Z) :- up(X, Y), on(Y, Z).\nup(X, Y) :- on(X, Y).\non(cup, tray).\non(tray, table).";

test("a loop is cured by a table, which then fills and empties with the steps", async ({ app, page }) => {
  const tables = page.getByRole("region", { name: "Tables" });
  await app.run(LOOPING, "up(cup, Z)");
  await expect(tables).toBeHidden();
  await app.press("Table this predicate");
  await app.press("Run");
  await expect(app.answerItems).toContainText(["Z = tray", "Z = table"]);
  await expect(tables).toContainText(/up\(cup,Z\) complete/);
  await expect(app.tree).toContainText("T1, round 2");
  await audit(page, "tables");

  await tables.getByRole("button", { name: "up(cup,tray)" }).click();
  await expect(app.sentence).toContainText("up(cup,tray) is a new answer");
  await expect(tables).toContainText(/incomplete.*up\(cup,tray\) new$/);
  await app.press("Back");
  await expect(tables).toContainText("No answer yet.");
});

test("What if sets fib beside itself without its tables", async ({ app, page }) => {
  await app.run(readFileSync("public/examples/tabled-fib.pl", "utf8"), "fib(7, F)");
  await expect(app.answerItems).toContainText(["F = 13"]);
  await app.press("What if?");
  await app.press("Without tables");
  await expect(page.getByRole("region", { name: "Without tables" })).toContainText(/Nodes[\d,]+ \(\+/);
  await expect(page.getByRole("region", { name: "What if" })).toContainText("The same answers.");
});
