import { describe, expect, test } from 'vitest'
import { clean, errors, read, said } from '../support.js'

describe('zones and sizes', () => {
  test('exactly the listed zones exist, and sets keep the order in which they were written', () => {
    const spec = clean('# a comment\nPets & Cats = "Tom"\n\n  // another\nPets')
    expect(spec).toMatchObject({ sets: ['Pets', 'Cats'], names: ['Cats&Pets', 'Pets'], texts: { 'Cats&Pets': 'Tom' } })
    expect(spec.settings).toMatchObject({ proportional: false, show: [] })
  })

  test('sizes are exclusive, and 0 is no zone', () => {
    const spec = clean('A = 40\nB = 0\nA & B = 25 "Both"')
    expect([spec.sizes, spec.texts]).toEqual([{ A: 40, 'A&B': 25 }, { 'A&B': 'Both' }])
    expect(spec.settings).toMatchObject({ proportional: true, show: ['counts'] })
  })

  test('a zone’s size and text may stand on separate lines', () => {
    expect(clean('A & B = "x"\nB & A = 2').zones).toEqual([{ zone: 3n, size: 2, text: 'x' }])
  })

  test.each(['A = 0\nB = 2', 'A = {}\nB = {x, y}', 'A = ∅\nB = {x, y}'])(
    'an empty set is left out with a warning: %j',
    (block) => {
      const { sets, sizes, warnings } = read(`colors: red, blue\n${block}`)
      expect([sets, sizes]).toEqual([['B'], { B: 2 }])
      expect(said(warnings)).toMatch(/^2:1 empty-set “A”/)
      expect(read(`colors: red, blue\n${block}`).settings.colors).toEqual(['blue'])
    },
  )
})

describe('names', () => {
  test.each([
    "Bob's",
    "'90s",
    'C++',
    'C#',
    '.NET',
    'ℕ',
    'Anti-CCP',
    '2026',
    '3D printing',
    'Team #1',
    'TCP/IP',
    'Apple (1984)',
    '日本語',
    'עברית',
    '🐕',
    'GO:0005515',
    'std::map',
    'Age ≥ 30',
    'Data',
    'Overlaps',
    '__proto__',
    'constructor',
  ])('%s needs no quotes', (name) => {
    expect(clean(`${name} = 2\nZ & ${name} = 3`).sets).toEqual([name, 'Z'])
    expect(clean(`Z & ${name}\n${name}`).sets).toEqual(['Z', name])
  })

  test.each([
    'R&D',
    'Age < 30',
    'a, b',
    'say "hi"',
    'title: x',
    '# 1',
    'A overlaps B',
    'back\\slash',
    '{x}',
    'a = b',
    '“a”, b',
  ])('quotes hold %s', (name) =>
    expect(clean(`${JSON.stringify(name)} = 1e-7`)).toMatchObject({ sets: [name], sizes: { [name]: 1e-7 } }),
  )

  test('a quoted and a bare name are the same set', () => {
    expect(clean('"A" = 1\nA & B = 2').sets).toEqual(['A', 'B'])
  })

  test('only JSON’s plain escapes are resolved', () => {
    expect(clean(String.raw`A = "one\ntwo \u00e9 \"q\" \theta A \ B"`).texts.A).toBe('one\ntwo é "q" \\theta A \\ B')
  })
})

describe('members', () => {
  test('zones follow from who is in what', () => {
    const spec = clean('Mammals = {dog, bat, whale}\nFliers = {bat, "eagle, bald"}')
    expect(spec.members).toEqual({ Mammals: ['dog', 'whale'], Fliers: ['eagle, bald'], 'Fliers&Mammals': ['bat'] })
    expect(spec.sizes.Mammals).toBe(2)
    expect(spec.settings).toMatchObject({ proportional: false, show: ['members'] })
  })

  test('a zone’s list puts its members in each of its sets', () => {
    expect(clean('A & B = {x, y}\nC = {y}').members).toEqual({ 'A&B': ['x'], 'A&B&C': ['y'] })
  })

  test.each([
    '{\n  a,\n  b,\n}',
    '{a,\n b}',
    '{\n a\n b\n}',
    '{\n # first\n a, # one\n\n // next\n b }',
    "{'a', 'b'}",
    '{a,, b,}',
    '{a、b}',
  ])('%j', (list) => expect(clean(`A = ${list}\nB = {c}`).members).toEqual({ A: ['a', 'b'], B: ['c'] }))

  test('a pair in brackets is one member', () => {
    expect(clean('A = {(1, 2), f(x, y), :-(, z}').members.A).toEqual(['(1, 2)', 'f(x, y)', ':-(', 'z'])
  })

  test('counts are sizes when asked', () => {
    expect(clean('proportional: yes\nA = {a, b}').settings.proportional).toBe(true)
  })

  test('members may be examples of a zone with a size', () => {
    expect(clean('A = 40 {x}\nB = 2')).toMatchObject({
      sizes: { A: 40, B: 2 },
      settings: { show: ['counts', 'members'] },
    })
  })
})

describe('as people type', () => {
  const plain = 'title: Who\nCafé bar = 40\nB = 5\nCafé bar & B = 25 "Full"'
  test.each([
    ['CRLF', plain.replaceAll('\n', '\r\n')],
    ['CR', plain.replaceAll('\n', '\r')],
    ['a byte-order mark', `\ufeff${plain}`],
    ['tabs', plain.replaceAll(' ', '\t')],
    ['non-breaking spaces', plain.replaceAll(' ', '\u00a0')],
    ['ideographic spaces', plain.replaceAll(' ', '\u3000')],
    ['stray spaces', plain.replace(/[ \n]/g, '  $&  ')],
    ['zero-width characters', plain.replace('B = 5', '\u200bB\u200e = 5')],
    ['curly quotes', plain.replace('"Full"', '“Full”')],
    ['German quotes', plain.replace('"Full"', '„Full“')],
    ['half-curled quotes', plain.replace('"Full"', '“Full"')],
    ['single quotes', plain.replace('"Full"', '‘Full’')],
    [
      'full-width signs and digits',
      plain.replace(/[=&:"\d]/g, (sign) => String.fromCharCode(sign.charCodeAt(0) + 0xfee0)),
    ],
    ['decomposed accents', plain.normalize('NFD')],
    ['both normal forms', plain.replace('é', 'e\u0301')],
    ['colons', plain.replaceAll(' =', ':')],
    ['no spaces', plain.replaceAll(' = ', ':').replace(' & ', '&')],
    ['∩', plain.replace('&', '∩')],
    ['an option in capitals', plain.replace('title', 'TITLE ')],
    [
      'semicolons and comments after values',
      plain.replace('40', '40;').replace('= 5', '= 5 # few').replace('"Full"', '"Full" // both'),
    ],
  ])('%s', (_, typed) => {
    const { sets, zones, settings } = clean(plain)
    expect(clean(typed)).toMatchObject({ sets, zones, settings })
  })

  test('names that differ in their apostrophe or width are one', () => {
    expect(clean("Bob’s\nBob's & Ａ\nA").sets).toEqual(['Bob’s', 'Ａ'])
  })

  test('words that only a plugin or a data file gives a meaning are sets', () => {
    expect(clean('Strings: 40\nRoot: 3\nData: 2\nSets: 1\nSpeed: 7').sets).toEqual([
      'Strings',
      'Root',
      'Data',
      'Sets',
      'Speed',
    ])
  })
})

describe('errors', () => {
  test.each([
    ['', /^0:0 empty-block/],
    ['# nothing\ntitle: x', /^0:0 empty-block/],
    ['A = 0', /empty-block Every set is empty/],
    ['A =', /^1:4 missing-size/],
    ['A = 1\n  A & B', /^2:3 missing-size “A & B” has no size/],
    ['Frontend = 1\nFrontned = "x"', /Did you mean `Frontend`/],
    ['A = -5', /^1:5 negative-size/],
    ['A = −5', /negative-size/],
    ['A = 1\nA = 2', /^2:1 two-sizes .* 2 here, and 1 on line 1/],
    ['A & B = 1\nB & A = 2', /two-sizes/],
    ['A = "x"\nA = "y"', /two-texts/],
    ['A = {x}\nA = 0', /two-sizes .* has members/],
    ['A = 40 people', /bad-size “40 people”/],
    ['A = 10kg', /bad-size/],
    ['A = $40%', /bad-size/],
    ['A = NaN', /bad-size/],
    ['A = Infinity', /bad-size/],
    ['A = 1e999', /bad-size/],
    ['A = 1e-999\nB = 1', /bad-size/],
    ['A = 40%\nB = 3', /^2:1 mixed-sizes/],
    ['A = 40, B = 30', /^1:7 unexpected-text/],
    ['A = 1, 200', /unexpected-text/],
    ['A, B = 5', /bare-list/],
    ['A & B = Full stack', /bad-size .* double quotes/],
    ['A "text"', /bad-name/],
    ['A = "text', /^1:5 unclosed-quote/],
    ['A & = 4', /^1:5 missing-name/],
    ['A && B', /missing-name/],
    ['"" = 4', /missing-name/],
    ['A & A', /^1:5 repeated-set/],
    ['(A & B) = 4', /bad-name/],
    ['A | B = 4', /bad-name/],
    ['A ∪ B', /bad-name/],
    ['A & B # both', /bad-name .* comment/],
    ['A = [x, y]', /braces/],
    ['A = x, y', /braces/],
    ['Mammals: dog, cat', /Mammals = \{a, b\}/],
    ['A = {x, y\nB = {z}', /^1:5 unclosed-list/],
    ['A = {\nx # the first\n}', /^2:1 bad-member .* comment/],
    ['A:', /missing-size/],
    ['A = —', /bad-size/],
    ['A = {x; y}', /bad-member/],
    ['A = {x, {y}}', /bad-member/],
    ['A = {\n#fff,\nred}', /^2:1 bad-member/],
    ['A = {x}\noutside: {x}', /member-outside/],
    ['A = {x}\nB = 4', /missing-size “A”/],
    ['proportional: true\nA & B', /^1:1 missing-size/],
    ['proportional: true\nA = {x}\nA & B = "none"', /^3:1 missing-size .* no members/],
  ])('%j', (block, message) => expect(said(errors(block))).toMatch(message))

  test('all are reported at once, in order', () => {
    const problems = errors(
      'layuot: circles\nA = -1\nB = 2\nB = 3\nC\nD = "x\nE = {a,\n  b; c}\nwidth: wide',
      {},
      { meta: 'table=x' },
    )
    expect(problems.map(({ line }) => line)).toEqual([0, 1, 2, 4, 5, 6, 7, 8, 9])
  })

  test('a line that is refused brings no others with it', () => {
    expect(errors('sizes: inclusive\nhighlight: C\ncolors: C = red\nA = 5\nA & B = 9\nC = 4 4')).toHaveLength(1)
  })

  test('a bad option hides no error in the sums or the shapes', () => {
    expect(errors('layuot: x\nwidth: x\nsizes: inclusive\nA = 1\nB = 5\nA & B = 2')).toHaveLength(3)
    expect(errors('width: x\nA = circle(0, 0, 1)\nB = circle(5, 0, 1)\nA & B')).toHaveLength(2)
  })

  test('an unknown name in an option is reported beside other errors', () => {
    expect(errors('highlight: Z\ncolors: Y = red\nA = -1').map(({ ruleId }) => ruleId)).toEqual([
      'unknown-set',
      'unknown-set',
      'negative-size',
    ])
  })
})
