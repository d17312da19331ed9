<script lang="ts">
  import type { Words } from '../../core/study/words';

  const { words, onretry }: { words: Words; onretry: () => void } = $props();
</script>

<div class="study-page">
  <div class="q-column">
    <p class="q-note error" role="alert">{words.pageUnloadable}</p>
    <button class="primary large" type="button" onclick={onretry}>{words.retry}</button>
  </div>
</div>
