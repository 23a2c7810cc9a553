<script lang="ts">
  import Previous from '@lucide/svelte/icons/skip-back';
  import Next from '@lucide/svelte/icons/skip-forward';
  import { required, typedTime } from '../../shared/edits/typed.ts';
  import type { Finding } from '../../shared/findings/finding.ts';
  import { DAY, formatClock, MINUTE, type Time, until, wrap } from '../../shared/time/clock.ts';
  import type { Traffic } from '../../shared/timeline/holds.ts';
  import { t } from '../app/language.svelte.ts';
  import Field from '../ui/Field.svelte';
  import IconButton from '../ui/IconButton.svelte';

  interface Props {
    traffic: Traffic;
    findings: readonly Finding[];
    time: Time;
    set: (time: Time) => void;
  }

  let { traffic, findings, time, set }: Props = $props();

  function step(way: 1 | -1): void {
    const starts = traffic.holds.map(({ start }) => wrap(Math.ceil(start / MINUTE) * MINUTE));
    set(
      wrap(
        time +
          way * Math.min(DAY, ...starts.map((start) => (way > 0 ? until(time, start) : until(start, time)) || DAY)),
      ),
    );
  }
</script>

<div class="row bar">
  <div class="clock">
    <Field
      label={t('field.time')}
      hideLabel
      value={formatClock(time)}
      commit={(text) => set(required(typedTime(text)))}
    />
  </div>
  <IconButton icon={Previous} label={t('routes.previous')} onclick={() => step(-1)} />
  <IconButton icon={Next} label={t('routes.next')} onclick={() => step(1)} />
  <div class="grow">
    <input
      type="range"
      max={DAY - MINUTE}
      step={MINUTE}
      value={time}
      aria-label={t('routes.minute')}
      aria-valuetext={formatClock(time)}
      oninput={({ currentTarget }) => set(currentTarget.valueAsNumber)}
    />
    <div class="caption scale" aria-hidden="true">
      {#each { length: 12 }, n (n)}<span style:left="{(n * 100) / 12}%">{2 * n}</span>{/each}
      {#each findings.filter(({ code }) => code === 'route-conflict') as { at = 0 }, n (n)}<i
          style:left="{(at * 100) / DAY}%"
        ></i>{/each}
    </div>
  </div>
</div>

<style>
  .bar {
    gap: 2px;
    padding: 4px 12px 2px;
    border-top: 1px solid var(--rule);
  }

  .clock {
    width: 76px;
    margin-right: 4px;
  }

  input {
    display: block;
    width: 100%;
    margin: 0;
  }

  .scale {
    position: relative;
    height: 23px;
    margin: 0 8px;
    padding-top: 7px;
  }

  .scale > * {
    position: absolute;
    translate: -50%;
  }

  i {
    top: 0;
    width: 3px;
    height: 7px;
    background: var(--error);
  }
</style>
