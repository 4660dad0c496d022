import { existsSync } from "node:fs";
import { createServer, type Server, type ServerResponse } from "node:http";
import { join } from "node:path";
import sirv from "sirv";

export interface Address {
  readonly host: string;
  readonly port: number;
}

function setHeaders(response: ServerResponse, path: string): void {
  response.setHeader("X-Content-Type-Options", "nosniff");
  if (path.endsWith(".pl")) response.setHeader("Content-Type", "text/plain; charset=utf-8");
  // A worker takes its policy from a header alone.
  if (path.includes("engine.worker"))
    response.setHeader("Content-Security-Policy", "default-src 'none'; script-src 'self' 'unsafe-eval'");
}

/** Serves the files of `folder` and nothing else. Rejects with a message for the user if it cannot. */
export function serve(folder: string, { host, port }: Address): Promise<Server> {
  return new Promise((resolve, reject) => {
    if (!existsSync(join(folder, "index.html")))
      return reject(new Error("The playground is not built. Run: npm run build"));
    // In development mode sirv looks at the disk for each request, so a rebuild needs no restart.
    const files = sirv(folder, { dev: true, etag: true, setHeaders });
    const server = createServer((request, response) => {
      if (request.method !== "GET" && request.method !== "HEAD")
        response.writeHead(405, { Allow: "GET, HEAD" }).end();
      else files(request, response);
    });
    server.on("error", (error: NodeJS.ErrnoException) => {
      const cause =
        error.code === "EADDRINUSE" ? "the port is in use. Choose another with --port" : error.message;
      reject(new Error(`Cannot listen on ${host}:${port}: ${cause}.`));
    });
    server.listen(port, host, () => resolve(server));
  });
}
