import sharp from "sharp";
import { describe, expect, test } from "vitest";
import { seatedRoom } from "../support/rooms.ts";
import { useStack } from "../support/stack.ts";

const canvas = (width: number, height: number) =>
  sharp({ create: { width, height, channels: 3, background: "teal" } });
const blobOf = (bytes: Buffer | string) =>
  new Blob([typeof bytes === "string" ? bytes : new Uint8Array(bytes)]);
const bearer = (key: string) => ({ headers: { Authorization: `Bearer ${key}` } });

/** As a phone held upright saves it: on its side, with a note of how to turn it and where it was taken. */
function cameraPhoto(): Promise<Buffer> {
  const place = { GPSLatitudeRef: "N", GPSLatitude: "51/1 30/1 3230/100" };
  return canvas(3000, 1500).withExif({ IFD3: place }).withMetadata({ orientation: 6 }).jpeg().toBuffer();
}

describe.each(["sqlite", "redis"] as const)("photos, on %s", (store) => {
  const stack = useStack({ store });

  test("are resized, turned upright and stripped of their location", async () => {
    const { host, keys } = await seatedRoom(stack.url);
    const original = await cameraPhoto();
    expect(await sharp(original).metadata()).toMatchObject({ orientation: 6, exif: expect.any(Buffer) });
    const photo = await host.uploadPhoto(blobOf(original));
    for (const [size, width] of [
      ["full", 640],
      ["thumb", 160],
    ] as const) {
      const served = await (await fetch(host.photoUrl(photo, size), bearer(keys[0]!))).arrayBuffer();
      const metadata = await sharp(served).metadata();
      expect([metadata.width, metadata.height, metadata.exif]).toEqual([width, 2 * width, undefined]);
    }
  });

  test("are served only to members, added only by the host, and deleted with the room", async () => {
    const [room, other] = [await seatedRoom(stack.url), await seatedRoom(stack.url)];
    const image = blobOf(await canvas(40, 40).png().toBuffer());
    const photo = await room.host.uploadPhoto(image);
    const url = room.host.photoUrl(photo);
    const status = async (...args: Parameters<typeof fetch>) => (await fetch(...args)).status;
    expect(await status(url, { headers: { Cookie: `evenhand-key=${room.keys[0]}` } })).toBe(200);
    expect(await status(url)).toBe(401);
    expect(await status(url, bearer(other.hostKey))).toBe(404);
    expect(await status(other.host.photoUrl(photo), bearer(other.hostKey))).toBe(404);
    await expect(room.people[0]!.uploadPhoto(image)).rejects.toMatchObject({ code: "forbidden" });
    const byCookie = { method: "POST", body: image, headers: { Cookie: `evenhand-key=${room.hostKey}` } };
    expect(await status(`${stack.url}/api/rooms/${room.code}/photos`, byCookie)).toBe(401);

    await room.host.request("room:delete", {});
    expect(await status(url, bearer(room.hostKey))).toBe(404);
  });

  test("a file that is no picture, too large or has too many pixels is refused with the reason", async () => {
    const { code, host, hostKey } = await seatedRoom(stack.url);
    const drawing = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>';
    for (const file of ["", "text", drawing, (await cameraPhoto()).subarray(0, 400)]) {
      await expect(host.uploadPhoto(blobOf(file))).rejects.toMatchObject({ code: "bad_photo" });
    }
    const vast = await canvas(9000, 8000).png({ compressionLevel: 1 }).toBuffer();
    await expect(host.uploadPhoto(blobOf(vast))).rejects.toThrow("9000 × 8000 pixels");
    const body = new Uint8Array(11 * 2 ** 20);
    const response = await fetch(`${stack.url}/api/rooms/${code}/photos`, {
      method: "POST",
      body,
      ...bearer(hostKey),
    });
    expect([response.status, (await response.json()).error.message]).toEqual([
      413,
      "A photo can be 10 MB at most.",
    ]);
  });
});
