/** Builds a dataset from `{name: {values, ...codebook entry}}`. Null is an empty cell. */
export function datasetOf(columns) {
  const entries = Object.entries(columns).map(([name, column]) => [
    name,
    Array.isArray(column) ? { values: column } : column,
  ]);
  const stored = new Map(
    entries.map(([name, { values }]) => [
      name,
      values.some((value) => typeof value === 'string')
        ? { kind: 'cell', values }
        : { kind: 'number', values: Float64Array.from(values, (value) => value ?? NaN) },
    ]),
  );
  return {
    size: entries[0][1].values.length,
    variables: entries.map(([name, { values, labels = {}, ...rest }]) => ({
      name,
      label: name,
      scale: 'metric',
      missingCodes: [],
      valueLabels: Object.entries(labels).map(([code, label]) => ({ code: Number(code), label })),
      ...rest,
    })),
    column: (name) => stored.get(name),
  };
}

export const rating = (values, label) => ({
  values,
  ...(label && { label }),
  scale: 'ordinal',
  labels: { 1: 'not at all', 5: 'fully', '-9': 'not answered', '-1': 'cannot say' },
  missingCodes: [-9, -1],
});

export const nominal = (values, labels) => ({ values, scale: 'nominal', labels, missingCodes: [-9] });
