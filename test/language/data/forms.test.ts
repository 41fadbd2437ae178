import { describe, expect, test } from 'vitest'
import { clean, errors, file, read, said } from '../support.js'

/** ann and bob are in A, cy in both, and di in B. */
const SIZES = { A: 2, 'A&B': 1, B: 1 }
const csv = (content, lines = '') => [`data: d.csv\n${lines}`, {}, file(content)]
const json = (value, lines = '') => [
  `data: d.json\n${lines}`,
  {},
  file(typeof value === 'string' ? value : JSON.stringify(value, null, 1)),
]

const TABLES = {
  columns: 'A,B\nann,cy\nbob,di\ncy,',
  'columns of numbers': 'A,B\n1,3\n2,4\n3,',
  'columns of letters': 'A,B\nx,z\ny,n\nz,',
  '1/0': 'name,A,B\nann,1,0\nbob,1,0\ncy,1,1\ndi,0,1',
  'yes/no': 'Who,A,B\nann,Yes,no\nbob,YES,No\ncy,yes,yes\ndi,no,yes',
  'true/false': ',A,B\nann,TRUE,FALSE\nbob,true,false\ncy,True,True\ndi,false,true',
  'x/blank': 'Animal,A,B\nann,x,\nbob,X,\ncy,x,x\ndi,,x',
  'flags alone': 'A,B\n1,0\n1,0\n1,1\n0,1\n0,0',
  'flags with ids': 'Nr,A,B\n0,1,0\n1,1,0\n2,1,1\n3,0,1',
  'flags among other columns':
    'name,age,A,town,B,notes\nann,31,1,Rome,0,\nbob,40,1,Oslo,0,new\ncy,22,1,Rome,1,\ndi,57,0,Bern,1,',
  'flags with counts': 'A,B,count\n1,0,2\n1,1,1\n0,1,1',
  pairs: 'item,set\nann,A\nbob,A\ncy,A\ncy,B\ndi,B',
  'pairs, sets first': 'Group,User ID\nA,ann\nA,bob\nA,cy\nB,cy\nB,di\nB,di',
  'pairs without a header': 'ann,A\nbob,A\ncy,A\ncy,B\ndi,B',
  'pairs among other columns': 'since,name,team\n2020,ann,A\n2020,bob,A\n2021,cy,A\n2022,cy,B\n2022,di,B',
  'lists with commas': 'item,sets\nann,A\nbob,A\ncy,"A, B"\ndi,B\neve,',
  'lists with bars': 'Person,Sports\nann,A\nbob,A\ncy,A|B\ndi,B',
  'lists from Python': `name,tags\nann,['A']\nbob,['A']\ncy,"['A', 'B']"\ndi,['B']`,
  'lists of members': 'set,members\nA,"ann, bob, cy"\nB,"cy, di"',
  sizes: 'zone,size\nA,2\nB,1\nA&B,1',
  'sizes without a header': 'A,2\nB,1\nA & B,1',
  'sizes under other headings': 'Bereich,Menge\nA,2\nB,1\nA ∩ B,1',
  'sizes first': 'count,sets\n2,A\n1,B\n1,"A,B"',
  'sizes with shares': 'zone,size,percent\nA,2,50%\nB,1,25%\nA&B,1,25%',
}

const swap = (text, delimiter) => text.replace(/"[^"]*"|,/g, (match) => (match === ',' ? delimiter : match))
const SAVED = {
  'as it is': (text) => text,
  CRLF: (text) => `${text}\n`.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  semicolons: (text) => swap(text, ';'),
  tabs: (text) => swap(text, '\t'),
  'a sep line': (text) => `sep=;\n${swap(text, ';')}`,
  'stray spaces': (text) => swap(text, ' , ').replaceAll('\n', ' \n\u00a0'),
  'empty rows': (text) => `\n,,\n${text.replaceAll('\n', '\n\n,\n')}`,
  'empty columns': (text) => text.replace(/^/gm, ',').replace(/$/gm, ',,'),
  'a title': (text) => `Survey 2026\n\n${text}`,
  'a padded title and a date': (text) => `Survey,,\nExported 2026-01-02,,\n${text}`,
  'every cell quoted': (text) => text.replace(/"[^"]*"|[^,\n]+/g, (cell) => (cell[0] === '"' ? cell : `"${cell}"`)),
}

describe.each(Object.entries(TABLES))('%s', (_, table) => {
  test.each(Object.entries(SAVED))('%s', (_, save) => expect(clean(...csv(save(table))).sizes).toEqual(SIZES))
})

test.each([
  ['semicolons in a list', 'item,sets\nann,A\nbob,A\ncy,A; B\ndi,B'],
  ['a list that lost its quotes', 'item,sets\nann,A\nbob,A\ncy,A,B\ndi,B'],
  ['a title with a comma', `Pets, by kind\n\n${TABLES.columns}`],
  ['a title with a comma above flags', `Pets, by kind\n${TABLES['1/0']}`],
  ['a comment', `# Pets, by kind, 2026\n${TABLES.columns}`],
  ['flags in exponent notation', TABLES['1/0'].replace(/\d/g, '$&.00E+00')],
  ['pairs beside a yes/no column', TABLES.pairs.replace(/$/gm, ',yes').replace('yes', 'active')],
  ['sizes beside a yes/no column', TABLES.sizes.replace(/$/gm, ',yes').replace('yes', 'final')],
  ['flags beside remarks', TABLES['1/0'].replace(/$/gm, ',checked').replace('checked', 'Remarks')],
  ['row numbers', ',A,B\n0,ann,cy\n1,bob,di\n2,cy,'],
  ['row numbers before flags', ',name,A,B\n0,ann,1.0,0.0\n1,bob,1.0,0.0\n2,cy,1.0,1.0\n3,di,0.0,1.0'],
  ['quotes and line breaks in cells', 'A,B\n"a ""x"", b","c\ny"\n"Al" Y,di\nc y,'],
])('%s', (_, table) => expect(clean(...csv(table)).sizes).toEqual(SIZES))

test.each([
  ['members', { A: ['ann', 'bob', 'cy'], B: ['cy', 'di'] }],
  ['members that are numbers', { A: [1, 2, 3], B: [3, 4, null] }],
  ['members by zone', { A: ['ann', 'bob'], B: ['di'], 'A&B': ['cy'] }],
  ['sizes', { A: 2, B: '1', 'A&B': 1 }],
  ['sizes joined by commas', { A: 2, B: 1, 'A,B': 1 }],
  [
    'venn.js',
    [
      { sets: ['A'], size: 3 },
      { sets: ['B'], size: 2 },
      { sets: ['A', 'B'], size: 1 },
    ],
  ],
  [
    'venn.js with numbers',
    [
      { sets: [0], size: 3, label: 'A' },
      { sets: [1], size: 2, label: 'B' },
      { sets: [0, 1], size: 1 },
    ],
  ],
  [
    'records of flags',
    [
      { name: 'ann', A: true },
      { name: 'bob', A: true },
      { name: 'cy', A: true, B: true },
      { name: 'di', A: false, B: true },
    ],
  ],
  [
    'records of lists',
    [
      { name: 'ann', sets: ['A'] },
      { name: 'bob', sets: ['A'] },
      { name: 'cy', sets: ['A', 'B'] },
      { name: 'di', sets: ['B'] },
    ],
  ],
  [
    'records of sets',
    [
      { name: 'A', elems: [1, 2, 3] },
      { name: 'B', elems: [3, 4] },
    ],
  ],
  [
    'rows',
    [
      ['zone', 'size'],
      ['A', 2],
      ['B', 1],
      ['A&B', 1],
    ],
  ],
  ['a trailing comma', '{"A": 2, "B": 1, "A&B": 1,}'],
])('JSON: %s', (_, value) => expect(clean(...json(value)).sizes).toEqual(SIZES))

test('JSON keeps its order, and any key is a name', () => {
  expect(clean(...json('{"__proto__": ["a"], "2027": ["b"], "2026": ["c"], "R&D": ["d"]}')).sets).toEqual([
    '__proto__',
    '2027',
    '2026',
    'R&D',
  ])
})

test('a block can say that venn.js’s list is exclusive, and that a table is inclusive', () => {
  expect(
    clean(
      ...json(
        [
          { sets: ['A'], size: 2 },
          { sets: ['A', 'B'], size: 1 },
        ],
        'sizes: exclusive',
      ),
    ).sizes.A,
  ).toBe(2)
  expect(clean(...csv('A,3\nB,2\nA&B,1', 'sizes: inclusive')).sizes).toEqual(SIZES)
})

test('a data file is proportional, and shows counts unless members are asked for', () => {
  expect(clean(...csv(TABLES.pairs))).toMatchObject({ members: {}, settings: { proportional: true, show: ['counts'] } })
  for (const table of [TABLES.pairs, TABLES.columns, TABLES['1/0']])
    expect(clean(...csv(table, 'show: members')).members).toEqual({ A: ['ann', 'bob'], 'A&B': ['cy'], B: ['di'] })
})

test('the block adds texts and relations, and a table of sizes may bring texts', () => {
  expect(clean(...csv(TABLES.pairs, 'A & B = "both"\nB < C')).texts).toEqual({ 'A&B&C': 'both' })
  expect(clean(...csv('zone,size,text\nA,2,\nA&B,1,both')).texts).toEqual({ 'A&B': 'both' })
})

test('items in no set are the outside, once there is a universe', () => {
  for (const table of [TABLES['flags alone'], TABLES['lists with commas']]) {
    expect(clean(...csv(table)).outside).toBeUndefined()
    expect(clean(...csv(table, 'universe: All')).outside).toEqual({ size: 1 })
    expect(clean(...csv(table, 'outside: Neither')).outside).toEqual({ size: 1, text: 'Neither' })
  }
})

test('sets: chooses and orders the sets', () => {
  const wide = 'name,A,R&D,B,notes\nann,1,1,0,\nbob,1,maybe,0,\ncy,1,0,1,\ndi,0,0,1,'
  for (const table of [wide, 'A,C,B\nann,x,cy\nbob,y,di\ncy,,', `${TABLES.pairs}\neve,C`])
    expect(clean(...csv(table, 'sets: B, A'))).toMatchObject({ sets: ['B', 'A'], sizes: SIZES })
  expect(said(errors(...csv(wide, 'sets: A, r&d')))).toMatch(/^2:1 unknown-set .* Did you mean `R&D`/)
})

test('a comma in a set’s name is no list', () => {
  expect(clean(...csv('item,set\na,"Health, Safety"\nb,R&D\nc,R&D')).sets).toEqual(['Health, Safety', 'R&D'])
})

test('a comma in names that only share an ending is no list', () => {
  const cities = ['Paris, France', 'Lyon, France']
  expect(clean(...csv('zone,size\n"Paris, France",2\n"Lyon, France",1')).sets).toEqual(cities)
  expect(clean(...csv('item,set\na,"Paris, France"\nb,"Lyon, France"')).sets).toEqual(cities)
})

test('numbers that are only known of each item are no sizes', () => {
  expect(clean(...csv('name,team,amount\nann,A,5\nbob,A,7\ncy,B,9')).sizes).toEqual({ A: 2, B: 1 })
  expect(clean(...csv('name,region,size,A,B\nann,north,5,1,0\nbob,south,7,1,1')).sizes).toEqual({ A: 1, 'A&B': 1 })
})

test('a JSON number is what it is in any language', () => {
  expect(clean(...json([{ zone: 'A', size: 1.234 }], 'lang: de')).sizes).toEqual({ A: 1.234 })
  expect(clean(...json({ A: 1.234 }, 'lang: de')).sizes).toEqual({ A: 1.234 })
})

test('sets may be named like headings', () => {
  expect(clean(...csv('Team,Board\nann,bob\nbob,cy')).sets).toEqual(['Team', 'Board'])
})

test('yes/no columns may be named like headings', () => {
  expect(clean(...csv('name,Student,Team,Value,N\nann,1,0,1,0\nbob,1,1,0,1')).sets).toEqual([
    'Student',
    'Team',
    'Value',
    'N',
  ])
  expect(clean(...csv('Student,Employee\n1,0\n1,1')).names).toEqual(['Employee&Student', 'Student'])
  expect(clean(...csv('Members,Guests,Customer\nann,bob,cy')).sets).toEqual(['Members', 'Guests', 'Customer'])
})

test('of two columns that both repeat, the items are not guessed', () => {
  const rows = '\nA,ann\nA,bob\nA,cy\nB,ann\nB,bob\nB,cy'
  expect(said(errors(...csv(`Course,Pupil${rows}`)))).toMatch(/ambiguous-data/)
  expect(clean(...csv(`Course,Student${rows}`)).sizes).toEqual({ 'A&B': 3 })
})

test('data-form settles a table that could be read in two ways', () => {
  const table = 'Fruit,Sold\napples,3\npears,4'
  expect(said(errors(...csv(table)))).toMatch(/ambiguous-data .* `data-form:`/)
  expect(clean(...csv(table, 'data-form: sizes')).sizes).toEqual({ apples: 3, pears: 4 })
  expect(clean(...csv(table, 'data-form: columns')).sizes).toEqual({ Fruit: 2, Sold: 2 })
  expect(clean(...csv(table, 'data-form: item-set')).sets).toEqual(['3', '4'])
  expect(clean(...csv(table, 'data-form: set-item')).sets).toEqual(['apples', 'pears'])
})

test('a file’s other numbers, or lang, settle its decimal mark', () => {
  expect(clean(...csv('A;12,5\nB;1.200\nA&B;1,250')).sizes).toEqual({ A: 12.5, B: 1200, 'A&B': 1.25 })
  expect(clean(...csv('A,"1,200"\nB,3')).sizes.A).toBe(1200)
  expect(said(errors(...csv('A;1.200\nB;3')))).toMatch(/ambiguous-number d.csv, line 1: .* `lang`/)
  expect(clean(...csv('A;1.200\nB;3', 'lang: de')).sizes.A).toBe(1200)
})

test.each([
  ['zone,size\nA,2\nB,1\nA&B,1\nTotal,4', /total-row d.csv, line 5/],
  ['A,B\nann,cy\nbob,di\ncy,NA', /missing-value/],
  ['Student no,Course\nann,A\nbob,A\ncy,A\ncy,B\ndi,B', /doubtful-header/],
  ['name,A,B\nann,1,0\nann,1,0\ncy,1,1\ndi,0,1', /repeated-member d.csv, line 3/],
  ['name,A,B,C\nann,1,0,yes\nbob,1,0,often\ncy,1,1,often\ndi,0,1,seldom', /unused-column .* “C”/],
  ['name,A,B,C\nann,1,0,Agree\nbob,1,0,\ncy,1,1,Agree\ndi,0,1,', /unused-column .* “C”/],
  ['A,B\nann,cy\nbob,Ann\ncy,', /names-differ-in-case/],
])('%j is read with a warning', (table, message) => {
  const { sizes, warnings } = read(...csv(table))
  expect(sizes).toEqual(SIZES)
  expect(said(warnings)).toMatch(message)
})

test.each([
  ['', /empty-data/],
  ['name,A,B\n', /empty-data/],
  [
    'name,A,B\nann,1,0\nbob,maybe,0\ncy,1,1\ndi,1,2',
    /^1:7 bad-flag d.csv, line 3: “maybe” under “A”.*\n.*line 5: “2” under “B”/,
  ],
  ['name,A,B\nann,1,0\nbob,maybe,1', /bad-flag/],

  ['name,A,B\nann,1,0\nLee, Bo,1,0\ncy,1,1\ndi,0,1', /line 3: Column 4 has a cell, but no heading/],
  ['ann,1,0\nbob,1,0\ncy,1,1', /no header/],
  ['name,A,A\nann,1,0\nbob,1,1', /Two columns/],
  ['name,A,B\na,often,never\nb,often,never\nc,often,often\nd,never,often', /ambiguous-data/],
  [
    'zone,size\nA,1\n\nB,\nC,-1\nD,lots\nA,2',
    /line 4: “B” has no size[\s\S]*line 6: “lots”[\s\S]*line 5: The size “-1”[\s\S]*line 7: “A” has two sizes/,
  ],
  ['A,n/a\nB,1\nA&B,2', /line 1: “n\/a” is not a size/],
  ['A,\nB,1\nA&B,2', /line 1: “A” has no size/],
  ['Cats\ntom\nFelix, Jr\nkit', /line 3: Column 2 has a cell/],
  ['ann,A,B\nbob,A\ncy,B,C', /may be no header/],
  ['zone,size\nA,12,5\nB,1', /line 2: There are more cells/],
  ['zone,2025,2026\nA,1,2\nB,3,4', /ambiguous-data/],
  ['item,set\nann,A\n,A', /line 3: The row has no item/],
  ['A,B\n"x\ny",z\n"open,z', /unclosed-quote d.csv, line 4/],
])('%j is refused', (table, message) => expect(said(errors(...csv(table)))).toMatch(message))

test.each([
  ['{\n"A": 1,\n"A": 2}', /line 3: “A” has two sizes/],
  ['{"A": ["x"],\n"A": ["y"]}', /line 2: “A” has two lists/],
  ['{\n"A": 1\n"B": 2}', /bad-json d.json, line 2/],
  ['{"A": [1, 2', /bad-json/],
  ['{"A": 1} {"B": 2}', /bad-json/],
  ['{"A": null, "B": true}', /missing-size[\s\S]*bad-size/],
  ['{"A": ["x"], "B": 2}', /bad-data/],
  ['{"A": [{"id": 1}]}', /bad-data/],
  ['{"A": [12345678901234567890]}', /too long/],
  ['{"sets": {"A": 1}}', /holds an object/],
  ['[1, 2]', /bad-data/],
  ['[]', /empty-data/],
  [
    '[{"sets": ["A"], "size": 1},\n{"sets": ["B"], "size": 5},\n{"sets": ["A", "B"], "size": 2}]',
    /impossible-sizes d.json, line 1/,
  ],
])('%j is refused', (text, message) => expect(said(errors(...json(text)))).toMatch(message))

test.each([
  ['a size with no zone', 'zone,size\nA,3\n,4', /line 3: No set is named/],
  ['a set’s name that lost its quotes', 'item,set\nann,A\nbob,Paris, France\ncy,A', /line 3: The row has more cells/],
])('%s is refused at its row', (_, content, message) => expect(said(errors(...csv(content)))).toMatch(message))
