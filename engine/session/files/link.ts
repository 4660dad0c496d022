// A link's fragment is v=VERSION&s=DATA, where DATA is JSON, compressed with zlib and written in base64url.

import { strFromU8, strToU8, zlibSync } from "fflate";

export const LINK_VERSION = 1;
export const MAX_LINK_BYTES = 2_000_000;

export class LinkError extends Error {}

export function fragmentOf(shared: object): string {
  const bytes = strToU8(JSON.stringify(shared));
  if (bytes.length > MAX_LINK_BYTES)
    throw new LinkError("This program is too large for a link, which holds 2 MB.");
  const base64 = btoa(strFromU8(zlibSync(bytes, { level: 9 }), true));
  return `#v=${LINK_VERSION}&s=${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}
