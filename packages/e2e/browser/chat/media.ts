import type { Page } from "@playwright/test";
import type { FilePayload } from "../fixtures/picture.ts";

/** A WAV file: one channel, 8,000 one-byte samples a second. */
export function silence(seconds: number): FilePayload {
  const buffer = Buffer.alloc(44 + seconds * 8000, 128);
  buffer.write("RIFF....WAVEfmt ");
  buffer.write("data", 36);
  const words = {
    4: buffer.length - 8,
    16: 16,
    20: 0x10001,
    24: 8000,
    28: 8000,
    32: 0x80001,
    40: buffer.length - 44,
  };
  for (const [offset, value] of Object.entries(words)) buffer.writeUInt32LE(value, Number(offset));
  return { name: "silence.wav", mimeType: "audio/wav", buffer };
}

/** A second or so of changing colours, recorded by the browser. */
export async function recordVideo(page: Page): Promise<FilePayload> {
  const bytes = await page.evaluate(async () => {
    const canvas = document.createElement("canvas");
    const pen = canvas.getContext("2d");
    if (!pen) throw new Error("This browser cannot draw.");
    const recorder = new MediaRecorder(canvas.captureStream(), { mimeType: "video/webm;codecs=vp8" });
    const recorded = new Promise<BlobEvent>((resolve) => recorder.addEventListener("dataavailable", resolve));

    recorder.start();
    for (let frame = 0; frame < 30; frame++) {
      pen.fillStyle = `hsl(${frame * 12} 80% 50%)`;
      pen.fillRect(0, 0, canvas.width, canvas.height);
      await new Promise((resolve) => setTimeout(resolve, 50));
    }
    recorder.stop();
    return [...new Uint8Array(await (await recorded).data.arrayBuffer())];
  });
  return { name: "colours.webm", mimeType: "video/webm", buffer: Buffer.from(bytes) };
}

/** A short tone, recorded by the browser as it would a voice message. */
export async function recordSound(page: Page): Promise<FilePayload> {
  const bytes = await page.evaluate(async () => {
    const audio = new AudioContext();
    const [tone, output] = [audio.createOscillator(), audio.createMediaStreamDestination()];
    tone.connect(output);
    const recorder = new MediaRecorder(output.stream, { mimeType: "audio/webm" });
    const recorded = new Promise<BlobEvent>((resolve) => recorder.addEventListener("dataavailable", resolve));

    recorder.start();
    tone.addEventListener("ended", () => recorder.stop());
    tone.start();
    tone.stop(audio.currentTime + 1);
    return [...new Uint8Array(await (await recorded).data.arrayBuffer())];
  });
  return { name: "tone.webm", mimeType: "audio/webm", buffer: Buffer.from(bytes) };
}
