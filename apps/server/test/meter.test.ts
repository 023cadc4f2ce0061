import { EventEmitter } from "node:events";
import { expect, test, vi } from "vitest";
import { Meter } from "../src/sockets/meter.ts";

const MEGABYTE = "x".repeat(2 ** 20);

function metered() {
  const connection = Object.assign(new EventEmitter(), { close: vi.fn() });
  const send = () => connection.emit("packetCreate", { data: MEGABYTE });
  return { connection, send, meter: new Meter(connection as never) };
}

test("large messages use up the allowance, whichever way they go", () => {
  const [asking, sending] = [metered(), metered()];
  for (let megabytes = 0; megabytes < 100; megabytes++) {
    asking.meter.chargeAnswer(asking.send);
    asking.connection.emit("drain");
    sending.connection.emit("data", MEGABYTE);
  }
  for (const { meter } of [asking, sending]) expect(() => meter.charge(1)).toThrow("Too many requests");
});

test("news that she did not ask for costs her nothing, but a socket that stops reading is cut off", () => {
  const { connection, send, meter } = metered();
  for (let megabytes = 0; megabytes < 100; megabytes++) {
    send();
    connection.emit("drain");
  }
  expect(() => meter.charge(1)).not.toThrow();
  expect(connection.close).not.toHaveBeenCalled();
  for (let megabytes = 0; megabytes < 33; megabytes++) send();
  expect(connection.close).toHaveBeenCalled();
});
