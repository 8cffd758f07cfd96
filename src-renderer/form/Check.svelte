<script lang="ts">
  interface Props {
    label: string;
    checked: boolean;
    name?: string;
    disabled?: boolean;
  }

  let { label, checked = $bindable(), name, disabled = false }: Props = $props();
</script>

<label class="row" class:muted={disabled}>
  <input type="checkbox" {name} {disabled} bind:checked />{label}
</label>

<style>
  label {
    gap: 6px;
  }
</style>
