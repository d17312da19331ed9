const JPEG_QUALITY = 0.8;

/** The screen's serial keeps the photos of a loop's rounds apart. */
export const photoName = (question: { id: string }, screen: { serial: number }) =>
  `${question.id}-${screen.serial}.jpg`;

/** An upright JPEG no longer than `size` pixels. Drawing it anew leaves out the camera's notes of place and time. */
export async function scaledPhoto(file: Blob, size: number): Promise<Blob> {
  const image = Object.assign(new Image(), { src: URL.createObjectURL(file) });
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const scale = Math.min(1, size / Math.max(image.naturalWidth, image.naturalHeight));
  const [width = 1, height = 1] = [image.naturalWidth, image.naturalHeight].map((side) =>
    Math.max(1, Math.round(side * scale)),
  );
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = canvas.getContext('2d');
  if (!context) throw new Error('No canvas');
  Object.assign(context, { fillStyle: '#fff', imageSmoothingQuality: 'high' }).fillRect(0, 0, width, height);
  context.drawImage(image, 0, 0, width, height);
  return new Promise((resolve, reject) =>
    canvas.toBlob(
      (jpeg) => (jpeg ? resolve(jpeg) : reject(new Error('No JPEG'))),
      'image/jpeg',
      JPEG_QUALITY,
    ),
  );
}
