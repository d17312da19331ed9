<script lang="ts">
  import type { Problem } from '../../core/study/problem';
  import { words } from './words';

  const { problems }: { problems: Problem[] } = $props();

  const errorsFirst = $derived(problems.toSorted((a, b) => a.severity.localeCompare(b.severity)));
  const placeOf = ({ line, place }: Problem) => [line && words.line(line), place].filter(Boolean).join(', ');
</script>

<ul>
  {#each errorsFirst as problem (problem)}
    <li>
      <span class="hint">
        <strong class={problem.severity}>{words[problem.severity]}</strong>
        {placeOf(problem)}
      </span>
      <span lang="en">{problem.message}</span>
    </li>
  {/each}
</ul>

<style>
  ul {
    margin: 0;
    padding: 0 var(--space-3);
    border-radius: var(--radius);
    background: var(--color-surface);
    list-style: none;
  }

  li {
    display: grid;
    padding-block: var(--space-2);
    overflow-wrap: anywhere;
  }

  li + li {
    border-top: 1px solid var(--color-border);
  }

  .error {
    color: var(--color-danger);
  }

  .warning {
    color: var(--color-warning);
  }
</style>
