<!-- A mark that is either set or absent from the plan. -->
<script lang="ts">
  let {
    label,
    value,
    commit,
  }: { label: string; value: boolean | undefined; commit: (value: true | undefined) => void } = $props();
</script>

<label class="row">
  <input type="checkbox" checked={value} onchange={() => commit(value ? undefined : true)} />{label}
</label>
