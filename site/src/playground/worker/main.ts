// The worker's entry point.

import type { Request } from "../messages";
import { perform } from "./tasks";

addEventListener("message", ({ data }: MessageEvent<Request>) => perform(data, (message) => postMessage(message)));
