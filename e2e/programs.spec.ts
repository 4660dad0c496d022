import { readFileSync } from "node:fs";
import { join } from "node:path";
import { DIST, expect, PETS, Playground, test } from "./playground.ts";

const titlesIn = (page) => page.locator(".program-title > span");

test("programs are renamed, copied, deleted, exported, cleared and imported", async ({ app, page }) => {
  await app.press("Programs");
  await app.press("New");
  await app.type(PETS, "cat(C)");
  await app.press("Programs");
  await app.press("Rename cat(C)");
  await page.keyboard.type("Cats\n");
  await app.press("Duplicate Cats");
  await app.press("Delete Cats");
  await expect(titlesIn(page)).toHaveText(["Cats (copy)"]);
  await app.press("Undo");
  expect(await app.download("Download Cats")).toEqual({ name: "Cats.pl", buffer: Buffer.from(PETS) });
  const archive = await app.download("Export all");

  await page.evaluate(`localStorage.setItem("another site's", "1")`);
  await app.press("Clear my data");
  await app.press("Delete everything");
  await expect(app.program).toContainText("flight");
  expect(await page.evaluate("Object.keys(localStorage)")).toEqual(["another site's"]);
  await app.press("Programs");
  for (const count of [2, 0]) {
    await page.locator("input[type=file]").setInputFiles({ ...archive, mimeType: "application/json" });
    await expect(page.getByRole("dialog")).toContainText(`Imported ${count} of 2`);
  }
});

test("a dropped file opens as a new program, and a binary one is refused", async ({ app, page }) => {
  const drop = async (name, bytes) => {
    const dataTransfer = await page.evaluateHandle(
      `((data) => (data.items.add(new File([new Uint8Array([${[...bytes]}])], "${name}")), data))(new DataTransfer())`,
    );
    await app.program.dispatchEvent("drop", { dataTransfer });
  };
  await drop("tea.pl", Buffer.from("\ufefftea(grün).\r\n", "utf16le"));
  await expect(app.program).toHaveText("tea(grün).");
  await drop("tea.zip", Buffer.from("PK\x03\x04\x14"));
  await expect(page.getByRole("alert")).toContainText("tea.zip is a binary file");
  await expect(app.program).toHaveText("tea(grün).");
});

test("two tabs on one program keep both versions", async ({ app, context, address }) => {
  await app.program.fill("shared(0).");
  const other = new Playground(await context.newPage());
  await other.page.goto(address);
  await other.program.fill("shared(theirs).");
  await app.program.fill("shared(ours).");
  await expect(app.page.getByRole("alert")).toContainText("Both versions are kept");
  for (const [each, text] of [
    [app, "shared(ours)."],
    [other, "shared(theirs)."],
  ]) {
    await each.page.reload();
    await expect(each.program).toHaveText(text);
  }
});

for (const isGranted of [false, true]) {
  test(`lasting storage is asked for once there is work, and is ${isGranted ? "granted" : "refused"}`, async ({
    app,
    page,
  }) => {
    await page.addInitScript(
      `window.asked = 0; navigator.storage.persist = async () => (asked++, ${isGranted})`,
    );
    await page.clock.install();
    await page.reload();
    await app.program.fill("a.");
    expect(await page.evaluate("asked")).toBe(0);
    await app.program.fill(PETS);
    expect(await page.evaluate("asked")).toBe(1);
    await page.clock.fastForward(10_000);
    await expect(page.getByRole("alert")).toBeHidden();

    await app.program.fill(PETS.repeat(8));
    await page.clock.fastForward(10_000);
    await expect(page.getByRole("alert")).toHaveText(isGranted ? [] : [/To keep a copy/]);
    await page.reload();
    await app.program.fill(PETS.repeat(16));
    await page.clock.fastForward(10_000);
    await expect(page.getByRole("alert")).toBeHidden();
    await app.press("Programs");
    await expect(app.button("Export all")).toBeVisible();
    await expect(page.getByRole("dialog").getByText("To keep a copy")).toHaveCount(isGranted ? 0 : 1);
  });
}

test.describe(() => {
  test.use({ serviceWorkers: "allow" });

  test("after one visit it works offline, and an update waits for the open page", async ({ page, site }) => {
    const app = new Playground(page);
    await page.goto(site.home);
    await app.type(PETS, "cat(C)");
    await expect
      .poll(() => page.evaluate("Boolean(navigator.serviceWorker.controller)"), { timeout: 30_000 })
      .toBe(true);
    site.files["/course/week3/sw.js"] = `${readFileSync(join(DIST, "app/sw.js"))}\n// A later release.`;
    await page.evaluate(
      "navigator.serviceWorker.ready.then((registration) => registration.update()).then(() => 0)",
    );
    await expect(page.getByRole("alert")).toContainText("A new version is ready");

    site.close();
    await page.reload();
    await app.press("Run");
    await expect(await app.view("Trace")).toContainText("cat(kit)");
    await app.openExample("red cut fare");
    await expect(app.program).toContainText("safe_fare");
  });
});
