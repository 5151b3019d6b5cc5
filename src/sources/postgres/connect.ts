import postgres from "npm:postgres@^4.3.0";
import { InputError } from "../../input-error.ts";
import { describeSource } from "../source.ts";
import { explainFailure } from "./failures.ts";

export type Transaction = postgres.TransactionSql;

const SSL_MODES = ["disable", "allow", "prefer", "require", "verify-ca", "verify-full"];

/** Settings that the driver reads from the URL alone, or for which its default is not the one that psql has. */
const SETTINGS: Record<string, { variable: string; fallback?: string }> = {
  sslmode: { variable: "PGSSLMODE", fallback: "prefer" },
  sslrootcert: { variable: "PGSSLROOTCERT" },
  sslcert: { variable: "PGSSLCERT" },
  sslkey: { variable: "PGSSLKEY" },
  options: { variable: "PGOPTIONS" },
  connect_timeout: { variable: "PGCONNECT_TIMEOUT", fallback: "10" },
  application_name: { variable: "PGAPPNAME", fallback: "citemark" },
};

/** Connects, does the work in one transaction, and disconnects. Any failure is explained, without the password. */
export async function inTransaction<T>(
  url: string,
  access: "read" | "write",
  work: (sql: Transaction) => Promise<T>,
): Promise<T> {
  // A reader keeps one snapshot. A writer must see what the publisher that it waited for has done.
  const mode = access === "read" ? "isolation level repeatable read read only" : "isolation level read committed";
  let connection: postgres.Sql | undefined;
  try {
    connection = postgres(withSettings(url), { max: 1, prepare: false, fetch_types: false, onnotice: () => {} });
    const { result } = await connection.begin(mode, async (sql) => {
      await sql`set local lock_timeout = '60s'`;
      return { result: await work(sql) };
    });
    return result;
  } catch (error) {
    const explanation = error instanceof InputError ? undefined : explainFailure(error);
    throw explanation === undefined ? error : new InputError(`${describeSource(url)}: ${explanation}`);
  } finally {
    await connection?.end({ timeout: 1 });
  }
}

function withSettings(url: string): string {
  const refusal = (cause: string) => new InputError(`${describeSource(url)}: ${cause}`);
  // Were it sent as it is, a part of the password would go out as the name of a host or a database.
  const parts =
    /^(\w+:\/\/(?:[^/?]*@)?(?:(?:\[[^\]]*\]|[^/?:@,]*)(?::\d*)?,?)(?:(?<=,)[^/?@]*)?(?:\/[^?@]*)?)(?:\?(.*))?$/
      .exec(url);
  const query = new URLSearchParams(parts?.[2]);
  if (parts === null || [...query.keys()].some((name) => name.includes("@"))) {
    throw refusal(
      "this is not of the form postgres://user@host:port/database. In a password, write / as %2F and ? as %3F.",
    );
  }
  // Other drivers spell it ssl=true.
  if (query.get("ssl") === "true" && !query.has("sslmode")) query.set("sslmode", "verify-full");
  for (const [name, { variable, fallback }] of Object.entries(SETTINGS)) {
    const value = query.get(name) || Deno.env.get(variable) || fallback;
    if (value !== undefined) query.set(name, value);
  }
  if (!SSL_MODES.includes(query.get("sslmode")!)) throw refusal(`sslmode must be one of ${SSL_MODES.join(", ")}.`);
  if (!/^\d+$/.test(query.get("connect_timeout")!)) throw refusal("connect_timeout must be a whole number of seconds.");
  return `${parts[1]}?${query}`;
}
