<script lang="ts">
  import type { QuotaProgress } from '../../workers/field/home';
  import { words } from './words';

  const { quotas }: { quotas: QuotaProgress[] } = $props();
  const id = $props.id();
</script>

<section class="panel stack">
  <h2>{words.quotas}</h2>
  {#each quotas as quota, quotaAt (quotaAt)}
    {#if quotas.length > 1}<h3>{quota.id}</h3>{/if}
    <ul>
      {#each quota.cells as { label, count, limit }, cellAt (cellAt)}
        {@const labelId = `${id}-${quotaAt}-${cellAt}`}
        <li>
          <span id={labelId}>{label}</span>
          <span class={count >= limit ? 'tag success' : 'muted'}>
            {count >= limit ? words.full(count, limit) : words.countOf(count, limit)}
          </span>
          <progress value={limit === 0 ? 1 : count / limit} aria-labelledby={labelId}></progress>
        </li>
      {/each}
    </ul>
    {#if quota.cells.some(({ isShare }) => isShare)}<p class="hint">{words.ownShare}</p>{/if}
  {/each}
</section>

<style>
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(18rem, 100%), 1fr));
    gap: var(--space-4) var(--space-6);
    padding: 0;
    list-style: none;
  }

  li {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    gap: var(--space-1) var(--space-3);
    align-content: end;
    align-items: end;
  }

  progress {
    grid-column: 1 / -1;
  }
</style>
