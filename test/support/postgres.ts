import postgres from "npm:postgres@^4.3.0";

/** An empty database for one test. Use it with `await using`. */
export interface TestDatabase extends AsyncDisposable {
  /** Its `postgres://` URL. */
  readonly url: string;
  /** Runs one or more statements on a connection of their own, and gives the rows. */
  query(statements: string): Promise<Record<string, unknown>[]>;
}

const SERVER_URL = Deno.env.get("TEST_DATABASE_URL");

/** PGlite has one session and no passwords, so tests of roles and of sessions side by side need a server. */
export const hasServer = Boolean(SERVER_URL);

/** A new database on the server at TEST_DATABASE_URL. Without one it is PGlite, which takes seconds to start. */
export function startDatabase(): Promise<TestDatabase> {
  return SERVER_URL ? createOnServer(SERVER_URL) : startPglite();
}

export async function query(url: string, statements: string): Promise<Record<string, unknown>[]> {
  const sql = postgres(url, { max: 1, fetch_types: false, onnotice: () => {} });
  try {
    return [...await sql.unsafe(statements)];
  } finally {
    await sql.end();
  }
}

async function createOnServer(serverUrl: string): Promise<TestDatabase> {
  const name = `citemark_test_${crypto.randomUUID().replaceAll("-", "")}`;
  await query(serverUrl, `create database ${name}`);
  const url = new URL(serverUrl);
  url.pathname = name;
  return {
    url: url.href,
    query: (statements) => query(url.href, statements),
    async [Symbol.asyncDispose]() {
      await query(serverUrl, `drop database ${name} with (force)`);
    },
  };
}

async function startPglite(): Promise<TestDatabase> {
  const { PGlite } = await import("@electric-sql/pglite");
  const { PGLiteSocketServer } = await import("@electric-sql/pglite-socket");
  const db = await PGlite.create();
  const server = new PGLiteSocketServer({ db, host: "127.0.0.1", port: 0, maxConnections: 10 });
  await server.start();
  const url = `postgres://postgres@${server.getServerConn()}/postgres`;
  return {
    url,
    query: (statements) => query(url, statements),
    async [Symbol.asyncDispose]() {
      await server.stop();
      await db.close();
    },
  };
}
