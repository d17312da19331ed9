<script lang="ts">
  import Scroller from '../../components/Scroller.svelte';
  import { formatCount } from '../../shell/language.svelte';
  import { words } from '../words';

  const ROWS_AT_ONCE = 30;

  const { title, columns, rows }: { title: string; columns: string[]; rows: (string | number)[][] } =
    $props();
  let limit = $state(ROWS_AT_ONCE);
</script>

<section class="stack" style:--gap="var(--space-2)">
  <h2>{title}</h2>
  <Scroller label={title}>
    <table class="listing">
      <thead>
        <tr>
          {#each columns as column, index (index)}<th scope="col" class={{ number: index > 0 }}>
              {column}
            </th>{/each}
        </tr>
      </thead>
      <tbody>
        {#each rows.slice(0, limit) as [name, ...cells], row (row)}
          <tr>
            <th scope="row">{name}</th>
            {#each cells as cell, index (index)}<td class="number">
                {typeof cell === 'number' ? formatCount(cell) : cell}
              </td>{/each}
          </tr>
        {/each}
      </tbody>
    </table>
  </Scroller>
  {#if rows.length > limit}<button type="button" class="quiet" onclick={() => (limit *= 4)}>
      {words.showMore(rows.length - limit)}
    </button>{/if}
</section>
