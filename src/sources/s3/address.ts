import type { Settings } from "./settings.ts";

/** The domain of each of Amazon's partitions, by how the names of its regions start. */
const DOMAINS = Object.entries({
  "cn-": "amazonaws.com.cn",
  "eusc-": "amazonaws.eu",
  "eu-isoe-": "cloud.adc-e.uk",
  "us-iso-": "c2s.ic.gov",
  "us-isob-": "sc2s.sgov.gov",
  "us-isof-": "csp.hci.ic.gov",
  "": "amazonaws.com",
});

/** The address of an object, or with an empty key, of the bucket. */
export function addressOf(
  { endpoint, region }: Pick<Settings, "endpoint" | "region">,
  bucket: string,
  key: string,
  query: Readonly<Record<string, string>> = {},
): URL {
  const amazon = `s3.${region}.${DOMAINS.find(([prefix]) => region.startsWith(prefix))![1]}`;
  // Amazon's certificate covers one label before its own name, and another server may have no name for each bucket.
  const isInHost = endpoint === undefined && /^[a-z\d-]+$/.test(bucket);
  const server = endpoint?.href.replace(/\/+$/, "") ?? `https://${amazon}`;
  const base = isInHost ? `https://${bucket}.${amazon}` : `${server}/${bucket}`;
  const path = key === "" ? "" : `/${key.split("/").map(escaped).join("/")}`;
  const search = Object.entries(query).map(([name, value]) => `${name}=${escaped(value)}`).join("&");
  return new URL(base + path + (search && `?${search}`));
}

/** As a signature spells it, so that the server has nothing to spell differently. */
function escaped(text: string): string {
  return encodeURIComponent(text).replace(/[!'()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);
}
