<!-- The four cells of the title block: who has signed, what that is worth, and a button on each that is empty. -->
<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import CircleDashed from '@lucide/svelte/icons/circle-dashed';
  import ShieldCheck from '@lucide/svelte/icons/shield-check';
  import ShieldQuestion from '@lucide/svelte/icons/shield-question-mark';
  import type { DocumentSummary } from '../../shared/api.ts';
  import { SIGNER_ROLES, type SignerRole } from '../../shared/plan/vocabulary.ts';
  import {
    sharedCertificates,
    type SignatureReport,
    standingOf,
    verdictOf,
    type Verification,
  } from '../../shared/signatures.ts';
  import { dateAndTime, t } from '../app/language.svelte.ts';
  import { confirm, tell } from '../app/questions.svelte.ts';
  import { documents, keys, saveDocument, type Signing } from './documents.ts';
  import SignDialog from './SignDialog.svelte';
  import TrustDialog from './TrustDialog.svelte';

  interface Props {
    revision: string;
    errors: number;
    /** Undefined while the plan has not been exported. */
    verification: Verification | undefined;
    /** The PDF to sign, exported first if need be. */
    document: () => Promise<DocumentSummary>;
    refresh: () => Promise<void>;
  }

  let { revision, errors, verification, document, refresh }: Props = $props();
  let signingAs: SignerRole | undefined = $state();
  let isTrustOpen = $state(false);
  const signatures = $derived(verification?.signatures ?? []);
  const cells = $derived([
    ...SIGNER_ROLES.map((role) => ({ role, signature: signatures.find((it) => it.role === role) })),
    ...signatures.filter(({ role }) => !role).map((signature) => ({ role: null, signature })),
  ]);
  const next = $derived(cells.find(({ signature }) => !signature)?.role);

  async function sign(signing: Signing): Promise<void> {
    const file = await saveDocument(await documents.sign((await document()).id, signing));
    await refresh();
    signingAs = undefined;
    tell(t('approval.done', { file }));
  }

  async function trust({ name, fingerprint, der }: NonNullable<SignatureReport['certificate']>): Promise<void> {
    const question = {
      title: t('trusted.title'),
      text: t('trusted.question', { name }),
      details: [fingerprint.replaceAll(':', ' ')],
      action: t('trusted.confirm'),
    };
    if (await confirm(question)) await keys.trust({ name, base64: der }).then(refresh);
  }
</script>

<section class="stack" aria-label={t('approval.signatures', { revision })}>
  <h2>{t('approval.signatures', { revision })}</h2>
  {#if verification && (signatures.length > 0 || !verification.intact)}
    <div class="notice {verification.intact ? 'good' : 'error'}" role="status">
      <strong>{t(verdictOf(verification))}</strong>
      {#each verification.problems as problem, n (n)}<p>{t(problem)}</p>{/each}
    </div>
  {/if}
  <ul>
    {#each cells as { role, signature }, n (n)}
      {@const name = t(role ? `signer.${role}` : 'approval.otherRole')}
      <li class={signature && (!signature.valid ? 'error' : signature.trusted ? 'good' : 'warning')}>
        {#if !signature}<CircleDashed />
        {:else if !signature.valid}<CircleAlert />
        {:else if signature.trusted}<ShieldCheck />
        {:else}<ShieldQuestion />{/if}
        {#if signature}
          {@const { certificate, signedAt } = signature}
          <div>
            <p><b>{name}:</b> {signature.signer}</p>
            <p class="caption">{signedAt ? `${dateAndTime(Date.parse(signedAt))}. ` : ''}{t(standingOf(signature))}</p>
            {#if signature.valid && !signature.trusted && certificate}
              <button class="link" onclick={() => trust(certificate)}>{t('trusted.offer')}</button>
            {/if}
          </div>
        {:else if role}
          <div class="row">
            <b class="grow">{name}</b>
            <button
              class:primary={role === next}
              aria-label={t('approval.signAs', { role: name })}
              disabled={verification?.intact === false}
              onclick={() => (signingAs = role)}
            >
              {t('approval.sign')}
            </button>
          </div>
        {/if}
      </li>
    {/each}
  </ul>
  {#each sharedCertificates(signatures) as remark, n (n)}<p class="notice warning">{t(remark)}</p>{/each}
  {#if signatures.length > 0}<p class="caption">{t('approval.notChecked')}</p>{/if}
  <button class="link" onclick={() => (isTrustOpen = true)}>{t('trusted.title')}…</button>
</section>

{#if signingAs}<SignDialog role={signingAs} {signatures} {errors} {sign} onclose={() => (signingAs = undefined)} />{/if}
{#if isTrustOpen}<TrustDialog onclose={() => ((isTrustOpen = false), refresh())} />{/if}

<style>
  ul {
    border: 1px solid var(--rule);
    border-radius: var(--radius);
  }

  li {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    align-items: center;
    gap: 10px;
    padding: 5px 6px 5px 10px;
    color: var(--muted);
    overflow-wrap: anywhere;

    & > div {
      color: var(--ink);
    }

    & + li {
      border-top: 1px solid var(--rule);
    }
  }

  b,
  strong {
    font-weight: 600;
  }

  li .link {
    padding: 0;
  }

  li.good {
    color: var(--good);
  }

  li.warning {
    color: var(--warning);
  }

  li.error {
    color: var(--error);
  }
</style>
