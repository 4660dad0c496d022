import { expect, test } from "./playground.ts";

test("Stop while a long program is being loaded keeps the worker, and Continue goes on", async ({
  app,
  page,
}) => {
  const rules = Array.from({ length: 45_000 }, (_, i) => `r(${i}, [X|Y]) :- s(X), s(Y).`);
  await app.press("Programs");
  await page
    .locator("input[type=file]")
    .first()
    .setInputFiles({
      name: "long.pl",
      mimeType: "text/plain",
      buffer: Buffer.from(["s(a).", ...rules].join("\n")),
    });
  const [worker] = page.workers();
  await app.query.fill("r(44999, L)");
  await app.press("Run");
  await app.press("Stop");
  await expect(app.answers).toContainText("Stopped");
  await app.press("Continue");
  await expect(app.answerItems).toContainText(["L = [a|a]"]);
  expect(page.workers()).toEqual([worker]);
});
