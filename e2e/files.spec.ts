import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "./playground.ts";

const FILES = {
  "main.pl": ":- use_module(shapes).\nbiggest(A) :- open('sides.txt', read, S), read(S, N), area(N, A).\n",
  "shapes.pl": ":- module(shapes, [area/2]).\narea(Side, Area) :- Area is Side * Side.\n",
  "sides.txt": "7.\n",
  "diary.pl": "secret(1).\n",
};

async function drop({ page }, files) {
  const dataTransfer = await page.evaluateHandle((entries) => {
    const data = new DataTransfer();
    for (const [name, text] of entries) data.items.add(new File([text], name));
    return data;
  }, Object.entries(files));
  await page.dispatchEvent("body", "drop", { dataTransfer });
}

const violations = async ({ page }) =>
  (await new AxeBuilder({ page }).withTags(["wcag2a", "wcag2aa", "wcag21aa"]).analyze()).violations;

test("dropped files find each other, a step shows its file, and a link carries those that are needed", async ({
  app,
  visit,
}) => {
  await drop(app, FILES);
  await expect(app.program).toContainText("biggest");
  await app.query.fill("biggest(A)");
  await app.press("Run");
  await expect(app.answers).toContainText("A = 49");

  await app.press("Back", 2);
  await expect(app.page.getByRole("textbox", { name: "shapes.pl" })).toContainText("Side * Side");
  await expect(app.page.locator(".other-file .current-subgoal")).toContainText("Area is Side * Side");
  expect(await violations(app)).toEqual([]);

  const friend = await visit(await app.link());
  await expect(friend.page.getByRole("group", { name: "Files" }).getByRole("button")).toHaveText([
    "main.pl",
    "shapes.pl",
    "sides.txt",
  ]);
  await friend.press("Run");
  await expect(friend.answers).toContainText("A = 49");
});

test("a missing file is named, and dropping it leaves the program on screen", async ({ app }) => {
  await app.run("go(X) :- see('input.txt'), read(X).", "go(X)");
  await expect(app.answers).toContainText("There is no file input.txt");
  await drop(app, { "input.txt": "hello." });
  await expect(app.page.getByText("input.txt is under Programs")).toBeVisible();
  await app.press("Run");
  await expect(app.answers).toContainText("X = hello");
});

test("a failed test shows what was expected, one click steps through it, and mending it is noticed", async ({
  app,
}) => {
  const program = (sign) =>
    `next(N, M) :- M is N ${sign} 1.\n:- begin_tests(n).\ntest(up, M == 3) :- next(2, M).\ntest(any) :- next(0, _).\n:- end_tests(n).`;
  const tests = app.page.getByRole("region", { name: "Tests" });
  await app.program.fill(program("-"));
  await expect(tests).toContainText("1 failed, 1 passed");
  await expect(tests.getByRole("definition")).toHaveText(["M==3", "M = 1"]);
  expect(await violations(app)).toEqual([]);
  await tests.getByRole("button", { name: "up" }).click();
  await expect(app.goal).toContainText("next(2,M)");
  await app.program.fill(program("+"));
  await expect(tests).toContainText("2 passed");
});

test("a waiting goal is shown until it wakes", async ({ app }) => {
  await app.type("", "freeze(X, true), X = 1");
  await app.press("Step", 2);
  const waiting = app.page.getByRole("region", { name: "Waiting" });
  await expect(waiting).toContainText("freeze(X,true)");
  await app.press("Step", 2);
  await expect(waiting).toContainText("Nothing waits now.");
});

test("another file is edited in its place, and the change is run, saved and shared", async ({
  app,
  visit,
}) => {
  const edit = async ({ page }, formula) => {
    await page.getByRole("button", { name: "shapes.pl", exact: true }).click();
    await page
      .getByRole("textbox", { name: "shapes.pl" })
      .fill(FILES["shapes.pl"].replace("Side * Side", formula));
  };
  await drop(app, FILES);
  await expect(app.program).toContainText("biggest");
  await app.query.fill("biggest(A)");
  await app.press("Run");
  await expect(app.answers).toContainText("A = 49");
  await edit(app, "Side + Side");
  await expect(app.answers).toHaveAttribute("data-out-of-date", "true");
  await expect(app.page.locator(".other-file .clause-numbers")).toContainText("#1");
  await app.page.reload();
  await app.press("Run");
  await expect(app.answers).toContainText("A = 14");

  const friend = await visit(await app.link());
  await edit(friend, "Side + 1");
  await friend.press("Run");
  await expect(friend.answers).toContainText("A = 8");
});

const SUITE = {
  "shout.pl": "shout(Text, Text).\n",
  "shout_tests.plt": `:- begin_tests(shout).
test(short, L == "HI") :- shout("hi", L).
test(long, [condition(current_prolog_flag(argv, ['--all'|_])), L == "HELLO"]) :- shout("hello", L).
:- end_tests(shout).`,
};

test("a solution is mended beside its file of tests, which offers the dialect that it needs", async ({
  app,
}) => {
  const tests = app.page.getByRole("region", { name: "Tests" });
  await drop(app, SUITE);
  await expect(tests).toContainText("2 failed");
  await app.page
    .getByRole("textbox", { name: "shout.pl" })
    .fill("shout(Text, Loud) :- string_upper(Text, Loud).");
  await tests.getByRole("button", { name: "Switch to SWI-Prolog" }).click();
  await expect(tests.getByRole("status")).toHaveText("2 passed");
});

test("on a phone, answers, output and tests each keep their room", async ({ app }) => {
  await app.page.setViewportSize({ width: 390, height: 760 });
  await app.run(`${SUITE["shout.pl"]}${SUITE["shout_tests.plt"]}`, "member(X, [1,2,3]), print(X), nl");
  await expect(app.page.getByRole("tab", { name: "Views" })).toHaveAttribute("aria-selected", "true");
  await app.page.getByRole("tab", { name: "Code" }).click();
  await expect(app.page.getByRole("region", { name: "Tests" })).toContainText("2 failed");
  await expect(app.answerItems).toHaveCount(3);
  const [last, output, tests] = await Promise.all(
    [app.answerItems.last(), app.output, app.page.getByRole("region", { name: "Tests" })].map((part) =>
      part.boundingBox(),
    ),
  );
  expect(last.y + last.height).toBeLessThanOrEqual(output.y);
  expect(output.y + output.height).toBeLessThanOrEqual(tests.y + 1);
});
