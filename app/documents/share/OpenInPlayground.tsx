import { ExternalLink } from "lucide-react";
import { useCurrentLink } from "./links.ts";

export default function OpenInPlayground() {
  const link = useCurrentLink();
  return (
    typeof link === "string" && (
      <a
        className="button quiet small open-in-playground"
        href={link}
        target="_blank"
        rel="noopener"
        aria-label="Open in the playground"
      >
        <span>Open in the playground</span> <ExternalLink />
      </a>
    )
  );
}
