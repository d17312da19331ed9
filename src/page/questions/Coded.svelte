<!-- Holds a number that no visible control does, so that a script finds it under its variable's name. -->
<script lang="ts">
  import { getSheet } from '../sheet.svelte';

  const { name }: { name: string } = $props();
  const sheet = getSheet();
</script>

<input type="hidden" id={name} {name} value={sheet.get(name) ?? ''} data-coded />
