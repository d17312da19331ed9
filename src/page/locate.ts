/** Where the device is, or why that is not known. */
export type Fix = { latitude: number; longitude: number; accuracyMetres: number } | 'denied' | 'unavailable';

/** A receiver that gets no help from a network can need this long from a cold start. */
const TIMEOUT_MS = 60_000;

export function locate(): Promise<Fix> {
  return new Promise((resolve) => {
    if (!('geolocation' in navigator)) return resolve('unavailable');
    navigator.geolocation.getCurrentPosition(
      ({ coords: { latitude, longitude, accuracy } }) =>
        resolve({ latitude, longitude, accuracyMetres: accuracy }),
      (error) => resolve(error.code === error.PERMISSION_DENIED ? 'denied' : 'unavailable'),
      { enableHighAccuracy: true, timeout: TIMEOUT_MS, maximumAge: 0 },
    );
  });
}
