import assert from "node:assert/strict";
import { addressOf } from "../../../src/sources/s3/address.ts";
import { openBucketFolder } from "../../../src/sources/s3/folder.ts";
import { parseLocation } from "../../../src/sources/s3/location.ts";
import { resolveSettings } from "../../../src/sources/s3/settings.ts";

const KEYS = { AWS_ACCESS_KEY_ID: "id", AWS_SECRET_ACCESS_KEY: "hush/hush" };
const settingsOf = (env) => resolveSettings((name) => ({ ...KEYS, ...env })[name]);

Deno.test("the particular setting wins over the general one, and an empty one is not set", () => {
  const general = { AWS_DEFAULT_REGION: "eu-west-1", AWS_ENDPOINT_URL: "http://a.invalid" };
  const summary = ({ region, endpoint }) => [region, endpoint?.host];
  assert.deepEqual(summary(settingsOf({})), ["us-east-1", undefined]);
  assert.deepEqual(summary(settingsOf({ ...general, AWS_REGION: "" })), ["eu-west-1", "a.invalid"]);
  const particular = { AWS_REGION: "eu-west-2\r", AWS_ENDPOINT_URL_S3: "http://b.invalid" };
  assert.deepEqual(summary(settingsOf({ ...general, ...particular })), ["eu-west-2", "b.invalid"]);
});

Deno.test("a setting that is not honoured, or not sound, is refused by its name and never quoted", () => {
  for (
    const [name, value] of [
      ["AWS_PROFILE", "hush"],
      ["AWS_PROFILE", "false"],
      ["AWS_CONFIG_FILE", "false"],
      ["AWS_WEB_IDENTITY_TOKEN_FILE", "/dev/null"],
      ["AWS_SHARED_CREDENTIALS_FILE", "/hush"],
      ["AWS_ROLE_ARN", "hush"],
      ["AWS_WEB_IDENTITY_TOKEN_FILE", "/hush"],
      ["AWS_CONTAINER_CREDENTIALS_RELATIVE_URI", "/hush"],
      ["AWS_SECURITY_TOKEN", "hush"],
      ["AWS_CA_BUNDLE", "/hush"],
      ["AWS_USE_FIPS_ENDPOINT", "true"],
      ["AWS_MAX_ATTEMPTS", "3"],
      ["AWS_ACCESS_KEY_ID", ""],
      ["AWS_SECRET_ACCESS_KEY", ""],
      ["AWS_SESSION_TOKEN", "hush\nhush"],
      ["AWS_REGION", "hush.invalid/"],
      ["AWS_ENDPOINT_URL", "hush.invalid:9000"],
      ["AWS_ENDPOINT_URL", "http://id:1/hush@a.invalid"],
      ["AWS_ENDPOINT_URL_S3", "http://a.invalid/?token=hush"],
    ]
  ) {
    const isRefusal = ({ message }) => new RegExp(`^(citemark does not honour )?${name}\\b(?!.*hush)`).test(message);
    assert.throws(() => settingsOf({ [name]: value }), isRefusal, name);
  }
});

Deno.test("a setting that could change nothing is let by", () => {
  const env = { AWS_USE_FIPS_ENDPOINT: "false", AWS_CONFIG_FILE: "/dev/null", AWS_CA_BUNDLE: "/ca.pem" };
  assert.equal(settingsOf({ ...env, AWS_ENDPOINT_URL: "http://a.invalid" }).endpoint.host, "a.invalid");
});

Deno.test("a bucket goes in Amazon's host name, unless it has a dot or the server is another", () => {
  const address = (env, bucket) => addressOf(settingsOf(env), bucket, "a/b.csv").href;
  assert.equal(address({ AWS_REGION: "eu-west-2" }, "law"), "https://law.s3.eu-west-2.amazonaws.com/a/b.csv");
  assert.equal(address({}, "case.law"), "https://s3.us-east-1.amazonaws.com/case.law/a/b.csv");
  assert.equal(address({ AWS_REGION: "cn-north-1" }, "law"), "https://law.s3.cn-north-1.amazonaws.com.cn/a/b.csv");
  assert.equal(address({ AWS_REGION: "eusc-de-east-1" }, "law"), "https://law.s3.eusc-de-east-1.amazonaws.eu/a/b.csv");
  assert.equal(address({ AWS_ENDPOINT_URL: "http://a.invalid:9/s3/" }, "law"), "http://a.invalid:9/s3/law/a/b.csv");
});

Deno.test("an address escapes all that a signature does", () => {
  const { pathname, search } = addressOf(settingsOf({}), "law", "a b+%é/(#?*).csv", { prefix: "it's a/" });
  assert.equal(pathname + search, "/a%20b%2B%25%C3%A9/%28%23%3F%2A%29.csv?prefix=it%27s%20a%2F");
});

Deno.test("a prefix is taken as it is typed", () => {
  assert.deepEqual(parseLocation("s3://law/"), { bucket: "law", key: "" });
  assert.deepEqual(parseLocation("S3://law/a%20b/why? c:d@e//"), { bucket: "law", key: "a%20b/why? c:d@e" });
});

Deno.test("a URL with a secret, a setting or no sound bucket is refused, without the secret", () => {
  for (
    const [url, message] of [
      ["s3://id:hush/hush@law/live", /^Cannot use s3:\/\/…@law\/live: .* takes no key, secret or port/],
      ["s3://HUSH/hush@law", /^Cannot use s3:\/\/…@law: .* takes no key/],
      ["s3://id:hush/law", /^Cannot use s3:\/\/…: .* takes no key/],
      ["s3://law/live?region=x&key=hush", /^Cannot use s3:\/\/law\/live: .* takes no settings/],
      ["s3://", /a bucket's name is/],
      ["s3://Law Reports", /a bucket's name is/],
      ["s3://law/../other", /cannot have "\." or "\.\."/],
    ]
  ) assert.throws(() => openBucketFolder(url, { env: (name) => KEYS[name] }), { name: "InputError", message });
});
