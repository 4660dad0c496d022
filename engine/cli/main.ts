#!/usr/bin/env node
import { Command, InvalidArgumentError } from "commander";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { description, version } from "../../package.json";
import { serve, type Address } from "./serve.ts";

const EXIT_ERROR = 2;

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535)
    throw new InvalidArgumentError("A port is a number from 0 to 65535.");
  return Number(text);
}

const program = new Command("choicepoint")
  .description(description)
  .version(version)
  .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : EXIT_ERROR));

program
  .command("serve", { isDefault: true })
  .description("serve the playground")
  .option("--port <number>", "the port to listen on; 0 takes any that is free", parsePort, 8420)
  .option("--host <name>", "the address to listen on", "127.0.0.1")
  .action(async (address: Address) => {
    const server = await serve(join(import.meta.dirname, "../app"), address);
    const host = address.host.includes(":") ? `[${address.host}]` : address.host;
    console.log(`Choicepoint is at http://${host}:${(server.address() as AddressInfo).port}/`);
  });

program.parseAsync().catch((error: Error) => program.error(`choicepoint: ${error.message}`));
