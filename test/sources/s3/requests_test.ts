import assert from "node:assert/strict";
import { MAX_MANIFEST_BYTES } from "../../../src/rules/manifest.ts";
import { manifestCsv } from "../../../src/sources/export.ts";
import { FolderStore } from "../../../src/sources/folder/store.ts";
import { openBucketFolder } from "../../../src/sources/s3/folder.ts";
import { readBucket } from "../../../src/sources/s3/read.ts";
import { BRISK, brokenAnswer, s3Error, SECRET, startFakeS3, TOKEN } from "../../support/fake-s3.ts";
import { seriesRow } from "../../support/manifests.ts";

const ROWS = [seriesRow()];
const MANIFEST = "2030-01-01_Citation_Manifest.csv";
const read = (s3, url = "s3://law", patience = {}) => readBucket(url, s3.surroundings(patience));
const refusal = (message) => ({ name: "InputError", message });

function startWithRules() {
  const s3 = startFakeS3();
  s3.write(MANIFEST, manifestCsv(ROWS));
  return s3;
}

Deno.test("the newest manifest is found past the first pages of a listing", async () => {
  await using s3 = startWithRules();
  s3.write("2020-01-01_Citation_Manifest.csv", manifestCsv([seriesRow("Old")]));
  for (let n = 0; n < 2100; n++) s3.write(`2025 note ${n}`, "");
  assert.deepEqual((await read(s3)).rows, ROWS);
  assert.equal(s3.requests.filter(({ key }) => key === "").length, 3);
});

for (const escapesKeys of [true, false]) {
  Deno.test(`odd keys are listed and read, from a server that escapes them for ${escapesKeys ? "a URL" : "XML"}`, async () => {
    await using s3 = startFakeS3();
    s3.escapesKeys = escapesKeys;
    const prefix = "it's (a+b) 100% é&amp;<x>";
    const names = [" a  b+c.csv", "%41&lt;.csv", "règles #1?.csv"];
    s3.write(`${prefix}/`, "");
    s3.write(`${prefix} 2/${MANIFEST}`, "another prefix");
    for (const name of names) s3.write(`${prefix}/Manifest_versions/${name}`, manifestCsv(ROWS));
    const store = new FolderStore(openBucketFolder(`s3://law/${prefix}`, s3.surroundings()));
    assert.deepEqual((await store.history()).map(({ name, ruleCount }) => [name, ruleCount]), names.map((n) => [n, 1]));
  });
}

Deno.test("a URL may name one CSV, and says what is missing", async () => {
  await using s3 = startWithRules();
  assert.deepEqual((await read(s3, `s3://law/${MANIFEST}`)).rows, ROWS);
  await assert.rejects(read(s3, "s3://law/a/none.csv"), refusal(/s3:\/\/law\/a\/none.csv: there is no none.csv/));
  await assert.rejects(read(s3, "s3://law/a"), refusal(/^s3:\/\/law\/a has no file named yyyy-mm-dd_/));
  await assert.rejects(
    read(s3, "s3://other"),
    refusal(/^Cannot read rules from s3:\/\/other: there is no such bucket/),
  );
});

Deno.test("an object of any other name is read as a file is, unless it is also a prefix", async () => {
  await using s3 = startFakeS3();
  s3.write("a/rules.txt", manifestCsv(ROWS));
  s3.write("citation_patterns.jsonl", `${ROWS[0].pattern}\n`);
  s3.write("rules.xlsx", "PK\x03\x04");
  s3.write("v1.2", manifestCsv([seriesRow("Old")]));
  s3.write(`v1.2/${MANIFEST}`, manifestCsv(ROWS));
  assert.deepEqual((await read(s3, "s3://law/a/rules.txt")).rows, ROWS);
  assert.deepEqual((await read(s3, "s3://law/v1.2")).rows, ROWS);
  await assert.rejects(read(s3, "s3://law/citation_patterns.jsonl"), refusal(/jsonl is JSON, not a manifest CSV/));
  await assert.rejects(read(s3, "s3://law/rules.xlsx"), refusal(/xlsx is a workbook/));
  await assert.rejects(read(s3, "s3://law/a/rules.txt/"), refusal(/has no file named/));
  s3.intercept = ({ key }) => key === "empty" ? s3Error(403, "AccessDenied") : undefined;
  await assert.rejects(read(s3, "s3://law/empty"), refusal(/^s3:\/\/law\/empty has no file named/));
});

Deno.test("the session token is sent and signed, and the secret is not sent", async () => {
  await using s3 = startWithRules();
  await read(s3);
  assert.equal(s3.requests.length, 2);
  for (const { headers } of s3.requests) {
    assert.equal(headers.get("x-amz-security-token"), TOKEN);
    assert.match(headers.get("authorization"), /SignedHeaders=[^,]*x-amz-security-token/);
    assert.ok(!String([...headers]).includes(SECRET));
  }
});

for (
  const [what, answer, message] of [
    ["throttling", () => s3Error(503, "SlowDown"), /answered 503 SlowDown\. It is busy, so try again/],
    ["too many requests", () => new Response("", { status: 429 }), /answered 429\. It is busy/],
    ["an internal error", () => s3Error(500, "InternalError"), /500 InternalError\. It is out of order/],
    ["a proxy's page", () => new Response("<html><br>", { status: 502 }), /answered 502\./],
    ["an idle socket", () => s3Error(400, "RequestTimeout"), /400 RequestTimeout/],
    ["an answer that breaks off", brokenAnswer, /the connection to 127.0.0.1:\d+ was lost/],
  ]
) {
  Deno.test(`after ${what} a request is tried again, but not for ever`, async () => {
    await using s3 = startWithRules();
    s3.intercept = () => s3.requests.length < BRISK.tries ? answer() : undefined;
    assert.deepEqual((await read(s3)).rows, ROWS);
    s3.requests.length = 0;
    s3.intercept = answer;
    await assert.rejects(read(s3), refusal(message));
    assert.equal(s3.requests.length, BRISK.tries);
  });
}

const more = `<Message>Bad ${TOKEN} for ${SECRET}</Message><Token-0>${TOKEN}</Token-0>`;
const region = { "x-amz-bucket-region": "eu-west-2" };
for (
  const [what, answer, message] of [
    ["a moved bucket", () => s3Error(301, "PermanentRedirect", { headers: region }), /Set AWS_REGION=eu-west-2\.$/],
    [
      "a signature for the wrong region",
      () => s3Error(400, "AuthorizationHeaderMalformed", { more: "<Region>eu-west-2</Region>" }),
      /Set AWS_REGION=eu-west-2\.$/,
    ],
    ["a redirect", () => s3Error(307, "TemporaryRedirect", { headers: { location: "/law/x" } }), /never followed/],
    ["a skewed clock", () => s3Error(403, "RequestTimeTooSkewed", { more }), /Set the clock/],
    ["an expired token", () => s3Error(400, "ExpiredToken", { more }), /token has expired/],
    ["an unknown key", () => s3Error(403, "InvalidAccessKeyId", { more }), /Check AWS_ACCESS_KEY_ID/],
    ["a wrong secret", () => s3Error(403, "SignatureDoesNotMatch", { more }), /Check that AWS_SECRET_ACCESS_KEY/],
    ["a denial", () => s3Error(403, "AccessDenied", { more, headers: region }), /allowed s3:ListBucket/],
    ["a token echoed as a code", () => s3Error(400, TOKEN, { more }), /answered 400\. Check/],
    ["a key echoed as a region", () => s3Error(400, "Odd", { more: "<Region>DUMMYKEYID</Region>" }), /400 Odd\. Check/],
    ["a web page", () => new Response("<html>Log in</html>"), /does not answer as S3 does/],
    [
      "a listing that stops short",
      () => new Response("<ListBucketResult><IsTruncated>true</IsTruncated></ListBucketResult>"),
      /does not answer as S3 does/,
    ],
  ]
) {
  Deno.test(`${what} is explained after one request, with no secret`, async () => {
    await using s3 = startWithRules();
    s3.intercept = answer;
    await assert.rejects(read(s3), refusal(message));
    assert.equal(s3.requests.length, 1);
    await assert.rejects(read(s3), (error) => !/dummy/i.test(Deno.inspect(error)));
  });
}

Deno.test("a server that is silent, stalls or trickles is given up", async () => {
  await using s3 = startWithRules();
  const slowBody = (wait) =>
    new Response(
      new ReadableStream({
        async pull(stream) {
          if (await Promise.race([s3.silence(), wait()])) stream.close();
          else stream.enqueue(new Uint8Array(1));
        },
      }),
    );
  const moment = () => new Promise((resolve) => setTimeout(resolve, 10));
  for (const answer of [s3.silence, () => slowBody(s3.silence), () => slowBody(moment)]) {
    s3.intercept = answer;
    await assert.rejects(read(s3, "s3://law", { silenceMs: 100 }), refusal(/was silent for 0.1 seconds\. Check/));
  }
});

Deno.test("a manifest with no end is refused at the limit", async () => {
  await using s3 = startWithRules();
  let sent = 0;
  const endless = new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array((sent += 2 ** 20, 2 ** 20))) });
  s3.intercept = ({ key }) => key === MANIFEST ? new Response(endless, { headers: { etag: '"1"' } }) : undefined;
  await assert.rejects(read(s3), refusal(/^s3:\/\/law\/2030.*csv is larger than the limit of 32 MB/));
  assert.ok(sent < 3 * MAX_MANIFEST_BYTES);
});

Deno.test("a version that cannot be fetched fails the history, and is not called unreadable", async () => {
  await using s3 = startWithRules();
  s3.intercept = ({ key }) => key === MANIFEST ? s3Error(403, "AccessDenied") : undefined;
  const store = new FolderStore(openBucketFolder("s3://law", s3.surroundings()));
  await assert.rejects(store.history(), refusal(/^Cannot read s3:\/\/law: access was denied.*s3:GetObject/));
});

Deno.test("a server that has stopped is said to refuse the connection", async () => {
  const s3 = startFakeS3();
  await s3[Symbol.asyncDispose]();
  await assert.rejects(read(s3), refusal(/127.0.0.1:\d+ refused the connection/));
});
