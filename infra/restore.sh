#!/bin/sh
# Puts a backup in place of a store's data, which is moved aside and not deleted.
# Stop the servers, and Redis, first.
set -eu

fail() {
  echo "$1" >&2
  exit 2
}

[ $# -eq 3 ] || fail "usage: restore.sh sqlite FILE DATA_DIR
       restore.sh redis FILE REDIS_DIR"
store=$1 file=$2 folder=$3
[ -f "$file" ] || fail "There is no file $file."

case $store in
  sqlite)
    verdict=$(sqlite3 -readonly "$file" "SELECT 1 FROM rooms LIMIT 0; PRAGMA integrity_check") || true
    [ "$verdict" = ok ] || fail "$file is not a whole backup of SQLite. Nothing was changed."
    name=evenhand.db
    # A log that stayed behind would be replayed over the backup.
    old="evenhand.db evenhand.db-wal evenhand.db-shm"
    ;;
  redis)
    redis-check-rdb "$file" >/dev/null || fail "$file is not a whole backup of Redis. Nothing was changed."
    # With `appendonly yes`, Redis ignores dump.rdb and starts empty. It does load a snapshot under this name.
    name=appendonly.aof
    old="appendonlydir appendonly.aof dump.rdb"
    ;;
  *) fail "The store must be sqlite or redis, not $store." ;;
esac

umask 077
mkdir -p "$folder"
aside=$(mktemp -d "$folder/before-restore.XXXXXX")
cp "$file" "$aside/incoming"
for entry in $old; do
  [ ! -e "$folder/$entry" ] || mv "$folder/$entry" "$aside/"
done
mv "$aside/incoming" "$folder/$name"
rmdir "$aside" 2>/dev/null || echo "The earlier data is in $aside"
echo "Restored $file to $folder"
