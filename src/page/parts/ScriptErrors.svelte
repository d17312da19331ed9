<!-- For the author, in debug mode. -->
<script lang="ts">
  const { errors }: { errors: { message: string; line?: number }[] } = $props();
</script>

<div class="q-column" role="alert" lang="en">
  {#each errors as { message, line } (message)}
    <p class="q-note error"><code>JavaScript{line === undefined ? '' : `, line ${line}`}: {message}</code></p>
  {/each}
</div>

<style>
  div {
    padding-block-end: 0;
  }
</style>
