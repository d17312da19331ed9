// statistic() and the quality indicators at 100,000 cases, the latter beside vectorised R.
import { expect, test } from '@playwright/test';
import { execFileSync } from 'node:child_process';
import { missingIndicators, unitPatterns } from '../../src/core/dataset/answering';
import { CasePool } from '../../src/core/dataset/case-pool';
import { timingIndicators } from '../../src/core/dataset/timing';
import { randomInteger, seededRandom } from '../../src/core/random';
import { parseCondition } from '../../src/core/study/condition';
import { exampleCase } from '../unit/merge/example-case';

const CASES = 100_000;
const PAGES = 50;
const random = seededRandom(1);

function medianMs(work: (run: number) => unknown, runs = 9) {
  const times = Array.from({ length: runs }, (_, run) => {
    const start = performance.now();
    work(run);
    return performance.now() - start;
  });
  return times.sort((a, b) => a - b)[runs >> 1];
}

test('statistic() takes under 5 ms a call', () => {
  const pool = new CasePool([]);
  const caseOf = (number) =>
    exampleCase({
      uuid: `case-${number}`,
      number,
      values: { SD01: randomInteger(random, 1, 2), AGE: randomInteger(random, 16, 90) },
    });
  for (let number = 1; number <= CASES; number++) pool.put(caseOf(number));
  const meanAbove = (age) => {
    const filter = parseCondition(`SD01 == 2 AND AGE >= ${age} AND LANGUAGE == "eng"`);
    return pool.statistic(
      { kind: 'mean', variable: 'AGE', invalid: false },
      { test: false, unfinished: false, filter, except: 'case-1' },
    );
  };
  const first = medianMs((run) => meanAbove(20 + run), 31);
  const again = medianMs((run) => (pool.put(caseOf(run + 1)), meanAbove(20)), 31);
  console.log(
    `statistic() with a filter of three variables: ${first.toFixed(2)} ms first, ${again.toFixed(2)} ms after a case changed`,
  );
  expect(first).toBeLessThan(5);
});

const TIMING_IN_R = `
  set.seed(1); t <- matrix(round(rlnorm(${CASES * PAGES}, 3, 0.6)), ${CASES}); t[runif(length(t)) < 0.05] <- NA
  q <- function(x) { x <- x[!is.na(x)]; h <- (length(x) - 1) * c(.25, .5, .75) + 1
    x <- sort.int(x, partial = unique(c(floor(h), ceiling(h)))); (x[floor(h)] + x[ceiling(h)]) / 2 }
  run <- function() { s <- apply(t, 2, q); m <- rep(s[2, ], each = nrow(t))
    long <- which(t > rep(pmin(s[2, ] + 3 * (s[3, ] - s[1, ]) / 1.34, 7200), each = nrow(t)))
    kept <- t; kept[long] <- round(m[long]); f <- m / t
    list(rowSums(kept, na.rm = TRUE), round(rowMeans(pmin(f, 3), na.rm = TRUE), 2),
      round(50 * rowMeans(pmin(pmax(f - 1, 0), 10), na.rm = TRUE))) }
  cat(1000 * median(replicate(5, system.time(run())[["elapsed"]])))`;

test('all indicators are twice as fast as the timing ones in R', () => {
  const normal = () => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
  const seconds = () => (random() < 0.05 ? NaN : Math.round(Math.exp(3 + 0.6 * normal())));
  const pages = Array.from({ length: PAGES }, () => Float64Array.from({ length: CASES }, seconds));
  const units = new Map();
  const names = Array.from({ length: 200 }, (_, unit) => `V${unit}`);
  const patterns = Array.from({ length: CASES }, () => {
    const asked = random() < 0.9 ? names : names.slice(0, randomInteger(random, 1, 200));
    return unitPatterns(Object.fromEntries(asked.map((name) => [name, random() > 0.02])), units);
  });
  const cells = (values) => ({ kind: 'cell' as const, values });
  const answering = {
    unitCount: units.size,
    asked: cells(patterns.map(({ asked }) => asked)),
    unanswered: cells(patterns.map(({ unanswered }) => unanswered)),
  };
  const timing = medianMs(() => timingIndicators(pages, cells(Array(CASES).fill('base'))));
  const missing = medianMs(() => missingIndicators(answering));
  const inR = Number(execFileSync('Rscript', ['-e', TIMING_IN_R]));
  const ratio = inR / (timing + missing);
  console.log(
    `Indicators: timing ${timing.toFixed(0)} ms, missing ${missing.toFixed(0)} ms; R ${inR.toFixed(0)} ms; ${ratio.toFixed(1)} times as fast`,
  );
  expect(ratio).toBeGreaterThan(2);
});
