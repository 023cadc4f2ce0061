import { createHash } from "node:crypto";
import { EvenhandError } from "@evenhand/core";
import { ROOM_LIMITS } from "@evenhand/room/protocol";
import sharp, { type Sharp } from "sharp";
import { Queue } from "../queue.ts";
import type { Photo } from "../store/store.ts";

const LONGEST_SIDE = { full: 1280, thumb: 320 };

// Only the formats of cameras and screenshots: each further decoder is more code that strangers can reach.
sharp.block({ operation: ["VipsForeignLoad"] });
sharp.unblock({
  operation: ["Jpeg", "Png", "Webp", "Nsgif", "Heif"].map((name) => `VipsForeignLoad${name}Buffer`),
});
sharp.cache(false);

/** sharp copies no metadata unless asked to, so the location stays behind. */
function shrink(image: Sharp, side: number): Promise<Buffer> {
  return image
    .autoOrient()
    .resize(side, side, { fit: "inside", withoutEnlargement: true })
    .flatten({ background: "white" })
    .jpeg({ quality: 78 })
    .toBuffer();
}

function unreadable(): never {
  throw new EvenhandError(
    "bad_photo",
    "This file is not a picture that can be read. Save it as JPEG, PNG or WebP.",
  );
}

async function prepare(upload: Buffer): Promise<Photo> {
  if (upload.length === 0) unreadable();
  const { width, height } = await sharp(upload, { limitInputPixels: false }).metadata().catch(unreadable);
  if (width * height > ROOM_LIMITS.photoPixels) {
    const most = ROOM_LIMITS.photoPixels / 1e6;
    throw new EvenhandError(
      "too_large",
      `This photo is ${width} × ${height} pixels. The limit is ${most} megapixels.`,
    );
  }
  const full = await shrink(sharp(upload, { failOn: "error" }), LONGEST_SIDE.full).catch(unreadable);
  const thumb = await shrink(sharp(full), LONGEST_SIDE.thumb);
  return { id: createHash("sha256").update(full).digest("hex"), full, thumb };
}

const decoding = new Queue();

/** Resized, upright and without metadata. One at a time, which bounds the memory that decoding takes. */
export function preparePhoto(upload: Buffer): Promise<Photo> {
  return decoding.run(() => prepare(upload));
}
