// Scripts, because Redis runs each as one step, and a WATCH would be lost with its connection.

/** The braces put a room's keys in one cluster slot, which a script needs. */
export function roomKeys(code: string): [records: string, versions: string, photos: string] {
  return [`evenhand:{${code}}:records`, `evenhand:{${code}}:versions`, `evenhand:{${code}}:photos`];
}

/** ARGV: since. Returns the version, the expiry, then each key and its JSON, which is "" once deleted. */
export const READ = `
local reply = redis.call('HMGET', KEYS[1], '#version', '#expires')
if not reply[1] then return {} end
for _, key in ipairs(redis.call('ZRANGEBYSCORE', KEYS[2], '(' .. ARGV[1], '+inf')) do
  reply[#reply + 1] = key
  reply[#reply + 1] = redis.call('HGET', KEYS[1], key) or ''
end
return reply`;

/** ARGV: the new version, the expiry, then each key and its JSON, which is "" to delete it. */
export const COMMIT = `
if tonumber(redis.call('HGET', KEYS[1], '#version') or 0) + 1 ~= tonumber(ARGV[1]) then return 0 end
redis.call('HSET', KEYS[1], '#version', ARGV[1], '#expires', ARGV[2])
for i = 3, #ARGV, 2 do
  if ARGV[i + 1] == '' then redis.call('HDEL', KEYS[1], ARGV[i])
  else redis.call('HSET', KEYS[1], ARGV[i], ARGV[i + 1]) end
  redis.call('ZADD', KEYS[2], ARGV[1], ARGV[i])
end
for _, key in ipairs(KEYS) do redis.call('PEXPIREAT', key, ARGV[2]) end
return 1`;

/** ARGV: the id, the thumbnail, the full picture, the most photos. */
export const ADD_PHOTO = `
local expires = redis.call('HGET', KEYS[1], '#expires')
if not expires then return 0 end
if redis.call('HEXISTS', KEYS[3], ARGV[1] .. ':full') == 1 then return 1 end
if redis.call('HLEN', KEYS[3]) >= 2 * tonumber(ARGV[4]) then return 0 end
redis.call('HSET', KEYS[3], ARGV[1] .. ':thumb', ARGV[2], ARGV[1] .. ':full', ARGV[3])
redis.call('PEXPIREAT', KEYS[3], expires)
return 1`;
