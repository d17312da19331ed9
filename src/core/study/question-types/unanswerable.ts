/** The part of a descriptor for a type that takes no input. */
export const unanswerable = {
  fields: () => [],
  store: () => ({}),
  recall: () => ({}),
  units: () => [],
  simulate: () => ({}),
};
