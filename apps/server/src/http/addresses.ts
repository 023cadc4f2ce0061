import type { AddressInfo } from "node:net";
import { networkInterfaces } from "node:os";

export interface Addresses {
  /** For this machine. */
  local: string;
  /** For phones on the same network, where the server listens there. */
  network?: string;
}

/** Adapters of containers and virtual machines, which no phone can reach. */
const VIRTUAL = /^(docker|br-|veth|virbr|vbox|vmnet|vEthernet|utun|tun)/;

function networkHost(): string | undefined {
  return Object.entries(networkInterfaces())
    .sort(([a], [b]) => Number(VIRTUAL.test(a)) - Number(VIRTUAL.test(b)))
    .flatMap(([, addresses]) => addresses ?? [])
    .find(({ family, internal }) => family === "IPv4" && !internal)?.address;
}

export function addressesOf({ address, family, port }: AddressInfo): Addresses {
  const urlOf = (host: string): string => `http://${host}:${port}`;
  if (address === "0.0.0.0" || address === "::") {
    const host = networkHost();
    return { local: urlOf("localhost"), network: host && urlOf(host) };
  }
  const url = urlOf(family === "IPv6" ? `[${address}]` : address);
  return { local: url, network: address.startsWith("127.") || address === "::1" ? undefined : url };
}
