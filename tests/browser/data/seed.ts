// A large study, with cases written straight into the database: no test could interview that many.
import type { Page } from '@playwright/test';

const scaleId = (at) => `SK${String(at + 1).padStart(2, '0')}`;

/** A page with a selection and a text, then a page for each scale of `items` items. */
export function seededStudy(scales = 4, items = 5) {
  const ids = Array.from({ length: scales }, (_, at) => scaleId(at));
  const scale = { type: 'scale', text: 'How far do you agree?', anchors: { 1: 'not at all', 5: 'fully' } };
  return {
    canvass: 1,
    id: 'seeded',
    title: 'Saturday market',
    questions: {
      SD01: { type: 'select', text: 'Way here', options: ['on foot', 'by bus'] },
      TX01: { type: 'text', text: 'Remarks', items: ['Remark'] },
      RG01: { type: 'random', slips: ['Prices first', 'Choice first'] },
      ...Object.fromEntries(
        ids.map((id) => [
          id,
          { ...scale, items: Array.from({ length: items }, (_, at) => `Statement ${at + 1}`) },
        ]),
      ),
    },
    quotas: [
      {
        id: 'Way here',
        cells: [1, 2].map((code) => ({
          label: code === 1 ? 'On foot' : 'By bus',
          if: `SD01 == ${code}`,
          limit: code === 1 ? 500_000 : 25,
        })),
      },
    ],
    questionnaires: [
      {
        id: 'base',
        pages: [
          { id: 'start', content: ['SD01', 'TX01', 'RG01'].map((question) => ({ question })) },
          ...ids.map((question) => ({ content: [{ question }] })),
        ],
      },
    ],
  };
}

/**
 * Adds or replaces the cases `first` to `last`. Of every twenty, the 5th speeds, the 7th gives one answer throughout,
 * the 9th copies the 8th, the 11th breaks off on page 2 and the 13th refuses. Even ones came by bus.
 */
export function seedCases(page: Page, { first = 1, last, scales = 4, items = 5, kind = 'full' }) {
  return page.evaluate(
    async ({ first, last, scales, items, kind }) => {
      const done = (request) =>
        new Promise<never>((resolve, reject) => {
          request.onsuccess = request.oncomplete = () => resolve(request.result);
          request.onerror = () => reject(request.error);
        });
      const database: IDBDatabase = await done(indexedDB.open('canvass'));
      const read = (name) => done(database.transaction(name).objectStore(name).get('seeded'));
      const [{ current }, stored] = await Promise.all([read('studies'), read('counters')]);
      const counters = stored ?? { study: 'seeded', epoch: 'seeded', change: 0, lastCase: {} };
      const twoDigits = (number) => String(number).padStart(2, '0');

      function recordOf(number) {
        const place = number % 20;
        let state = Math.imul(place === 9 ? number - 1 : number, 2654435761) | 1;
        const below = (end) => (
          (state ^= state << 13),
          (state ^= state >>> 17),
          (state ^= state << 5),
          (state >>> 0) % end
        );
        const status = { 11: 'brokeoff', 13: 'refused' }[place] ?? 'complete';
        const pages = { brokeoff: 1, refused: 0, complete: scales + 1 }[status];
        const values = pages
          ? { SD01: 2 - (number % 2), TX01_01: `Remark ${number}`, RG01: 1 + (number % 2) }
          : {};
        const [asked, times] = [pages ? { SD01: true } : {}, {}];
        for (let at = 1; at <= pages; at++) {
          times[at] = (place === 5 ? 100 : 1000) * (10 + 3 * (at % 4) + below(9));
          for (let item = 1; at > 1 && item <= items; item++) {
            const name = `SK${twoDigits(at - 1)}_${twoDigits(item)}`;
            values[name] =
              place === 7 ? 1 + (Math.floor(number / 20) % 5) : below(60) === 0 ? -9 : 1 + below(5);
            asked[name] = values[name] > 0;
          }
        }
        if (place === 9) Object.assign(values, { SD01: 2, RG01: 1 });
        const started = {
          ms: Date.UTC(2025, 4, 5 + (Math.floor(number / 13) % 5), 9, number % 60),
          offsetMinutes: 120,
        };
        const counted = pages ? [values.RG01] : [];
        return {
          ...{
            format: 1,
            uuid: `00000000-0000-4000-8000-${String(number).padStart(12, '0')}`,
            study: 'seeded',
            version: current,
            number,
          },
          ...{
            lineage: { seed: 1 },
            questionnaire: 'base',
            mode: 'interview',
            language: 'eng',
            started,
            lastData: started,
          },
          ...{
            finished: status === 'complete',
            ended: true,
            status,
            viewer: false,
            lastPage: pages,
            maxPage: pages,
            touched: true,
          },
          ...{
            values,
            pending: {},
            asked,
            times,
            draws: { RG01: { slips: counted, counted, countsAtEnd: false } },
          },
          pageOrder: Array.from({ length: Math.min(pages, scales) + 1 }, (_, at) => at + 1),
          ...{
            itemOrders: {},
            rounds: [],
            errors: [],
            comments: {},
            field: { interviewer: `Team ${'ABC'[number % 3]}` },
          },
        };
      }

      for (let start = first; start <= last; start += 2000) {
        const writing = database.transaction(['cases', 'counters'], 'readwrite');
        for (let number = start; number <= Math.min(last, start + 1999); number++) {
          const record = recordOf(number);
          const row = { uuid: record.uuid, study: 'seeded', change: ++counters.change, number, kind, record };
          writing.objectStore('cases').put({
            ...row,
            group: kind === 'full' ? 'real' : kind,
            copies: { received: record.lineage },
            copy: 'received',
          });
        }
        counters.lastCase[0] = Math.max(counters.lastCase[0] ?? 0, last);
        writing.objectStore('counters').put(counters);
        await done(writing);
      }
      database.close();
    },
    { first, last, scales, items, kind },
  );
}

/** Calls one method of one of the database's stores. */
export function inStore(page: Page, store: string, method: 'put' | 'clear' | 'count', row?: object) {
  return page.evaluate(
    ({ store, method, row }) =>
      new Promise((resolve) => {
        const opening = indexedDB.open('canvass');
        opening.onsuccess = () => {
          const transaction = opening.result.transaction(
            store,
            method === 'count' ? 'readonly' : 'readwrite',
          );
          const request = transaction.objectStore(store)[method](row as never);
          transaction.oncomplete = () => resolve(request.result);
          opening.result.close();
        };
      }),
    { store, method, row },
  );
}
