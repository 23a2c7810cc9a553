import '@fontsource-variable/inter/wght.css';
import { mount } from 'svelte';
import App from './App.svelte';
import { loadLanguage } from './app/language.svelte.ts';
import { loadLibraryState } from './app/library-state.svelte.ts';
import { SHEET_FONT } from './sheet/paint/pen.ts';
import './styles/base.css';
import './styles/controls.css';

// A canvas does not wait for its font, nor paint again when the font comes.
await Promise.allSettled([
  loadLanguage(),
  loadLibraryState(),
  ...[400, 700].map((weight) => document.fonts.load(`${weight} 10px ${SHEET_FONT}`)),
]);
mount(App, { target: document.body });
