import assert from "node:assert/strict";
import { settledSignature, writtenSignature } from "../../src/batch/fingerprint.ts";

const info = (ctime: number, mtime = ctime) =>
  ({ size: 1, ino: 2, mtime: new Date(mtime), ctime: new Date(ctime) }) as Deno.FileInfo;

Deno.test("a file's times are trusted only once a later write would have to change them", () => {
  assert.equal(settledSignature(info(5123), 5130), null);
  assert.equal(settledSignature(info(5123), 5200), "1:5123:5123:2");
  assert.equal(settledSignature(info(5000), 6500), null, "whole seconds mean a coarse clock");
  assert.equal(settledSignature(info(5000), 7500), "1:5000:5000:2");
});

Deno.test("our own write is trusted only if it was backdated and nobody has written since", () => {
  assert.equal(writtenSignature(info(5123, 5103), info(5124, 5103)), "1:5103:5124:2");
  assert.equal(writtenSignature(info(5123, 5103), info(5124, 5124)), null);
  assert.equal(writtenSignature(info(5123), info(5123)), null);
});
