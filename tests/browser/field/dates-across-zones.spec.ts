import { ask, begin, expectPage, finishedRow, html, studyOf } from '../page/respondent';
import { button, expect, test } from '../support/fixtures';

test('a date and a time are unchanged after reopening in another time zone', async ({ device }) => {
  const questions = { DT01: { type: 'date', text: 'Day?' }, TM01: { type: 'time', text: 'Time?' } };
  const berlin = await device.open('', { timezoneId: 'Europe/Berlin', serviceWorkers: 'block' });
  await begin(berlin, studyOf(questions, [[ask('DT01'), ask('TM01')], [html('Last')]]));
  // Berlin's clocks skipped this hour.
  await berlin.getByLabel('Day?').last().fill('2025-03-30');
  await berlin.getByLabel('Time?').last().fill('02:30');
  await button(berlin, 'Next').click();
  await expectPage(berlin, 'p2');
  await device.close();

  const samoa = await device.open('', { timezoneId: 'Pacific/Pago_Pago', serviceWorkers: 'block' });
  await button(samoa, 'Resume interview').click();
  await button(samoa, 'Back').click();
  await expect(samoa.locator('#DT01_01')).toHaveValue('2025-03-30');
  await expect(samoa.locator('#TM01_01')).toHaveValue('02:30');
  await button(samoa, 'Next').click();
  await expectPage(samoa, 'p2');
  await button(samoa, 'Next').click();
  expect(await finishedRow(samoa)).toMatchObject({ DT01_01: '2025-03-30', TM01_01: '02:30' });
});
