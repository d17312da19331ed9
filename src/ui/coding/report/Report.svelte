<script lang="ts">
  import { RESOLVER } from '../../../core/coding/plan';
  import { exportFormat } from '../../../core/formats/export/registry';
  import type { Codework } from '../../../workers/services/agreement';
  import Busy from '../../components/Busy.svelte';
  import Empty from '../../components/Empty.svelte';
  import Failed from '../../components/Failed.svelte';
  import Icon from '../../components/Icon.svelte';
  import { saveFile } from '../../components/save-file';
  import { Task } from '../../components/task.svelte';
  import { Loaded } from '../../data/loaded.svelte';
  import { deskLink } from '../desk-link';
  import { agreementService } from '../services';
  import AgreementTable from './AgreementTable.svelte';
  import DisagreementTable from './DisagreementTable.svelte';
  import { words } from './words';

  interface Props {
    study: string;
    work: Codework;
    /** Rises when the study's cases change. */
    revision: number;
    fileStem: string;
  }

  const FORMATS = { csv: 'CSV', xlsx: 'Excel', sav: 'SPSS', r: 'R', json: 'JSON' };

  const { study, work, revision, fileStem }: Props = $props();
  const task = new Task();
  const report = new Loaded(async () => {
    const [asked] = [work, revision];
    return (await agreementService()).report(study, asked);
  });
  let format = $state('csv');

  function save(file: 'agreementFile' | 'disagreementsFile' | 'finalFile') {
    return task.run(async () => {
      const service = await agreementService();
      const { id, extension, mediaType } = exportFormat(file === 'finalFile' ? format : 'csv');
      const blob = await (file === 'finalFile'
        ? service.finalFile(study, work, id)
        : service[file](study, work));
      await saveFile(
        new File([blob], `${fileStem}-${file.replace('File', '')}.${extension}`, { type: mediaType }),
      );
    });
  }
</script>

{#if report.error}
  <Failed error={report.error} retry={report.retry} />
{:else if !report.value}
  <Busy />
{:else}
  {const { coders, categories, comparedUnits, codedUnits, disagreements, allDisagreements, unresolvedUnits } =
    $derived(report.value)}
  {#if comparedUnits === 0}
    <Empty title={words.nothingYet} text={words.nothingYetHint} />
  {:else}
    <div class="panel stack">
      <div class="cluster spread">
        <h3>{words.agreementOn(comparedUnits)}</h3>
        <button onclick={() => save('agreementFile')}><Icon name="download" />{words.saveAgreement}</button>
      </div>
      <AgreementTable {categories} hasCohen={coders.length === 2} />
    </div>
    <div class="panel stack">
      <div class="cluster spread">
        <h3>{words.disagreements(allDisagreements)}</h3>
        {#if allDisagreements > 0}
          <div class="cluster">
            <button onclick={() => save('disagreementsFile')}>
              <Icon name="download" />{words.saveDisagreements}
            </button>
            {#if !('coder' in work)}
              <a
                class={['button', { primary: unresolvedUnits > 0 }]}
                href={deskLink(study, RESOLVER, work.round)}
              >
                {unresolvedUnits > 0 ? words.resolve(unresolvedUnits) : words.review}
              </a>
            {/if}
          </div>
        {/if}
      </div>
      {#if allDisagreements > 0}<DisagreementTable {coders} {disagreements} total={allDisagreements} />{/if}
    </div>
  {/if}
  {#if codedUnits > 0}
    <div class="panel stack">
      <h3>{words.final}</h3>
      <p class="muted">{words.finalHint}</p>
      <div class="cluster">
        <select aria-label={words.format} bind:value={format}>
          {#each Object.entries(FORMATS) as [id, name] (id)}<option value={id}>{name}</option>{/each}
        </select>
        <button onclick={() => save('finalFile')}><Icon name="download" />{words.saveFinal}</button>
      </div>
    </div>
  {/if}
  {#if task.error}<Failed error={task.error} />{/if}
{/if}

<style>
  select {
    width: auto;
  }
</style>
