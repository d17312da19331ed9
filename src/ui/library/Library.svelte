<script lang="ts">
  import { words } from '../shell/words';
</script>

<h1>{words.studies}</h1>
