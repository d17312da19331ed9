import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { Device } from '../../browser/support/device';
import { test as base } from '../../browser/support/fixtures';
import { Site } from '../../browser/support/site';
import { surveyJsStudy } from '../support/long-study';

/** The least that shows a survey: no fonts, themes or translations. */
export const SURVEYJS_FILES = [
  'node_modules/survey-core/survey-core.fontless.min.css',
  'node_modules/survey-core/survey.core.min.js',
  'node_modules/survey-js-ui/survey-js-ui.min.js',
];

/** Animations are off, since they would count as waiting. */
const pageOf = (survey: object) => `<!doctype html>
<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>SurveyJS</title><link rel="icon" href="data:,">
<link rel="stylesheet" href="${basename(SURVEYJS_FILES[0])}">
<div id="survey"></div>
<script src="${basename(SURVEYJS_FILES[1])}"></script><script src="${basename(SURVEYJS_FILES[2])}"></script>
<script>
  Survey.settings.animationEnabled = false;
  new Survey.Model(${JSON.stringify(survey)}).render(document.getElementById('survey'));
</script>`;

/** `surveyJs` is the long study on a host that lets browsers cache it for good, and a device that is not yet opened. */
export const test = base.extend<{ surveyJs: { site: Site; device: Device } }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  surveyJs: async ({}, use) => {
    const site = new Site();
    site.folder = mkdtempSync(join(tmpdir(), 'canvass-surveyjs-'));
    site.intercept = (_, response) => void response.setHeader('Cache-Control', 'max-age=31536000, immutable');
    for (const file of SURVEYJS_FILES) copyFileSync(file, join(site.folder, basename(file)));
    writeFileSync(join(site.folder, 'index.html'), pageOf(surveyJsStudy()));
    await site.start();
    const device = new Device(site);
    await use({ site, device });
    await device.dispose();
    await site.stop();
    rmSync(site.folder, { recursive: true });
  },
});
