// `npm run check:git-install`: installs the last commit from its git URL, and uses the command.
import { pathToFileURL } from "node:url";
import { installedProject, ROOT, scratchFolder, tryCommand } from "./tools.mjs";

tryCommand(installedProject(scratchFolder(), { dependencies: { hypath: `git+${pathToFileURL(ROOT)}` } }));
console.log("hypath installs from its git URL and works");
