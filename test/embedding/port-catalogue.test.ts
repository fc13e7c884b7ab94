import { expect, test } from 'vitest';
import { choosePort } from '../../shims/embedding/port-catalogue.ts';
import { embeddingOf } from '../support/pages.ts';

function portFor(code, params, attributes = 'width=400 height=300') {
  const tags = Object.entries(params).map(([name, value]) => `<param name="${name}" value="${value}">`);
  return choosePort(embeddingOf(`<applet code="${code}" ${attributes}>${tags.join('')}</applet>`));
}

test.each([
  ['Animator.class', { EndImage: 10 }, 'animator'],
  ['Animator', { images: '1|2|1' }, 'animator'],
  ['Animator', { images: 'a.gif|b.gif', namepattern: '%N' }, 'animator'],
  ['apPopupMenu', { menuItems: '{a}' }, 'ap-popup-menu'],
  ['apTabMenu', { menuItemsFile: 'tabs.txt' }, 'ap-tab-menu'],
  ['jsx11.class', { appletdata: 'tree.txt' }, 'site-explorer'],
  ['SlideShow.class', { appletdata: 'show.txt' }, 'hermit-slideshow'],
  ['SlideShow.class', { imagefile: 'snap', images: 5 }, 'book-slideshow'],
  ['Sextant', { map: 'map.txt' }, 'sextant'],
  ['Sextant', { map: 'map.txt', target: 'main', author: 'Ada' }, 'sextant'],
  ['easy.class', { source: 'a.dat', round: 'yes' }, 'easy'],
  ['easyUP.class', { cabbase: 'easy.cab' }, 'easy-up'],
  ['aves/navtree/NavTree.class', { config: 'tree.cfg' }, 'navtree'],
])('%s with %j is ported', (code, params, id) => {
  expect(portFor(code, params)).toBe(id);
});

test.each([
  ['Animator.class', {}],
  ['Animator.class', { fps: 10, dt: 0.1 }],
  ['Animator.class', { images: 'a.gif,b.gif', delay: 100 }],
  ['animator4.Animator', { endimage: 10 }],
  ['apMenu', { title: 'Menu' }],
  ['SlideShow.class', { images: 5, delay: 100 }],
  ['Sextant', {}],
  ['Sextant', { bgcolor: '#000000' }],
  ['Sextant', { latitude: 51, map: 'stars.gif' }],
  ['easy.class', { level: 3 }],
  ['easy.class', { source: 'quiz.txt', level: 3 }],
  ['NavTree', { config: 'tree.cfg' }],
  ['aves.navtree.NavTree', {}],
])('%s with %j only shares a name', (code, params) => {
  expect(portFor(code, params)).toBeUndefined();
});

test('a Sextant of the size of an icon may leave everything to its defaults', () => {
  expect(portFor('Sextant', {}, 'width=70 height=60 align=left mayscript data-rebrew-state=loading')).toBe('sextant');
  expect(portFor('Sextant', { star: 'Vega' }, 'width=70 height=60')).toBeUndefined();
});
