/** What an example says that it prints: its block of output, and the comments after its calls to print. */
export function promisedLines({ code, output }) {
  const comments = [...code.matchAll(/\b(?:console\.log|f?printf?)\(.*\);? +(?:\/\/|#|%) (.*)$/gm)];
  return [...comments.map(([, line]) => line), ...(output?.split("\n") ?? [])];
}

/** The promised lines that were not printed, in that order. Lines may be left out, and "…" stands for any text. */
export function missingLines(promised, printed) {
  const squeeze = (line) => line.trim().replace(/\s+/g, " ");
  const lines = printed.split("\n").map(squeeze);
  let next = 0;
  return promised.map(squeeze).filter((promise) => {
    if (promise === "" || promise === "…") return false;
    const pattern = new RegExp(`^${promise.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&").replaceAll("…", ".*")}$`);
    const found = lines.findIndex((line, index) => index >= next && pattern.test(line));
    if (found >= 0) next = found + 1;
    return found < 0;
  });
}
