/** Names that are never registered, so that they mean something only inside one network. */
const LOCAL_NAME = /(?:^[^.]*|\.(?:localhost|local|localdomain|internal|lan|home|home\.arpa))$/;

/** Unspecified, loopback, private, carrier-grade and link-local addresses. */
const LOCAL_IPV4 =
  /^(?:0|10|127|100\.(?:6[4-9]|[7-9]\d|1[01]\d|12[0-7])|169\.254|172\.(?:1[6-9]|2\d|3[01])|192\.168)\.[\d.]+$/;

/** The addresses that are routed across the internet all lie in 2000::/3. */
const GLOBAL_IPV6 = /^\[[23][\da-f]{3}:/;

/** Whether a reader somewhere else could open this address. */
export function isPublic({ protocol, hostname }: URL): boolean {
  if (protocol !== "https:" && protocol !== "http:") return false;
  if (hostname.startsWith("[")) return GLOBAL_IPV6.test(hostname);
  return !LOCAL_NAME.test(hostname.replace(/\.$/, "")) && !LOCAL_IPV4.test(hostname);
}
