<script lang="ts">
  import Languages from '@lucide/svelte/icons/languages';
  import { translate } from '../../shared/messages/index.ts';
  import { chooseLanguage, language } from '../app/language.svelte.ts';

  const other = $derived(language() === 'ro' ? 'en' : 'ro');
</script>

<button class="quiet" lang={other} onclick={() => chooseLanguage(other)}>
  <Languages />{translate(other, 'app.language')}
</button>
