// npm runs this when hypath is installed from a git URL. It builds dist/, a command that needs no workspace package.
import { bootstrap } from "./bootstrap.mjs";

// pnpm runs it after every install, which is not the time to build.
if (!process.env.npm_config_user_agent?.startsWith("pnpm")) {
  await bootstrap();
  const { bundle } = await import("../packages/cli/scripts/bundle.mjs");
  await bundle("dist", { standalone: true });
}
