import { Attempt } from "./attempt.ts";
import { refuseRevocationList } from "./certificate-files.ts";
import type { Sql } from "./driver.ts";
import { CHECK_ADDRESS, codeOf, explainFailure, Failure, isConnectionLost } from "./failures.ts";
import { addressesOf, describeHost, type Host, hostsOf } from "./hosts.ts";
import type { Settings } from "./settings.ts";
import { timeLimit, within } from "./time-limit.ts";
import type { Encryption } from "./wire.ts";

const DEFAULT_CONNECT_SECONDS = 10;
const STARTING_OR_STOPPING = "57P03";

/** What each sslmode tries, in order. */
const ENCRYPTIONS: Record<string, Encryption[]> = {
  disable: ["none"],
  allow: ["none", "if-offered"],
  prefer: ["if-offered", "none"],
};

interface ServerSearch {
  settings: Settings;
  deadline: AbortSignal;
  /** Records why a host would not do. */
  note(host: Host, error: unknown): void;
}

/** Logs in to the first server that will do, in libpq's order. If none does, the failure tells of each. */
export async function findServer(settings: Settings, deadline: AbortSignal): Promise<Attempt> {
  const hosts = hostsOf(settings);
  if (hosts.some((host) => encryptionsFor(host, settings).some((each) => each !== "none"))) {
    refuseRevocationList(settings);
  }
  const faults = new Set<string>();
  const note = (host: Host, error: unknown): void => {
    const explanation = explainFailure(error);
    if (deadline.aborted || explanation === undefined) throw error;
    faults.add(`at ${describeHost(host)}, ${explanation}`);
  };
  const found = await tryHosts(hosts, { settings, deadline, note });
  if (found) return found;
  throw new Failure([...faults].join(" Then, "));
}

async function tryHosts(hosts: Host[], search: ServerSearch): Promise<Attempt | undefined> {
  const wanted = search.settings.target_session_attrs ?? "any";
  for (const kind of wanted === "prefer-standby" ? ["standby", "any"] : [wanted]) {
    for (const host of hosts) {
      const addresses = await within(search.deadline, addressesOf(host, search.settings))
        .catch((error) => search.note(host, error));
      for (const address of addresses ?? []) {
        const outcome = await tryAddress(address, kind, search);
        if (outcome instanceof Attempt) return outcome;
        if (outcome === "refused" && !host.isGuess) return undefined;
      }
    }
  }
}

/** A server that refuses us ends the search, so that a wrong password does not send the rules to the next host. */
async function tryAddress(
  host: Host,
  kind: string,
  search: ServerSearch,
): Promise<Attempt | "unavailable" | "refused"> {
  const { settings, deadline, note } = search;
  const seconds = Number(settings.connect_timeout ?? DEFAULT_CONNECT_SECONDS);
  using limit = timeLimit(seconds > 0 ? seconds * 1000 : Infinity);
  const signal = AbortSignal.any([deadline, limit.signal]);

  for (const encryption of encryptionsFor(host, settings)) {
    const attempt = new Attempt(host, encryption, settings);
    try {
      if (await within(signal, attempt.logIn().then(() => isOfKind(attempt.sql, kind)))) return attempt;
      await attempt.close();
      note(host, new Failure(`the server is not ${kind}, which target_session_attrs asks for. Name one that is.`));
      return "unavailable";
    } catch (error) {
      attempt.cut();
      if (limit.signal.aborted) {
        note(host, new Failure(`the connection timed out. ${CHECK_ADDRESS} To wait longer, set connect_timeout.`));
        return "unavailable";
      }
      note(host, error);
      if (!attempt.wasReached || isConnectionLost(error) || codeOf(error) === STARTING_OR_STOPPING) {
        return "unavailable";
      }
      // A server with no SSL has had its one try in the clear.
      if (!attempt.wasTurnedAway || (encryption !== "none" && !attempt.usedSsl)) break;
    }
  }
  return "refused";
}

function encryptionsFor(host: Host, { sslmode }: Settings): Encryption[] {
  return host.isSocket ? ["none"] : ENCRYPTIONS[sslmode] ?? ["required"];
}

async function isOfKind(sql: Sql, kind: string): Promise<boolean> {
  if (kind === "any") return true;
  const { in_hot_standby, default_transaction_read_only } = sql.parameters;
  // Servers announce these from version 14 on.
  const [{ standby, read_only }] = in_hot_standby && default_transaction_read_only
    ? [{ standby: in_hot_standby === "on", read_only: default_transaction_read_only }]
    : await sql`select pg_is_in_recovery() as standby, current_setting('transaction_read_only') as read_only`;
  if (kind === "primary" || kind === "standby") return standby === (kind === "standby");
  return (standby || read_only === "on") === (kind === "read-only");
}
