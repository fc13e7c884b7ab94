import { describe, expect, it } from 'vitest';
import { useBrowser } from '../../support/browser.ts';
import { bandedPicture } from '../../widgets/banded-picture.ts';
import { visitTree } from '../../widgets/visitor.ts';

const open = useBrowser();
const [RED, GREEN, BLUE, WHITE, HIGHLIGHT, MICROHELP] = [0xff0000, 0x00ff00, 0x0000ff, 0xffffff, 0x000078, 0xffff99];
const NODES = `
node = { name = "Coffee" micro = "Hot"
  node = { name = "Mocha" url = "mocha.htm" revealurl = true }
  node = { name = "Iced" tag = "iced coffee" url = "iced.htm" target = "_this" }
}
node = { name = "Tea" node = { name = "Iced" url = "www.tea.test" } }`;
const PICTURES = {
  'red.png': bandedPicture(16, 16, RED),
  'green.png': bandedPicture(16, 16, GREEN),
  'blue.png': bandedPicture(16, 16, BLUE),
};
const middleOf = (row) => 11 + 23 * row;

function visit(config, { parameters, ...options } = {}) {
  const files = { 'tree.cfg': config, ...PICTURES };
  const code = 'aves.navtree.NavTree.class';
  return visitTree(open, {
    code,
    width: 200,
    height: 200,
    files,
    parameters: { config: 'tree.cfg', ...parameters },
    ...options,
  });
}

describe('NavTree', () => {
  it('works by mouse: raise, microhelp, opening, selecting, links and the status bar', async () => {
    const { site, page, events, item, labels, expectColor } = await visit(`raise = 0,255,0 microtime = 10 ${NODES}`);
    await item('Coffee').hover();
    await expectColor(23, middleOf(0), GREEN);
    await expectColor(24, 23, MICROHELP);
    await page.mouse.click(12, middleOf(0));
    expect(await labels()).toEqual(['Coffee', 'Mocha', 'Iced', 'Tea']);
    await item('Mocha').click();
    await expectColor(46, middleOf(1), HIGHLIGHT);
    await item('Iced').click();
    await item('Tea').dblclick();
    await item('Iced').last().click();
    await expect
      .poll(() => events.navigate)
      .toEqual([
        { url: `${site}mocha.htm`, target: '_top' },
        { url: `${site}iced.htm`, target: '_self' },
        { url: 'http://www.tea.test/', target: '_top' },
      ]);
    expect(events.status).toEqual([{ text: `${site}mocha.htm` }, { text: '' }]);
    expect(events.error).toEqual([]);
  });

  it('works by keyboard, shows the focus, and closes other nodes with autoclose', async () => {
    const { site, events, labels, focused, press, picture } = await visit(`${NODES} autoclose = true target = main`);
    const ring = async () => {
      const { at } = await picture();
      return [at(22, 2), at(23, 2), at(24, 2)];
    };
    expect(await ring()).toEqual([WHITE, WHITE, WHITE]);
    await press('Tab');
    await expect.poll(ring).toEqual([0, WHITE, 0]);
    await press('ArrowRight', 'ArrowDown', 'Enter', 'End', 'Enter');
    expect([await labels(), await focused()]).toEqual([['Coffee', 'Tea', 'Iced'], 'Tea']);
    await expect.poll(() => events.navigate).toEqual([{ url: `${site}mocha.htm`, target: 'main' }]);
  });

  it.each([
    [{ show: 'iced coffee' }, ['Coffee', 'Mocha', 'Iced', 'Tea'], ['iced.htm']],
    [{ select: 'Iced' }, ['Coffee', 'Tea', 'Iced'], []],
  ])('starts as %j says', async (parameters, shown, links) => {
    const { site, page, events, labels } = await visit(NODES, { parameters });
    expect(await labels()).toEqual(shown);
    expect(await page.getByRole('treeitem', { selected: true }).getAttribute('aria-label')).toBe('Iced');
    await expect.poll(() => events.navigate.map(({ url }) => url)).toEqual(links.map((link) => site + link));
  });

  it("uses a node's own pictures before the tree's, and changes a label's on hover and selection", async () => {
    const { item, page, expectColor } = await visit(`closedimage = red.png openimage = green.png leafimage = red.png
      node = { name = "Folder" node = { leafimage = blue.png image = red.png raiseimage = green.png selectimage = blue.png } }`);
    await expectColor(12, middleOf(0), RED);
    await page.mouse.click(12, middleOf(0));
    await expectColor(12, middleOf(0), GREEN);
    await expectColor(35, middleOf(1), BLUE);
    await expectColor(50, middleOf(1), RED);
    await item('red').hover();
    await expectColor(50, middleOf(1), GREEN);
    await item('red').click();
    await expectColor(50, middleOf(1), BLUE);
  });

  it('follows the commands for size, spacing, colours, background, lines and underlining', async () => {
    const { picture, item } = await visit(
      `xsize = 150 ysize = 180 xscale = 40 yscale = 30 background = 0,0,255 text = 0,255,0 underline = true showlines = true
       backgroundimage = red.png scalebackground = true fontname = Monospaced fontsize = 20 ${NODES}`,
      { parameters: { select: 'Mocha' } },
    );
    const { at } = await picture();
    expect([at(149, 179), at(150, 179), at(149, 180)]).toEqual([RED, BLUE, BLUE]);
    expect([at(12, 60), at(30, 74)]).toEqual([0x808080, 0x808080]);
    const { x, y, width, height } = await item('Iced').boundingBox();
    expect([x, width]).toEqual([63, 4 * 12 + 4]);
    const underlines = Array.from({ length: height }, (_, dy) => y + dy).filter((row) =>
      Array.from({ length: 48 }, (_, dx) => at(x + 2 + dx, row)).every((color) => color === GREEN),
    );
    expect(underlines).toHaveLength(1);
  });

  it('scrolls by its scrollbar, the wheel and a finger, and takes a tap', async () => {
    const nodes = Array.from({ length: 500 }, (_, index) => `node = { name = "Row ${index}" url = ${index}.htm }`);
    const { site, page, events, item, swipe } = await visit(`scroll = true ${nodes.join('\n')}`, { hasTouch: true });
    const expectAtTop = (name) => expect.poll(async () => (await item(name).boundingBox()).y).toBe(3);
    await page.touchscreen.tap(192, 192);
    await expectAtTop('Row 1');
    await page.mouse.move(100, 100);
    await page.mouse.wheel(0, 230);
    await expectAtTop('Row 11');
    await swipe(40, 150, 58);
    await expectAtTop('Row 15');
    await item('Row 16').tap();
    await expect.poll(() => events.navigate).toEqual([{ url: `${site}16.htm`, target: '_top' }]);
  });

  it('reports a bad line, a lost picture and an unknown name, and shows the rest', async () => {
    const config = 'xsize = wide\r\nnode = { name = "Tea"\r\n  image = "lost.gif" }';
    const { events, labels } = await visit(config, { parameters: { select: 'Cake' } });
    expect(await labels()).toEqual(['Tea']);
    await expect
      .poll(() => events.error)
      .toEqual([
        { code: 'BAD_DATA', message: expect.stringContaining('tree.cfg, line 1: xsize is "wide"') },
        { code: 'RESOURCE_MISSING', message: expect.stringContaining('tree.cfg, line 3: the picture lost.gif') },
        { code: 'BAD_PARAMETER', message: expect.stringContaining('"Cake"') },
      ]);
  });

  it('says that its configuration file is lost', async () => {
    const { page } = await visit('', { parameters: { config: 'lost.cfg' }, state: 'missing' });
    expect(await page.getByRole('note').textContent()).toContain('lost.cfg');
  });
});
