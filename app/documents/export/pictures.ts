export const addressOf = (svg: string) => `data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg)}`;

const SHARPNESS = 3;
/** The least that current browsers allow a canvas. */
const CANVAS = { side: 16_000, area: 16_000_000 };

export async function pngOf(svg: string): Promise<Blob> {
  const image = new Image();
  image.src = addressOf(svg);
  await image.decode();
  const { width, height } = image;
  const scale = Math.min(
    SHARPNESS,
    CANVAS.side / Math.max(width, height),
    Math.sqrt(CANVAS.area / width / height),
  );
  const canvas = new OffscreenCanvas(Math.floor(width * scale), Math.floor(height * scale));
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: "image/png" });
}
