import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { once } from "node:events";
import { createServer } from "node:net";
import { inspect } from "node:util";
import { loadRules } from "../../../src/sources/load-rules.ts";

const SSL_REQUEST = 80877103;

/** A server that has no SSL, and answers each message after that as it is told to. */
async function fakeServer(answer) {
  const server = createServer((socket) => {
    socket.on("error", () => {});
    socket.on("data", (data) => data.readInt32BE(4) === SSL_REQUEST ? socket.write("N") : answer(socket, data));
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const address = `127.0.0.1:${server.address().port}`;
  return { address, [Symbol.asyncDispose]: () => new Promise((done) => server.close(done)) };
}

function message(type, body) {
  const head = Buffer.from(`${type}\0\0\0\0`);
  head.writeInt32BE(body.length + 4, 1);
  return Buffer.concat([head, Buffer.from(body)]);
}

async function assertRefused(url, expected) {
  const error = await loadRules(url).catch((error) => error);
  assert.equal(error.name, "InputError");
  assert.match(error.message, expected);
  assert.doesNotMatch(inspect(error), /s3c|ret@/);
}

Deno.test("a refused connection is named, without the password", async () => {
  const server = await fakeServer();
  await server[Symbol.asyncDispose]();
  await assertRefused(`postgres://ed:s3cret@${server.address}/law`, /^postgres:\/\/ed@127.*connection was refused/);
});

Deno.test("a wrong password is named, without the password", async () => {
  await using server = await fakeServer((socket, data) => {
    if (data[0] === 0) socket.write(message("R", "\0\0\0\x03"));
    else socket.end(message("E", "SFATAL\0C28P01\0Mpassword authentication failed\0\0"));
  });
  await assertRefused(`postgres://ed:s3cret@${server.address}/law`, /the password is wrong/);
});

Deno.test("a server that never answers is given up on after connect_timeout", async () => {
  await using server = await fakeServer(() => {});
  await assertRefused(`postgres://ed:s3cret@${server.address}/law?connect_timeout=1`, /timed out/);
});

Deno.test("sslmode=require does not fall back to plain text", async () => {
  await using server = await fakeServer(() => assert.fail("the client went on without SSL"));
  await assertRefused(`postgres://ed:s3cret@${server.address}/law?sslmode=require`, /does not offer SSL/);
});

Deno.test("a malformed URL or setting is refused before anything is sent", async () => {
  await using server = await fakeServer(() => assert.fail("the client connected"));
  await assertRefused(`postgres://ed:s3c/ret@${server.address}/law`, /write \/ as %2F/);
  await assertRefused(`postgres://ed:s3cret@${server.address}/law?sslmode=on`, /sslmode must be one of/);
  await assertRefused(`postgres://ed:s3cret@${server.address}/law?connect_timeout=soon`, /whole number of seconds/);
});
