// Each browser as the few things that the smoke test needs of it.

import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import puppeteer from "puppeteer-core";

const SIZE = { width: 1440, height: 860 };

function find(names, advice) {
  const path = names
    .map((name) => spawnSync("which", [name], { encoding: "utf8" }).stdout.trim())
    .find(Boolean);
  if (!path) throw new Error(`${names.join(" or ")} is not on PATH. On Debian, install ${advice}.`);
  return path;
}

/** Over WebDriver BiDi. */
export async function firefox() {
  const executablePath = find(["firefox-esr", "firefox"], "firefox-esr");
  const browser = await puppeteer.launch({ browser: "firefox", executablePath, defaultViewport: SIZE });
  const page = await browser.newPage();
  return {
    open: (url) => page.goto(url),
    evaluate: (script, argument) => page.evaluate(script, argument),
    screenshot: () => page.screenshot(),
    close: () => browser.close(),
  };
}

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** Over classic WebDriver. It needs a display, which `xvfb-run` can give it. */
export async function webkit() {
  const port = await freePort();
  const driver = spawn(find(["WebKitWebDriver"], "webkit2gtk-driver and xvfb"), [`--port=${port}`], {
    stdio: "ignore",
  });
  process.on("exit", () => driver.kill());
  const send = async (method, path, body) => {
    const { value } = await (
      await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) })
    ).json();
    if (value?.error) throw new Error(`${value.error}: ${value.message}`);
    return value;
  };
  for (let tries = 0; tries < 50 && !(await send("GET", "/status").catch(() => null)); tries++)
    await sleep(100);
  const session = `/session/${(await send("POST", "/session", { capabilities: {} })).sessionId}`;
  await send("POST", `${session}/window/rect`, SIZE);
  return {
    open: (url) => send("POST", `${session}/url`, { url }),
    evaluate: (script, argument = null) =>
      send("POST", `${session}/execute/sync`, {
        script: `return (${script})(...arguments)`,
        args: [argument],
      }),
    screenshot: async () => Buffer.from(await send("GET", `${session}/screenshot`), "base64"),
    close: () => send("DELETE", session).finally(() => driver.kill()),
  };
}
