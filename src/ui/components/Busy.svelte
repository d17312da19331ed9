<script lang="ts">
  import { words } from './words';

  interface Props {
    label?: string;
    /** From 0 to 1. */
    progress?: number;
    oncancel?: () => void;
  }

  const { label, progress, oncancel }: Props = $props();
</script>

<div class="busy cluster" role="status">
  <span class="spinner"></span>
  <span class="muted">{label ?? words.loading}</span>
  {#if oncancel}<button type="button" onclick={() => oncancel()}>{words.cancel}</button>{/if}
  {#if progress !== undefined}<progress value={progress} aria-label={label ?? words.loading}></progress>{/if}
</div>

<style>
  /* Work that ends at once shows no flicker. */
  .busy {
    padding: var(--space-4);
    animation: appear 0s 0.25s backwards;
  }

  .spinner {
    width: 1.25rem;
    height: 1.25rem;
    border: 3px solid var(--color-border);
    border-top-color: var(--color-accent);
    border-radius: 50%;
  }

  @media (prefers-reduced-motion: no-preference) {
    .spinner {
      animation: turn 0.9s linear infinite;
    }
  }

  @keyframes appear {
    from {
      opacity: 0;
    }
  }

  @keyframes turn {
    to {
      rotate: 1turn;
    }
  }
</style>
