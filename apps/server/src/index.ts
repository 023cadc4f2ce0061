export { type Config, type Flags, readConfig } from "./config.ts";
export { exportedPages, type Pages, pageFor } from "./http/pages.ts";
export { type RunningServer, startServer } from "./server.ts";
