// `npm run setup`: installs and builds, and runs nothing.
import { bootstrap } from "./bootstrap.mjs";

await bootstrap();
