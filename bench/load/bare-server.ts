// The least that a socket.io server can do for a class: it checks, stores and divides nothing.
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { Server } from "socket.io";

type Acknowledge = (answer: object) => void;

const http = createServer();
const io = new Server(http);
const view = { code: "BARE", version: 1, phase: "setup", fingerprint: "none", setup: { round: 1 } };
let missing = 0;

function enterPhase(phase: string): void {
  io.emit("room:view", { ...view, phase });
}

io.on("connection", (socket) => {
  socket.on("room:create", (_body: object, ack: Acknowledge) =>
    ack({ ok: true, code: view.code, hostKey: "host" }),
  );
  socket.on("room:join", ({ key, name }: { key: string; name?: string }, ack: Acknowledge) => {
    if (name) missing++;
    ack({ ok: true, key, view });
  });
  socket.on("room:open", (_body: object, ack: Acknowledge) => {
    enterPhase("ranking");
    ack({ ok: true });
  });
  socket.on("ranking:submit", (_body: object, ack: Acknowledge) => {
    ack({ ok: true });
    if (--missing === 0) enterPhase("result");
  });
});

http.listen({ port: 0, host: "127.0.0.1", backlog: 4096 }, () => {
  console.log(`running at http://127.0.0.1:${(http.address() as AddressInfo).port}`);
});
