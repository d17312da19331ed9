<script lang="ts">
  import { href } from '../../shell/route';
  import { navigate } from '../../shell/router.svelte';
  import SetUpForm from './SetUpForm.svelte';
  import { words } from './words';
</script>

<div class="stack" style:--gap="var(--space-5)">
  <h1>{words.newTitle}</h1>
  <SetUpForm ondone={(study) => navigate(href('/study/:study/coding', { study }), { replace: true })} />
</div>
