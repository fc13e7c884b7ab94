/**
 * What a visitor does on each page, here in Chromium and in the JDK by scripts/oracle/tutorials.ts. A step is an action and
 * its words, between bars. Places and pictures are those of the page's first applet.
 */
export const VISITS: Readonly<Record<string, readonly string[]>> = {
  'back-room/sugar-rush': [
    'picture|sugar-title',
    'click|315|150',
    'await|Game over',
    'key|ArrowLeft',
    'key|ArrowLeft',
    'picture|sugar-end',
  ],
  'back-room/coffee-sea': ['click|200|20', 'picture|coffee-sea', 'click|200|280', 'key|Space'],
  'back-room/order': [
    'type|Name|Ada & Co',
    'choose|Total Eclipse',
    'tick|Crater',
    'press|Add to bill',
    'tick|Dimple',
    'press|Add to bill',
    'pick|Total Eclipse, dimple, 1 lump, lid: 4',
    'menu|Bill|Strike out|Chosen line',
    'menu|Bill|Leave a tip',
    'menu|Bill|Pay...',
    'press|Not yet',
    'menu|Bill|Pay...',
    'press|OK',
  ],
  'back-room/gazette': [
    'painted|460|76|553399',
    'click|484|84',
    'picture|gazette',
    'click|100|30',
    'key|ArrowRight',
    'key|Enter',
  ],
  'back-room/signs': ['choose|Argon', 'press|Door', 'type|Words|Last orders', 'key|Enter', 'picture|sign'],
  poster: ['await|Landed', 'picture|poster', 'click|30|40'],
  chalkboard: [
    'menu|Board|Paint|Pink',
    'menu|Board|Capitals',
    'menu|Board|Rewrite...',
    'type|New words|No soup',
    'press|Done',
    'press|Take down',
    'press|Hang up',
    'menu|Help|About',
    'close|Chalkboard',
  ],
  'reading-room': ['press|News', 'press|Lost', 'press|Brews', 'press|Window'],
};

/** The folders that together make the site, from the root of the project. */
export const SITE_FOLDERS = ['test/java/applets', 'legacy-pages'];
