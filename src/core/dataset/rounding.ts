/** Keeps a half that binary fractions put just below itself from rounding down. */
const BINARY_NOISE = 1e-9;

export const roundHalfUp = (value: number) => Math.floor(value + 0.5 + BINARY_NOISE);
