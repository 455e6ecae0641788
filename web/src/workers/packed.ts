// The three large files are fetched gzipped, since not every host compresses, and are kept unpacked.

const UNPACKED = "X-Unpacked";

export function unpacked(name: string, response: Response): Response {
  if (!name.endsWith(".bin") || response.headers.has(UNPACKED)) return response;
  const type = name.startsWith("app-runtime") ? "application/wasm" : "application/octet-stream";
  const body = response.body?.pipeThrough(new DecompressionStream("gzip"));
  return new Response(body, { headers: { "Content-Type": type, [UNPACKED]: "yes" } });
}
