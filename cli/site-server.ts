import { createServer, type Server } from "node:http";
import sirv from "sirv";

/** Gives out the files of `folder`, and nothing else. */
export function siteServer(folder: string): Server {
  // In this mode sirv looks at the disk for each request, so a rebuild under a running server cannot break it.
  const files = sirv(folder, {
    dev: true,
    etag: true,
    setHeaders: (response) => response.setHeader("X-Content-Type-Options", "nosniff"),
  });
  return createServer((request, response) => {
    const refuse = (status: number, text: string, headers = {}): void => {
      response.writeHead(status, { "Content-Type": "text/plain", ...headers }).end(`${text}\n`);
    };
    if (request.method !== "GET" && request.method !== "HEAD")
      return refuse(405, "Not allowed", { Allow: "GET, HEAD" });
    // sirv throws on some malformed ranges, and no file of the site is worth fetching in parts.
    delete request.headers.range;
    try {
      files(request, response, () => refuse(404, "Not found"));
    } catch {
      if (response.headersSent) response.destroy();
      else refuse(400, "Bad request");
    }
  });
}
