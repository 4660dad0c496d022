import AxeBuilder from "@axe-core/playwright";
import { once } from "node:events";
import { createServer } from "node:http";
import { join } from "node:path";
import sirv from "sirv";
import { DIST, expect, PETS, Playground, test } from "./playground.js";

test("works from a sub-path of a static host, and asks nobody else for anything", async ({ page }) => {
  const files = sirv(join(DIST, "app"));
  const server = createServer((request, response) => {
    if (!request.url.startsWith("/course/week3/")) return response.writeHead(404).end();
    request.url = request.url.slice("/course/week3".length);
    files(request, response);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const home = `http://127.0.0.1:${server.address().port}/course/week3/`;
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await page.goto(home);
  const app = new Playground(page);
  await app.press("Run");
  await expect(app.answerItems).toHaveCount(2);
  expect(await app.link()).toContain(`${home}#v=1&`);
  expect(requests.filter((url) => !url.startsWith(home) && !url.startsWith("data:"))).toEqual([]);
  server.close();
});

for (const theme of ["Light", "Dark"]) {
  test(`the ${theme.toLowerCase()} theme passes the accessibility rules`, async ({ app, page }) => {
    test.slow();
    await page.emulateMedia({ reducedMotion: "reduce" });
    await app.choose("Settings", theme);
    await expect(page.locator("html")).toHaveCSS("color-scheme", theme.toLowerCase());
    await app.type(`${PETS}oops(.`, "cat(C), write(C)");
    await app.press("Next answer");
    await expect(app.answerItems).toHaveCount(1);
    for (const name of ["Search tree", "Trace", "Boxes", "Proof", "Unify", "Logic", "Cost"]) {
      await expect(await app.view(name)).toContainText(/purrs/);
      const { violations } = await new AxeBuilder({ page }).analyze();
      expect(
        violations.map(({ id, nodes }) => `${name}, ${id}: ${nodes.map(({ target }) => target)}`),
      ).toEqual([]);
    }
  });
}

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

test("on a phone the panes are tabs", async ({ app, page }) => {
  await page.setViewportSize({ width: 360, height: 700 });
  await expect(page.getByRole("tab", { name: "Code" })).toBeVisible();
  await app.run(PETS, "cat(C)");
  await expect(app.answerItems).toHaveCount(2);
  await page.getByRole("tab", { name: "Views" }).click();
  await expect(app.tree.locator("g.current")).toBeInViewport({ ratio: 1 });
  expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(360);
});
