import { EvenhandError } from "@evenhand/core";
import { z } from "zod";

const MINUTE_MS = 60_000;

const count = (fallback: number) => z.coerce.number().int().min(1).default(fallback);

/** Every setting, by the environment variable that gives it. */
const Settings = z.object({
  PORT: z.coerce.number().int().min(0).max(65_535).default(3000),
  EVENHAND_HOST: z.string().default("0.0.0.0"),
  /** One node of a cluster is enough to find the rest. */
  REDIS_URL: z
    .url({ protocol: /^rediss?$/, error: "expected an address such as redis://localhost:6379" })
    .optional(),
  /** Where SQLite keeps its file, when there is no Redis. */
  EVENHAND_DATA_DIR: z.string().default("evenhand-data"),
  /** The address that people use, for QR codes and the `Origin` check. */
  EVENHAND_PUBLIC_URL: z
    .url({ protocol: /^https?$/, error: "expected an address such as https://evenhand.example" })
    .transform((url) => new URL(url).origin)
    .optional(),
  /** How many proxies stand in front. With none, `X-Forwarded-*` headers are ignored. */
  EVENHAND_TRUST_PROXY: z.coerce.number().int().min(0).default(0),
  EVENHAND_CREATE_PASSWORD: z.string().max(200).optional(),
  EVENHAND_LOG_LEVEL: z.enum(["debug", "info", "warn", "error", "silent"]).default("info"),
  EVENHAND_REISSUE_NOTICE_MINUTES: z.coerce.number().positive().max(43_200).default(1440),
  /** The next three are for one address, over all servers. */
  EVENHAND_GUESSES_PER_MINUTE: count(30),
  EVENHAND_ROOMS_PER_HOUR: count(1000),
  EVENHAND_REQUESTS_PER_MINUTE: count(60_000),
});

export interface Flags {
  port?: number;
  host?: string;
  redis?: string;
  data?: string;
}

export interface RateLimits {
  guessesPerMinute: number;
  roomsPerHour: number;
  requestsPerMinute: number;
}

export interface Config {
  port: number;
  host: string;
  redisUrl?: string;
  dataDir: string;
  publicUrl?: string;
  trustedProxies: number;
  createPassword?: string;
  logLevel: string;
  reissueNoticeMs: number;
  limits: RateLimits;
}

/** Flags win over the environment, in which an empty variable counts as unset. */
export function readConfig(flags: Flags, env: NodeJS.ProcessEnv): Config {
  const fromFlags = {
    PORT: flags.port,
    EVENHAND_HOST: flags.host,
    REDIS_URL: flags.redis,
    EVENHAND_DATA_DIR: flags.data,
  };
  const given = [...Object.entries(env), ...Object.entries(fromFlags)].filter(
    ([, value]) => (value ?? "") !== "",
  );
  const parsed = Settings.safeParse(Object.fromEntries(given));
  if (!parsed.success) {
    const problems = parsed.error.issues.map(({ path: [name], message }) => {
      return `${name === "REDIS_URL" && flags.redis ? "--redis" : String(name)}: ${message}.`;
    });
    throw new EvenhandError("invalid_setting", problems.join("\n"));
  }
  const settings = parsed.data;
  return {
    port: settings.PORT,
    host: settings.EVENHAND_HOST,
    redisUrl: settings.REDIS_URL,
    dataDir: settings.EVENHAND_DATA_DIR,
    publicUrl: settings.EVENHAND_PUBLIC_URL,
    trustedProxies: settings.EVENHAND_TRUST_PROXY,
    createPassword: settings.EVENHAND_CREATE_PASSWORD,
    logLevel: settings.EVENHAND_LOG_LEVEL,
    reissueNoticeMs: settings.EVENHAND_REISSUE_NOTICE_MINUTES * MINUTE_MS,
    limits: {
      guessesPerMinute: settings.EVENHAND_GUESSES_PER_MINUTE,
      roomsPerHour: settings.EVENHAND_ROOMS_PER_HOUR,
      requestsPerMinute: settings.EVENHAND_REQUESTS_PER_MINUTE,
    },
  };
}
