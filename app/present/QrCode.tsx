import { create } from "qrcode";
import { type ReactNode, useMemo } from "react";

/** In modules. Scanners need this much white around the code. */
const QUIET_ZONE = 4;
/** The bytes that the largest code holds, at the lowest level of error correction. */
const CAPACITY = 2953;
/** Past this many modules a side, a projected code is hard to scan from the back of a room. */
const DENSE = 100;

function drawing(link: string): { size: number; path: string } {
  const { size, data } = create(link, { errorCorrectionLevel: "L" }).modules;
  const squares = Array.from(data, (dark, i) => (dark ? `M${i % size} ${Math.floor(i / size)}h1v1h-1z` : ""));
  return { size, path: squares.join("") };
}

export function QrCode({ link }: { readonly link: string }): ReactNode {
  const code = useMemo(() => (link.length > CAPACITY ? undefined : drawing(link)), [link]);
  if (!code)
    return (
      <p className="warning">
        This link is too long for a QR code: it has {link.length.toLocaleString("en")} characters, and a code holds{" "}
        {CAPACITY.toLocaleString("en")}. Put the link or the file on your course's page instead.
      </p>
    );
  const side = code.size + 2 * QUIET_ZONE;
  return (
    <>
      <svg
        className="qr-code"
        role="img"
        aria-label="QR code of the link"
        viewBox={`${-QUIET_ZONE} ${-QUIET_ZONE} ${side} ${side}`}
        shapeRendering="crispEdges"
      >
        <rect x={-QUIET_ZONE} y={-QUIET_ZONE} width={side} height={side} fill="#fff" />
        <path d={code.path} fill="#000" />
      </svg>
      {code.size > DENSE && (
        <p className="hint">The link is long, so the code is fine-grained: show it as large as you can.</p>
      )}
      {/^(localhost|127\.|\[::1\])/.test(location.hostname) && (
        <p className="hint">
          This address works on this computer only. For the room, open the lab from where it is hosted.
        </p>
      )}
    </>
  );
}
