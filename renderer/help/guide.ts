// The user's guide is the page of the manual, built into the window with its pictures.
import { Marked } from 'marked';
import source from '../../docs/ghid.md?raw';

const pictures = import.meta.glob<string>('../../docs/images/{start,station,trains,sheet,routes,approval}.png', {
  eager: true,
  query: '?url',
  import: 'default',
});

const marked = new Marked({
  walkTokens(token): void {
    if (token.type === 'image') token.href = pictures[`../../docs/${token.href}`] ?? token.href;
  },
});

/** Without its title, which the dialog has. */
export const GUIDE = marked.parse(source.replace(/^# .*/, ''), { async: false });
