<script lang="ts">
  import type { Entry } from '../../core/contents/entries';
  import type { EntryPage } from '../../workers/field/contents';
  import Icon from '../components/Icon.svelte';
  import Scroller from '../components/Scroller.svelte';
  import { PAGE_SIZE, type Listing } from './listing.svelte';
  import { words } from './words';

  interface Props {
    listing: Listing;
    page: EntryPage;
    onedit: (entry: Entry) => void;
  }

  const MAX_COLUMNS = 12;

  const { listing, page, onedit }: Props = $props();
  const { entries, offset, found } = $derived(page);
  const positions = $derived([
    ...Array(Math.min(MAX_COLUMNS, Math.max(0, ...entries.map(({ row }) => row.length)))).keys(),
  ]);

  function tick(some: Entry[], ticked: boolean) {
    for (const { key } of some) {
      if (ticked) listing.ticked.add(key);
      else listing.ticked.delete(key);
    }
  }
</script>

{#snippet box(label: string, some: Entry[])}
  <label class="tick">
    <input
      type="checkbox"
      aria-label={label}
      checked={some.every(({ key }) => listing.ticked.has(key))}
      onchange={({ currentTarget }) => tick(some, currentTarget.checked)}
    />
  </label>
{/snippet}

{#if found > 0}
  <Scroller label={words.title}>
    <table class="listing">
      <thead>
        <tr>
          <td class="narrow">{@render box(words.selectPage, entries)}</td>
          <th scope="col" class="narrow">{words.key}</th>
          {#each positions as position (position)}<th scope="col">{words.value(position)}</th>{/each}
        </tr>
      </thead>
      <tbody>
        {#each entries as entry (entry.key)}
          <tr>
            <td class="narrow">{@render box(words.select(entry.key), [entry])}</td>
            <th scope="row" class="narrow">
              <button class="quiet" aria-label={words.edit(entry.key)} onclick={() => onedit(entry)}>
                {entry.key}
              </button>
              {#if entry.written}<span class="tag info">{words.written}</span>{/if}
            </th>
            {#each positions as position (position)}<td class="value">
                <bdi>{entry.row[position]?.slice(0, 300)}</bdi>
              </td>{/each}
          </tr>
        {/each}
      </tbody>
    </table>
  </Scroller>
{/if}
<div class="cluster spread">
  <span class="muted" role="status">
    {found > 0 ? words.range(offset + 1, offset + entries.length, found) : words.nothingFound}
  </span>
  {#if found > PAGE_SIZE}
    <div class="cluster">
      <button disabled={offset === 0} onclick={() => listing.load(offset - PAGE_SIZE)}>
        <Icon name="left" />{words.previous}
      </button>
      <button disabled={offset + PAGE_SIZE >= found} onclick={() => listing.load(offset + PAGE_SIZE)}>
        {words.next}<Icon name="right" />
      </button>
    </div>
  {/if}
</div>

<style>
  th,
  td {
    padding-block: 0;
    white-space: nowrap;
  }

  .narrow {
    width: 1%;
  }

  .value {
    max-width: 28rem;
    overflow: hidden;
    text-overflow: ellipsis;
  }

  th button {
    justify-content: start;
    min-width: var(--target);
    margin-inline-start: calc(-1 * var(--space-2));
    padding-inline: var(--space-2);
  }
</style>
