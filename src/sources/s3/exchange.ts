import { MAX_MANIFEST_BYTES } from "../../rules/manifest.ts";
import { CHECK_ENDPOINT, Failure, PassingFailure } from "./failures.ts";
import type { S3Request } from "./sign.ts";

/** Less than this in the time allowed counts as silence, so that a trickle cannot hold us for ever. */
const PROGRESS_BYTES = 64 * 1024;
/** fetch does not tell how an upload is going, so one is allowed the time that a slow line would take. */
const UPLOAD_BYTES_PER_MS = 128;

export interface Answer {
  readonly status: number;
  readonly headers: Headers;
  /** Of a body past the limit for a manifest, only enough to show that it is. */
  readonly body: Uint8Array;
}

/** Sends a signed request once, and reads the answer. */
export async function exchange({ method, url, body }: S3Request, headers: Headers, silenceMs: number): Promise<Answer> {
  const controller = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const allow = (milliseconds: number): void => {
    clearTimeout(timer);
    timer = setTimeout(() => controller.abort(), milliseconds);
  };
  // A proxy that compresses an object also changes its ETag.
  headers.set("accept-encoding", "identity");
  try {
    allow(silenceMs + (body?.length ?? 0) / UPLOAD_BYTES_PER_MS);
    // To follow a redirect would hand the session token to whatever host it names.
    const init = { method, headers, body: body?.slice(), redirect: "manual", signal: controller.signal } as const;
    const response = await fetch(url, init);
    allow(silenceMs);
    return { status: response.status, headers: response.headers, body: await bodyOf(response, () => allow(silenceMs)) };
  } catch (error) {
    if (controller.signal.aborted) {
      throw new PassingFailure(`${url.host} was silent for ${silenceMs / 1000} seconds. ${CHECK_ENDPOINT}`, true);
    }
    throw error instanceof Deno.errors.NotCapable ? error : connectionFailure(error, url.host);
  } finally {
    clearTimeout(timer);
  }
}

async function bodyOf(response: Response, onProgress: () => void): Promise<Uint8Array> {
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let [size, sizeAtProgress] = [0, 0];
  for await (const chunk of response.body ?? []) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > MAX_MANIFEST_BYTES) break;
    if (size - sizeAtProgress < PROGRESS_BYTES) continue;
    sizeAtProgress = size;
    onProgress();
  }
  return await new Blob(chunks).bytes();
}

/** fetch gives its reason only as text. We put it in our own words, since the text quotes the whole address. */
function connectionFailure(error: unknown, host: string): Failure {
  const reason = (error instanceof Error ? `${error.message} ${error.cause ?? ""}` : "").replace(/https?:\/\/\S+/g, "");
  const unsent = (cause: string): Failure => new PassingFailure(`${cause}. ${CHECK_ENDPOINT}`, false);
  if (/certificate/i.test(reason)) {
    return new Failure(
      `the certificate of ${host} is not trusted. Check the host, or name its authority in DENO_CERT.`,
    );
  }
  if (/corrupt message|handshake/i.test(reason)) return unsent(`${host} did not set up https`);
  if (/dns error/i.test(reason)) return unsent(`the name ${host} is not known`);
  if (/refused/i.test(reason)) return unsent(`${host} refused the connection`);
  if (/\(Connect\)|bad port|blocked/i.test(reason)) return unsent(`${host} cannot be reached`);
  return new PassingFailure(`the connection to ${host} was lost. ${CHECK_ENDPOINT}`, true);
}
