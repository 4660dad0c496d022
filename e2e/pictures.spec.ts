import { audit } from "./audit.ts";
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

const HOUSES = `:- use_rendering(table, [header(h('Owner', "Pet", 'Cigarette', 'Drink', 'Colour'))]).
houses([h(norwegian, fox, chesterfield, _, yellow), h('<i>', horse, kool, coffee, blue)]).`;

test("a table has its header, and says which columns it has no room for", async ({ app, page }) => {
  await app.run(HOUSES, "houses(Hs)");
  await expect(app.answers.getByRole("columnheader")).toHaveText([
    "Owner",
    "Pet",
    "Cigarette",
    "Drink",
    "Colour",
  ]);
  await expect(app.answers.getByRole("cell", { name: "<i>" })).toBeVisible();
  await page.setViewportSize({ width: 1024, height: 768 });
  await expect(app.answers.getByRole("table")).toContainText(/and \d more columns?/);
  await app.press("Open the picture larger");
  await expect(page.getByRole("dialog").getByRole("columnheader")).toHaveCount(5);
  await app.press("Text");
  await expect(page.getByRole("dialog")).toContainText("Hs = [h(norwegian,fox");
});

test("a large tree shows its top, and the rest on request", async ({ app, page }) => {
  await app.run("t(0, leaf).\nt(N, node(L, L)) :- N > 0, M is N - 1, t(M, L).", "t(6, T)");
  await app.press("Draw as a tree");
  const tree = page.getByRole("img", { name: "T as a tree" });
  await expect(tree).toContainText("…");
  await app.press("Show what does not fit");
  await expect(tree.getByText("leaf")).toHaveCount(64);
});

test("an unknown renderer is a warning, and the query still runs", async ({ app }) => {
  await app.run(":- use_rendering(graphviz).\np(1).", "p(X)");
  await expect(app.problems).toContainText("no renderer graphviz");
  await expect(app.answerItems).toContainText(["X = 1"]);
});

for (const colorScheme of ["light", "dark"]) {
  test(`every picture passes axe in the ${colorScheme} theme`, async ({ app, page }) => {
    test.slow();
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    const renderers = ["chess", "sudoku", "svgtree"].map((name) => `:- use_rendering(${name}).\n`).join("");
    await app.run(renderers + HOUSES, "houses(Hs), B = [2,4,1,3], G = [[1,_],[_,1]], T = s(it, _)");
    await expect(app.answers.getByRole("img")).toHaveCount(3);
    await audit(page, "Answers");
    await app.press("Open the picture larger");
    for (const name of ["Hs", "B", "G", "T", "Text"]) {
      await app.press(name);
      await audit(page, name);
    }
  });
}
