const STARTS = ['São ', 'Bad ', 'Ober', 'Nieder', 'Saint-', 'Łąka ', 'Île-', 'Groß', 'Årby ', 'Çay'];
const MIDDLES = ['mühl', 'brück', 'léon', 'kirch', 'wald', 'joão', 'feld', 'berg', 'stein', 'rosé'];

/** 20,000 distinct names with accents. */
export const VILLAGES = Array.from(
  { length: 20_000 },
  (_, index) => `${STARTS[index % 10]}${MIDDLES[Math.floor(index / 10) % 10]} ${Math.floor(index / 100) + 1}`,
);
