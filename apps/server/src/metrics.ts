import { Counter, Gauge, Histogram, Registry } from "prom-client";

export interface Gauges {
  sockets(): number;
  rooms(): number;
}

/** Totals only: no label names a room or a person. */
export class Metrics {
  readonly registry = new Registry();

  readonly requests = new Counter({
    name: "evenhand_requests_total",
    help: "Socket requests, by event and by outcome: ok or an error code.",
    labelNames: ["event", "outcome"],
    registers: [this.registry],
  });

  readonly storeSeconds = this.#histogram("evenhand_store_seconds", "Time that a call to the store took.");
  readonly divisionSeconds = this.#histogram(
    "evenhand_division_seconds",
    "Time from closing to a stored result.",
  );

  observe({ sockets, rooms }: Gauges): void {
    this.#gauge("evenhand_sockets", "Connected sockets.", sockets);
    this.#gauge("evenhand_rooms_open", "Rooms that this server has in memory.", rooms);
    this.#gauge("process_resident_memory_bytes", "Resident memory.", process.memoryUsage.rss);
  }

  #histogram(name: string, help: string): Histogram {
    return new Histogram({
      name,
      help,
      buckets: [0.001, 0.005, 0.025, 0.1, 0.5, 2.5, 10],
      registers: [this.registry],
    });
  }

  #gauge(name: string, help: string, read: () => number): void {
    const gauge: Gauge = new Gauge({
      name,
      help,
      collect: () => gauge.set(read()),
      registers: [this.registry],
    });
  }
}
