import "@hypath/viewer";
import { createDomain } from "@hypath/geometry";
import type { HypathViewer, ViewerResult } from "@hypath/viewer";
import { StrictMode, useRef, useState } from "react";
import { createRoot } from "react-dom/client";

const ring: number[][] = [
  [0, 0],
  [9, 0],
  [9, 2],
  [0, 2],
];

/** Every value is inline, and every result makes a render. */
function App() {
  const viewer = useRef<HypathViewer>(null);
  const [results, setResults] = useState<ViewerResult[]>([]);
  const [end, setEnd] = useState(7);
  const last = results.at(-1);
  return (
    <main data-results={results.length} data-clearance={createDomain({ outer: ring }).clearance([4, 1])}>
      <hypath-viewer
        ref={viewer}
        className="map"
        style={{ height: 400 }}
        domain={{ outer: ring }}
        from={[2, 1]}
        to={[end, 1]}
        layers={["quasihyperbolic"]}
        controls="none"
        onhypath-result={({ detail }) => setResults((before) => [...before, detail])}
      />
      <output>{last?.layer === "quasihyperbolic" && last.distance}</output>
      <button type="button" onClick={() => setEnd(8)}>
        Further
      </button>
    </main>
  );
}

// @ts-expect-error The types refuse a metric that the element does not know.
export const mistyped = <hypath-viewer metric="elliptic" />;

createRoot(document.getElementById("root") as HTMLElement).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
