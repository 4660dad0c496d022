import { expect, PETS, Playground, test } from "./playground.ts";

for (const [how, script] of [
  ["crashes", "void setTimeout(() => { throw new Error() })"],
  ["is ended silently", "void setTimeout(() => close())"],
]) {
  test(`when the worker ${how}, the text stays and the next run works`, async ({ page, address }) => {
    await page.goto(address);
    const app = new Playground(page);
    await app.run(PETS, "cat(C)");
    await expect(app.answerItems).toHaveCount(2);
    await page.workers()[0].evaluate(script);
    await expect(app.answers).toContainText("The engine has crashed");
    await app.press("Run");
    await expect(app.answers).toContainText("No more answers");
    await expect(app.answerItems).toHaveCount(2);
  });
}

test("a view that fails leaves the rest of the page working", async ({ page, address }) => {
  await page.route(/TracePane.*js/, (route) =>
    route.fulfill({
      contentType: "text/javascript",
      body: "export default () => { throw new Error('broken') }",
    }),
  );
  await page.goto(address);
  const app = new Playground(page);
  await expect(await app.view("Trace")).toContainText("could not be shown");
  await app.run(PETS, "cat(C)");
  await expect(app.answerItems).toHaveCount(2);
  await expect(await app.view("Proof")).toContainText("purrs(kit)");
});

test("the page may not generate code or run inline scripts, and the worker may not use the network", async ({
  app,
  page,
}) => {
  await app.run(PETS, "cat(C)");
  await expect(app.answerItems).toHaveCount(2);
  // In a timer, since the browser lets its debugger do anything.
  const generate =
    "new Promise((resolve) => setTimeout(() => { try { resolve(new Function('return 1')()) } catch ({ name }) { resolve(name) } }))";
  const [worker] = page.workers();
  expect([await page.evaluate(generate), await worker.evaluate(generate)]).toEqual(["EvalError", 1]);
  await expect(page.addScriptTag({ content: "window.ran = true" })).rejects.toThrow(
    /Content Security Policy/,
  );
  expect(await worker.evaluate("fetch('/icon.svg').then(() => 'fetched', () => 'refused')")).toBe("refused");
});
