import { audit } from "./audit.ts";
import { expect, PETS, test } from "./playground.ts";

for (const theme of ["Light", "Dark"]) {
  test(`every view, dialog and mode passes axe in the ${theme.toLowerCase()} theme`, async ({
    app,
    page,
  }) => {
    test.slow();
    await page.emulateMedia({ reducedMotion: "reduce" });
    await app.choose("Settings", theme);
    await expect(page.locator("html")).toHaveCSS("color-scheme", theme.toLowerCase());
    await app.type(`${PETS}oops(.`, "cat(C), write(C)");
    await app.press("Next answer");
    await expect(app.answerItems).toHaveCount(1);
    for (const name of ["Trace", "Boxes", "Proof", "Unify", "Logic", "Cost", "Search tree"]) {
      await expect(await app.view(name)).toContainText(name === "Boxes" ? "cat(C)" : "purrs");
      await audit(page, name);
    }
    for (const [buttons, text, exit] of [
      [["Examples"], "Facts and rules", "Close"],
      [["Programs"], "Clear my data", "Close"],
      [["Export"], "Print the page", "Close"],
      [["Share"], "As an exercise", "Close"],
      [["What if?"], "Inferences", "Stop comparing"],
      [["Present"], "Flowchart", "Stop presenting"],
      [["Practise", "Start"], "as candidates", "Leave practice"],
    ]) {
      for (const button of buttons) await app.press(button);
      await expect(page.getByText(text).first()).toBeVisible();
      await audit(page, buttons[0]);
      await app.press(exit);
    }
    await page.setViewportSize({ width: 360, height: 700 });
    await expect(page.getByRole("tab", { name: "Code" })).toBeVisible();
    await audit(page, "Phone");
  });
}

for (const colorScheme of ["light", "dark"]) {
  test(`an exercise, its form and the player pass axe in the ${colorScheme} theme`, async ({
    app,
    page,
    address,
  }) => {
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    await app.type(PETS, "cat(C)");
    await app.press("Share");
    await page.getByRole("tab", { name: "As an exercise" }).click();
    await page.getByLabel("Task").fill("# Cats\nWrite `cat/1`.");
    await app.press("Make the link");
    const link = await page.getByRole("textbox", { name: "Link" }).inputValue();
    await audit(page, "Form");
    await app.press("Close");
    await page.goto(link);
    await app.press("Check my program");
    await expect(app.exercise).toContainText("0 of 1 pass");
    await audit(page, "Task");
    await page.goto(`${address}?embed#example=flights`);
    await expect(page.getByRole("link", { name: "Open in the playground" })).toBeVisible();
    await audit(page, "Player");
  });
}

test("the tree is walked by keys", async ({ app, page }) => {
  await app.run(PETS, "cat(C)");
  await expect(app.answerItems).toHaveCount(2);
  await app.button("Maximise").focus();
  await page.keyboard.press("Tab");
  const active = app.tree.locator("[data-active]");
  await expect(active).toHaveAccessibleName(/C = kit; answer 2/);
  for (const key of ["ArrowUp", "ArrowLeft", "ArrowLeft"]) await page.keyboard.press(key);
  await expect(active).toHaveAccessibleName(/purrs\(rex\).*no clause/);
  await page.keyboard.press("Enter");
  await expect(app.goal).toContainText("purrs(rex)");
});
