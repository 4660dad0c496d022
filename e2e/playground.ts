import { test as base, expect } from "@playwright/test";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join, resolve } from "node:path";
import sirv from "sirv";

export { expect };
/** npm runs its scripts in the root of the project. */
export const DIST = resolve("dist");

export async function serve(command = join(DIST, "engine/cli.js")) {
  const server = spawn(process.execPath, [command, "serve", "--port", "0"]);
  const [line] = await once(server.stdout, "data");
  return { address: /http:\S+/.exec(line)[0], close: () => server.kill() };
}

/** The page, by the accessible names of its parts. */
export class Playground {
  constructor(page) {
    this.page = page;
    const region = (name) => page.getByRole("region", { name, exact: true });
    this.program = page.getByRole("textbox", { name: "Program" });
    this.query = page.getByRole("textbox", { name: "Query" });
    this.timeline = page.getByRole("slider", { name: "Timeline" });
    this.problems = page.getByRole("list", { name: "Problems" });
    this.tree = region("Search tree");
    this.goal = region("Goal");
    this.choicePoints = region("Choice points");
    this.answers = region("Answers");
    this.answerItems = this.answers.getByRole("listitem");
    this.output = region("Output");
    this.exercise = region("Exercise");
    this.sentence = region("Current step");
  }

  button(name) {
    return this.page.getByRole("button", { name, exact: true });
  }

  async press(name, times = 1) {
    for (let i = 0; i < times; i++) await this.button(name).click();
  }

  async type(program, query) {
    await this.program.fill(program);
    await this.query.fill(query);
  }

  async run(program, query) {
    await this.type(program, query);
    await this.press("Run");
    await expect(this.answers).not.toHaveAttribute("data-out-of-date", "true");
  }

  async choose(menu, item) {
    await this.press(menu);
    await this.page.getByRole("menu").getByText(item).click();
  }

  async openExample(title) {
    await this.press("Examples");
    await this.page.getByRole("searchbox").fill(title);
    await this.page.getByRole("dialog").getByRole("listitem").first().click();
    await expect(this.page.getByRole("dialog")).toBeHidden();
  }

  /** Opens a view, and returns its region. */
  async view(name) {
    await this.page.getByRole("tab", { name }).click();
    return this.page.getByRole("region", { name, exact: true });
  }

  /** Presses a button, and returns the name and the bytes of the file that it gives. */
  async download(name) {
    const [file] = await Promise.all([this.page.waitForEvent("download"), this.press(name)]);
    return { name: file.suggestedFilename(), buffer: readFileSync(await file.path()) };
  }

  async link() {
    await this.press("Share");
    const link = await this.page.getByRole("textbox", { name: "Link" }).inputValue();
    await this.press("Close");
    return link;
  }
}

/** `LAG=400` makes each request to the worker that many milliseconds late, which shows up a test that does not wait. */
function delayWorker(lag) {
  const { prototype } = globalThis.Worker;
  const { postMessage } = prototype;
  prototype.postMessage = function (...message) {
    setTimeout(() => postMessage.apply(this, message), lag);
  };
}

export const test = base.extend({
  address: [
    // Playwright reads a fixture's needs from this pattern, so it must be there even when empty.
    // eslint-disable-next-line no-empty-pattern
    async ({}, use) => {
      const { address, close } = await serve();
      await use(address);
      close();
    },
    { scope: "worker" },
  ],

  app: async ({ page, address }, use) => {
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    if (process.env.LAG) await page.addInitScript(delayWorker, Number(process.env.LAG));
    await page.goto(address);
    const app = new Playground(page);
    await expect(app.sentence).toContainText("Start.");
    await use(app);
    expect(errors).toEqual([]);
  },

  /** A static host with the playground at /course/week3/, and with whatever a test puts in `files`. */
  // eslint-disable-next-line no-empty-pattern
  site: async ({}, use) => {
    const [built, files] = [sirv(join(DIST, "app")), {}];
    const server = createServer((request, response) => {
      const own = files[request.url];
      if (own)
        return response
          .writeHead(200, { "content-type": request.url.endsWith(".js") ? "text/javascript" : "text/html" })
          .end(own);
      if (!request.url.startsWith("/course/week3/")) return response.writeHead(404).end();
      request.url = request.url.slice("/course/week3".length);
      built(request, response);
    }).listen(0, "127.0.0.1");
    await once(server, "listening");
    const close = () => (server.close(), server.closeAllConnections());
    await use({ home: `http://127.0.0.1:${server.address().port}/course/week3/`, files, close });
    close();
  },

  /** Opens an address in a browser that has never been here. */
  visit: async ({ browser }, use) => {
    const context = await browser.newContext();
    await use(async (url) => {
      const page = await context.newPage();
      await page.goto(url);
      return new Playground(page);
    });
    await context.close();
  },
});

export const PETS = `pet(rex).
pet(tom).
pet(kit).
purrs(tom).
purrs(kit).
cat(X) :- pet(X), purrs(X).
`;
