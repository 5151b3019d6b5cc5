import assert from "node:assert/strict";
import { BoundedCache } from "../src/caches.ts";

function countingCache(capacity: number) {
  const computed: string[] = [];
  const cache = new BoundedCache(capacity, (key) => (computed.push(key), key.toUpperCase()));
  return { computed, get: (key: string) => cache.get(`<${key}>`, 1, key.length + 1) };
}

Deno.test("a word is worked out once", () => {
  const { computed, get } = countingCache(1024);
  assert.deepEqual([get("ab"), get("cd"), get("ab")], ["AB", "CD", "AB"]);
  assert.deepEqual(computed, ["ab", "cd"]);
});

Deno.test("the cache grows to its capacity and no further, and stays right", () => {
  const { computed, get } = countingCache(4096);
  const keys = Array.from({ length: 20_000 }, (_, number) => `w${number}`);
  for (const key of [...keys, ...keys.toReversed()]) assert.equal(get(key), key.toUpperCase());
  const remembered = 2 * keys.length - computed.length;
  assert.ok(remembered > 2048 && remembered <= 4096, `${remembered} remembered`);
});

Deno.test("a very long word is not kept", () => {
  const { computed, get } = countingCache(1024);
  get("x".repeat(1000));
  get("x".repeat(1000));
  assert.equal(computed.length, 2);
});
