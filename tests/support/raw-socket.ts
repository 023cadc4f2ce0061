import { io, type ManagerOptions, type Socket } from "socket.io-client";
import { onTestFinished } from "vitest";

/** A plain socket.io client, as an outside program would write one. It keeps every frame that it receives. */
export class RawSocket {
  readonly socket: Socket;
  readonly frames: string[] = [];
  // biome-ignore lint/suspicious/noExplicitAny: tests look freely into what came over the wire
  readonly views: any[] = [];

  constructor(url: string, options: Partial<ManagerOptions> = {}) {
    this.socket = io(url, { transports: ["websocket"], forceNew: true, reconnection: false, ...options });
    this.socket.io.engine.on("data", (frame) => this.frames.push(String(frame)));
    this.socket.on("room:view", (view) => this.views.push(view));
    onTestFinished(() => void this.socket.disconnect());
  }

  // biome-ignore lint/suspicious/noExplicitAny: as above
  ask(event: string, body: unknown = {}): Promise<any> {
    return this.socket.emitWithAck(event, body);
  }

  /** The code of the refusal, or "ok". */
  async outcome(event: string, body: unknown = {}): Promise<string> {
    const ack = await this.ask(event, body);
    return ack.ok ? "ok" : ack.error.code;
  }
}
