<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import { t } from '../app/language.svelte.ts';
  import { showPlan } from '../app/route.svelte.ts';
  import IconButton from '../ui/IconButton.svelte';
  import LanguageSwitch from '../ui/LanguageSwitch.svelte';
  import Menu from '../ui/Menu.svelte';
  import CommandButton from './CommandButton.svelte';
  import { menuOf } from './commands/index.ts';
  import { DRAFT, PLAN_COMMANDS, REDO, HELP, UNDO } from './commands/plan.ts';
  import { type Editor, VIEWS } from './editor.svelte.ts';

  let { editor }: { editor: Editor } = $props();
</script>

<header class="row top-bar">
  <IconButton icon={ArrowLeft} label={t('library.title')} onclick={() => showPlan()} />
  <h1>
    <Menu look="quiet" items={menuOf(editor, PLAN_COMMANDS)}>
      <span class="clip">{editor.name}</span><ChevronDown />
    </Menu>
  </h1>
  <nav class="tabs grow" aria-label={t('editor.views')}>
    {#each VIEWS as view, n (view)}
      <button
        aria-current={editor.view === view ? 'page' : undefined}
        title="Alt+{n + 1}"
        onclick={() => (editor.view = view)}
      >
        {t(`view.${view}`)}
      </button>
    {/each}
  </nav>
  <button title={DRAFT.keys?.[0]} onclick={() => DRAFT.run(editor)}><DRAFT.icon />{t(DRAFT.label)}</button>
  {#each [UNDO, REDO, HELP] as command (command)}<CommandButton {editor} {command} />{/each}
  <LanguageSwitch />
</header>

<style>
  h1 {
    display: flex;
    margin-right: 14px;
    font-size: 14px;
  }

  h1 :global(button) {
    max-width: 280px;
    padding: 0 8px;
    font-weight: 650;
  }
</style>
