<script lang="ts">
  let { entries }: { entries: { colour: string; label: string }[] } = $props();
</script>

<ul class="row">
  {#each entries as { colour, label } (label)}<li class="row"><i style:background={colour}></i>{label}</li>{/each}
</ul>

<style>
  ul {
    flex-wrap: wrap;
    gap: 2px 16px;
    font-size: 12px;
  }

  li {
    gap: 5px;
  }

  i {
    width: 12px;
    height: 12px;
    border-radius: 3px;
    box-shadow: inset 0 0 0 1px rgb(0 0 0 / 0.15);
  }
</style>
