const CHECK_ADDRESS = "Check the host and the port, and that the server is running.";
const NO_HOST = "the host's name is not known. Check its spelling, or PGHOST.";
const LOST = "the connection was lost. A publish is either made whole or not made at all: try again.";

/** By the server's SQLSTATE, or the driver's or the system's code. */
const EXPLANATIONS: Record<string, string> = {
  ECONNREFUSED: `the connection was refused. ${CHECK_ADDRESS}`,
  EHOSTUNREACH: `the host cannot be reached. ${CHECK_ADDRESS}`,
  ENETUNREACH: `the host cannot be reached. ${CHECK_ADDRESS}`,
  ENOTFOUND: NO_HOST,
  EAI_AGAIN: NO_HOST,
  CONNECT_TIMEOUT: `the connection timed out. ${CHECK_ADDRESS} To wait longer, set connect_timeout.`,
  CONNECTION_CLOSED: LOST,
  ECONNRESET: LOST,
  EPIPE: LOST,
  SSL_NOT_SUPPORTED: "the server does not offer SSL, which sslmode asks for. Turn it on there, or set sslmode=prefer.",
  "28P01": "the password is wrong or missing, or there is no such user. Check the URL, PGPASSWORD or ~/.pgpass.",
  "42P01": 'there is no table "manifest". Check the name of the database, or make the table with "rules publish".',
  "55P03": "another session has held the rules locked for a minute. Try again when it has ended.",
};

/** What to do, where the server's own words say what is wrong. */
const ADVICE: Record<string, string> = {
  "25006": "Publish to the primary server, as a role that may write.",
  "3D000": "Check the URL or PGDATABASE, or create the database.",
  "42501": "Reading needs SELECT on manifest. Publishing needs to write to it, and to create and write the history.",
  "42703": "To be published to, the table needs the manifest's twelve columns.",
};

/** Undefined for an error that comes from neither the server nor the way to it. */
export function explainFailure(error: unknown): string | undefined {
  if (error instanceof AggregateError) return explainFailure(error.errors[0]);
  // The driver refuses a bad setting with a plain Error.
  if (!(error instanceof Error) || !("code" in error || error.constructor === Error)) return undefined;
  const code = "code" in error ? String(error.code) : "";
  const advice = /certificate/i.test(error.message)
    ? "Give the authority that signed the server's certificate as sslrootcert, and the host's name as it has it."
    : ADVICE[code] ?? "";
  return EXPLANATIONS[code] ?? `${error.message.replace(/\.$/, "")}. ${advice}`.trimEnd();
}
