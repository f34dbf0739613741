import sharp from "sharp";

/** A plain PNG with no metadata. */
export async function drawPicture(width = 40, height = 30, name = "picture.png"): Promise<File> {
  const png = await sharp({ create: { width, height, channels: 3, background: "teal" } })
    .png()
    .toBuffer();
  return new File([png], name);
}
