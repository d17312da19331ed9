import { exampleCase } from '../merge/example-case';

export const STUDY_TEXT = `canvass: 1
id: market
title: Market day
questions:
  SD01: {type: select, text: Do you live here?, options: [yes, no]}
questionnaires:
  - {id: base, pages: [{content: [{question: SD01}]}]}
`;

export const whole = (changes = {}) => ({ record: exampleCase(changes), audit: [], attachments: [] });

export const exampleBatch = (changes = {}) => ({
  study: 'market',
  header: {
    sender: '0123456789ab',
    device: 3,
    number: 2,
    replaces: [1],
    receipt: 'receipt-2',
    current: 'v1',
  },
  versions: [{ hash: 'v1', order: 1, files: ['stall.jpg'], text: STUDY_TEXT }],
  cases: [
    {
      record: exampleCase({ values: { SD01: 1, TX01_01: 'Zwölf\r\n"شكرا" 🙂\u2028' } }),
      audit: [{ event: 'answer', variable: 'SD01', from: 2, to: 1 }],
      attachments: [{ name: 'PH01.jpg', type: 'image/jpeg', bytes: new Uint8Array([255, 216, 0, 10, 13]) }],
    },
  ],
  stubs: [exampleCase({ uuid: 'case-2', number: 2, values: {} })],
  withdrawals: [{ uuid: 'case-3', number: 3 }],
  contents: [{ key: '__proto__', row: ['a', ''], lineage: { a: 1 } }],
  ...changes,
});

export const exampleReturn = () => ({
  study: 'market',
  header: {
    ...{
      office: 'ba9876543210',
      number: 4,
      madeMs: 1_760_000_000_000,
      current: 'v1',
      receipts: ['receipt-2'],
    },
    missing: [{ sender: '0123456789ab', numbers: [1] }],
    devices: [{ id: 3, name: 'North', retired: false, shares: { 'residence: SD01 == 1': 20 } }],
  },
  stubs: exampleBatch().stubs,
  withdrawals: exampleBatch().withdrawals,
  sample: [{ serial: 'K4', preload: { IV01_01: 7 }, details: [['Address', 'Mill Lane 4']] }],
  studyZip: new TextEncoder().encode(STUDY_TEXT),
});

export const exampleInvitation = () => ({
  study: 'market',
  device: 3,
  remote: { kind: 'webdav', address: 'https://dav.example.org/field', user: 'team', secret: 'Schlüssel?&#' },
});
