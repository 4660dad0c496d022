import { expect, PETS, Playground, test } from "./playground.ts";

test("works from a sub-path of a static host, and asks nobody else for anything", async ({
  page,
  site: { home },
}) => {
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await page.goto(home);
  const app = new Playground(page);
  await app.press("Run");
  await expect(app.answerItems).toHaveCount(4);
  expect(await app.link()).toContain(`${home}#v=1&`);
  expect(requests.filter((url) => !url.startsWith(home) && !url.startsWith("data:"))).toEqual([]);
});

test("a pane keeps the width that it is dragged to", async ({ app, page }) => {
  const divider = page.getByRole("separator", { name: "Width of the program" });
  const { x } = await divider.boundingBox();
  await page.mouse.move(x, 300);
  await page.mouse.down();
  await page.mouse.move(x + 120, 300, { steps: 4 });
  await page.mouse.up();
  await page.reload();
  await expect(app.program).toBeVisible();
  expect((await divider.boundingBox()).x).toBeCloseTo(x + 120, -1);
});

test("on a phone the panes are tabs, and Run and the steps show the tree", async ({ app, page }) => {
  await page.setViewportSize({ width: 360, height: 700 });
  await expect(page.getByRole("tab", { name: "Code" })).toBeVisible();
  await app.run(PETS, "cat(C)");
  await expect(app.answerItems).toHaveCount(2);
  await expect(app.tree.getByRole("treeitem", { name: /C = kit/ })).toBeInViewport({ ratio: 0.99 });
  await page.getByRole("tab", { name: "Code" }).click();
  await app.press("Back", 2);
  await expect(app.tree).toBeVisible();
  await expect(page.getByRole("region", { name: "Active clause" })).toHaveText("purrs(kit).");
  expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(360);
});
