<script lang="ts">
  import MousePointer from '@lucide/svelte/icons/mouse-pointer-2';
  import { Toolbar } from 'bits-ui';
  import { t } from '../app/language.svelte.ts';
  import CommandButton from '../editor/CommandButton.svelte';
  import { TOGGLE_PANEL } from '../editor/commands/navigation.ts';
  import type { Editor } from '../editor/editor.svelte.ts';
  import SignPicture from './SignPicture.svelte';
  import { signOf, TOOL_SIGN_WIDTH } from './tool-signs.ts';
  import { TOOL_GROUPS, TOOL_KEYS } from './tools.ts';

  let { editor }: { editor: Editor } = $props();
</script>

<div class="row bar">
  <Toolbar.Root class="row grow tools" aria-label={t('help.tools')}>
    {#each TOOL_GROUPS as tools, n (n)}
      <div class="row group">
        {#each tools as tool (tool)}
          <Toolbar.Button
            class="quiet tool"
            title="{t(`tool.${tool}`)} ({TOOL_KEYS[tool]})"
            aria-pressed={editor.board.tool === tool}
            aria-keyshortcuts={TOOL_KEYS[tool]}
            onclick={() => editor.board.chooseTool(tool)}
          >
            <span class="row sign" aria-hidden="true">
              {#if tool === 'select'}<MousePointer />{:else}<SignPicture
                  shapes={signOf(tool)}
                  width={TOOL_SIGN_WIDTH}
                  scale={3}
                />{/if}
              <small>{TOOL_KEYS[tool]}</small>
            </span>
            {t(`tool.${tool}.short`)}
          </Toolbar.Button>
        {/each}
      </div>
    {/each}
  </Toolbar.Root>
  <CommandButton {editor} command={TOGGLE_PANEL} />
</div>

<style>
  .bar {
    padding: 3px 8px 3px 0;
    border-bottom: 1px solid var(--rule);
    background: var(--paper);
  }

  .bar :global(.tools) {
    overflow: auto hidden;
    gap: 0;
  }

  .group {
    gap: 1px;
    padding: 0 6px;
  }

  .group + .group {
    border-left: 1px solid var(--rule);
  }

  .group :global(.tool) {
    flex-direction: column;
    gap: 2px;
    min-width: 58px;
    height: 44px;
    padding: 0 6px;
    outline-offset: -2px;
    font-size: 11px;
    font-weight: 450;
  }

  .group :global(.tool[aria-pressed='true']),
  .group :global(.tool[aria-pressed='true']:hover) {
    border-color: var(--accent);
    background: var(--accent-soft);
  }

  .sign {
    gap: 3px;
    height: 17px;
  }

  small {
    color: var(--muted);
    font-size: 10px;
    font-weight: 600;
  }
</style>
