// Finds and starts Firefox. Playwright drives only its own build of it, and Puppeteer drives any.
import { findProgram } from "./find-program.mjs";

export const NO_FIREFOX = "Firefox was not found. Put it on PATH, or name it in FIREFOX.";

export function findFirefox() {
  return findProgram(process.env.FIREFOX, ["firefox-esr", "firefox"]);
}

export async function launchFirefox(downloadFolder) {
  const executablePath = findFirefox();
  if (!executablePath) throw new Error(NO_FIREFOX);
  const { launch } = await import("puppeteer-core");
  const extraPrefsFirefox = {
    "browser.download.folderList": 2,
    "browser.download.dir": downloadFolder,
    "browser.download.alwaysOpenPanel": false,
    "browser.download.viewableInternally.enabledTypes": "",
    "dom.ipc.processPrelaunch.enabled": false,
  };
  return launch({ browser: "firefox", executablePath, extraPrefsFirefox, timeout: 100_000 });
}
