<!-- @component One visitor's interview, which ends by itself when they have gone. -->
<script lang="ts">
  import type { StartOptions } from '../../core/interview/action';
  import type { Screen } from '../../core/interview/screen';
  import type { KioskPlan } from '../../workers/field/kiosk';
  import Interview from '../interview/Interview.svelte';
  import type { IdleTimer } from './idle-timer.svelte';
  import IdleWarning from './IdleWarning.svelte';
  import { kioskService } from './service';

  interface Props {
    study: string;
    plan: KioskPlan;
    idle: IdleTimer;
    start: StartOptions;
    onleave: () => void;
  }

  const { study, plan, idle, start, onleave }: Props = $props();

  let interview: Interview;
  let screen = $state.raw<Screen>();
  let isEnding = false;

  const isOver = $derived(screen?.kind === 'goodbye');
  const secondsLeft = $derived(
    (isOver ? plan.goodbyeSeconds : plan.idleSeconds + plan.warningSeconds) - idle.seconds,
  );
  const warns = $derived(!isOver && secondsLeft <= plan.warningSeconds);

  /** If the answers cannot be stored they stay on screen, and this is tried again after another wait. */
  async function end() {
    if (isOver) return onleave();
    isEnding = true;
    await (plan.abandoned === 'discard' ? interview.discard() : interview.close('brokeoff')).finally(() => {
      isEnding = false;
      idle.restart();
    });
  }

  function onscreen(shown: Screen) {
    screen = shown;
    idle.restart();
  }

  async function onopen(uuid: string) {
    await (await kioskService()).noteVisitor(study, uuid);
  }

  $effect(() => {
    if (secondsLeft <= 0 && !isEnding) void end();
  });

  // Otherwise the touch that answers the warning would close it, and its click would land on an answer beneath.
  $effect(() => {
    if (warns) return idle.ignoreTouches();
  });
</script>

<Interview bind:this={interview} {study} begin={{ start }} kiosk {onopen} {onscreen} {onleave} />
{#if warns && screen}<IdleWarning
    {screen}
    secondsLeft={Math.max(0, secondsLeft)}
    oncarryon={idle.restart}
  />{/if}
