// Logic that needs no script: conditions, rotations, screen-out rules and quotas.
import { expect, test } from 'vitest';
import { ask, device, page, pages, scenario, select } from './scenario';

const questions = { SE01: select('yes', 'no'), SE02: select('young', 'old') };

test('conditions hide a page, a question, an item and an option', () => {
  const definition = {
    pages: [
      page('a', ask('SE01')),
      { ...page('b'), if: 'SE01 == 1' },
      page('c', { question: 'SE02', if: 'SE01 == 1' }, ask('SK01'), ask('SE03'), ask('SE04')),
    ],
    questions: {
      ...questions,
      SK01: { type: 'scale', items: ['x', { text: 'y', if: 'SE01 != 2' }, 'z'] },
      SE03: select('u', { text: 'v', if: 'NOT SE01 == 2' }),
      SE04: { ...select('w'), if: 'SE01 < 2' },
    },
  };
  const run = scenario(definition).next({ SE01: 2 });
  expect([run.pageId, run.shown('SK01'), run.shown('SE03')]).toEqual(['c', [1, 3], [1]]);
  expect(run.next().values).toEqual({ SE01: 2, SK01_01: -9, SK01_03: -9, SE03: -9 });
});

test('nested blocks rotate around a fixed page, and stay whole', () => {
  const rotations = [{ blocks: ['a1-a2', { pages: 'gap', fixed: true }, { blocks: ['b1', 'b2'] }] }];
  const tablet = device({ pages: pages('first', 'a1', 'a2', 'gap', 'b1', 'b2', 'last'), rotations });
  const paths = new Set(Array.from({ length: 60 }, () => tablet.start().finish().path));
  const orders = ['a1 a2 gap b1 b2', 'a1 a2 gap b2 b1', 'b1 b2 gap a1 a2', 'b2 b1 gap a1 a2'];
  expect([...paths].sort()).toEqual(orders.map((order) => `first ${order} last goodbye`));
});

test('shuffled items keep pinned ones in place, survive Back, and are recorded', () => {
  const items = ['a', 'b', { text: 'c', pinned: true }, 'd', 'e'];
  const tablet = device({
    pages: [page('a', ask('SK01')), page('b')],
    questions: { SK01: { type: 'scale', shuffle: true, items } },
  });
  const orders = Array.from({ length: 20 }, () => {
    const run = tablet.start();
    const order = run.shown('SK01');
    expect([order[2], run.next().back().shown('SK01'), run.record.itemOrders.SK01]).toEqual([
      3,
      order,
      order,
    ]);
    return order.join('');
  });
  expect(new Set(orders).size).toBeGreaterThan(8);
});

test('a screen-out rule ends the case with its message', () => {
  const run = scenario({
    pages: [
      { ...page('a', ask('SE01')), screenOut: [{ if: 'SE01 == 2', message: 'Not for you' }] },
      page('b'),
    ],
    questions,
  });
  expect(run.next({ SE01: 2 })).toMatchObject({
    pageId: 'goodbye',
    html: 'Not for you',
    record: { status: 'screenout', finished: true },
  });
});

const withQuota = (cells) =>
  device({
    pages: [page('a', ask('SE01')), page('b', ask('SE02')), page('c')],
    questions,
    quotas: [{ id: 'q', message: 'Full', cells }],
  });

test('a quota counts complete real cases only, and turns the next one away', () => {
  const tablet = withQuota([{ if: 'SE01 == 1', limit: 1 }]);
  tablet.start().next({ SE01: 1 }).act({ type: 'close', status: 'brokeoff' });
  tablet.start({ mode: 'pretest' }).next({ SE01: 1 }).finish();
  expect(tablet.start().next({ SE01: 1 }).finish().record.status).toBe('complete');
  expect(tablet.start().next({ SE01: 1 })).toMatchObject({ html: 'Full', record: { status: 'quotafull' } });
  expect(tablet.start().next({ SE01: 2 }).finish().record.status).toBe('complete');
});

test('a quota waits until its cell is certain', () => {
  const tablet = withQuota([{ if: 'SE01 == 1 AND NOT SE02 == 1', limit: 0 }]);
  expect(tablet.start().next({ SE01: 1 }).next({ SE02: 1 }).path).toBe('a b c');
  expect(tablet.start().next({ SE01: 1 }).next({ SE02: 2 }).path).toBe('a b goodbye');
});

test('a case that found room finishes, though the cell fills meanwhile', () => {
  const tablet = withQuota([{ if: 'SE01 == 1', limit: 1 }]);
  const slow = tablet.start().next({ SE01: 1 });
  tablet.start().next({ SE01: 1 }).finish();
  expect(slow.finish().record.status).toBe('complete');
});
