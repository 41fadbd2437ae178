// Sound inputs for the fuzzer to damage, and the pieces that it damages them with.

export const BLOCKS = [
  'A = B | C | "D"\nA = E ∪ F\nG = B & E\nH < A\nH overlaps C\nC & F = 0\nG = "both"\nhighlight: A - G',
  'sizes: inclusive\nA = B | C\nC = D | E\nA = 10\nB = 4\nC = 6\nD = 1\nE = 5\nF = B ∩ D',
  'A = B | C\nD < E < B\nD = {x}\nE = {x, y}\nC = {z}\nA = {z}',
  'caption: Who builds **what**\nFrontend = 40\nBackend = 55\nFrontend & Backend = 25 "Full stack"',
  'Dogs, Cats < Mammals < Animals\nPets overlaps Dogs\nPets & Dogs = "Rex"\nhighlight: (Dogs | Cats) - Pets',
  'venn: A, B, C\nA & B = 0\nD == "E"\nuniverse: U\noutside: 3 "none"\ncolors: A = teal, B = rgb(0, 0, 0)',
  'A = {x, y,\n  "z, z",\n}\nB = {y}\nproportional: yes\nshow: members, counts\noutside: {q}\nmin-size: 1',
  'sizes: inclusive\nlang: de\nA: 1.200\nB: 12,5\nC = 3.5e3\nA ∩ B = 1\nA & B & C = 0,5\nmin-size: 2%',
  'A = circle(0, 0, 3)\nB = ellipse(2, 0, 3, 2, 30)\nC = polygon(0 0, 4 0,\n 2 3)\nA & B = 4 "x"',
  'layout: curves\nmethod: dual\nrequire: simple\ntolerance: 1%\nseed: 2\nwidth: 400px\nid: a\ntable: none\nA = 40%',
  'Snakes < Reptiles disjoint Mammals, "Birds"\nvenn: Pets, Birds, Reptiles\nEdge disjoint paths\nnever = {}\nshade: Pets & Birds',
  'sizes: inclusive\nSOM < SAM\nTAM = $12B\nSAM = $3bn\nSOM: $400M "ours"\nTAM & SAM = 3B\noutside: $1k\nmin-size: 5k',
  'sizes: inclusive\nA = 9\nB = 7\nC = 4\nD = 2\nA & B = 7\nA & C = 4\nB & C = 4\nA & D = 2\nB & D = 1\nC & D = 1',
  'markdown: true\nHeading: "x"\nrotate: 90\nfont-size: 16\nmax-members: all\nA = ./a.txt "[a](/b)"\nB = {x}\nNeither = {y}',
  'venn: A, B\nshow: counts, totals\nA = {x}\nhighlight: A & B "both"\ncolors: A = red, A & B = gold, !A = teal\nshade: B - A',
  'scale: log\nlook: heat\nnarrow: false\nA = 1e6\nB = 0.5\nA & B = 3\noutside: 1',
  'Scale: 40\nLook: 5 "print"\nnarrow: 1\nScale & Look: 2\nscale:sqrt\nlook: "print"',
]

export const PANELS = [
  'venn: A, B\ncaption: Left\nhighlight: A\n---\ncaption: Inner\nhighlight: A & B\n---\nshade: A - B',
  'heading: All\n---\ncolors: A = red, C = blue\nA = 4\nB = 2\nA & B = 1\n---\nC = $3\nA = 9\noutside: 2\n---\nmin-size: 4',
  'B = circle(0, 0, 2)\nA = circle(1, 0, 2)\n---\nA = circle(0, 0, 2)\nB = circle(1, 0, 2)\nA & B = 0\n---\nvenn-beta\nset A',
  'layout: upset\nscale: sqrt\nlook: print\nA = 4\n---\nscale: log\nA = 90%\n---\nnarrow: no\nA & B',
  'data: a.csv\nsets: A, B\n---\nA & B = "x"\n---\nB = {x}\nA = ./a.txt',
]

export const MERMAID = [
  'venn-beta\n  title Good work\n  set U["Useful"]\n  set C[Cheap]\n    text a["b"]\n  set "Q q"\n  union U,C,"Q q"["Rare"]\ntext U,C 1',
  'venn-beta\nset A:20\nset B:12 %% note\nset C:9\nunion A,B["x"]:11\nunion A,C:8\nunion B,C:7\nstyle A fill:#f66,color:red\nstyle A,B fill:rgb(1, 2, 3)',
  '---\ntitle: T\nconfig:\n  theme: dark\n---\n%%{init: {}}%%\nvenn-beta\nset A:1\nset B:2\nunion A,B:3\ncaption: c',
]

export const METAS = [
  'title="A b" proportional=false {1,3} /x/ [y]',
  "highlight='A | B' width={400} outside={a, b} min-size=2% colors=“A = red”",
  'data=a.csv sets="A, B" data-form=flags showLineNumbers',
  'markdown rotate=90 shade="A - B" heading="x" font-size={12}',
  'scale=log look="print" narrow={false} scale=2',
]

export const EXPRESSIONS = ['(A | B) - C', '!(A & "B") ∪ Anti-CCP', 'U ∖ (A ∩ ¬B) | C']

export const TABLES = [
  'A,B\nann,cy\nbob,"d, i"\ncy,NA',
  'Survey\n\nname;A;B;age\nann;1;no;3\nbob;x;;4\ncy;TRUE;ja;5',
  'A\tB\tcount\n1\t0\t2\n1\t1\t1,5',
  'item,set\nann,A\nbob,A\ncy,A\ncy,B',
  "name,tags\nann,A|B\nbob,\"['A', 'C']\"\ncy,A,B",
  'set,members\nA,"x, y"\nB,y',
  'sep=;\nzone;size;text\nA;12,5;a\nB;1.200\nA&B;1\nTotal;1213,5',
]

export const DOCUMENTS = [
  '{"A": ["x", 1, null], "B": ["x"], "A&B": ["z"]}',
  '{\n"A": 2,\n"B": "1,5",\n"A&B": 1\n}',
  '[{"sets": ["A"], "size": 3}, {"sets": [1], "size": 2, "label": "B"}, {"sets": ["A", 1], "size": 1}]',
  '[{"name": "x", "sets": ["A"]}, {"name": "y", "sets": ["A", "B"]}]',
  '[["name", "A", "B"], ["x", true, false], ["y", true, true]]',
]

export const DATA_LINES = [
  ...['columns', 'flags', 'item-set', 'set-item', 'sizes'].map((form) => `data-form: ${form}`),
  ...['sets: A, B', 'sizes: inclusive', 'universe: U', 'show: members', 'min-size: 2', 'lang: de', 'A < B', 'A = 1'],
  ...['scale: log', 'look: heat', 'narrow: 0'],
]

export const PIECES = [
  ...'\n\n\n\r\t  ,,;:==&&<>|-!(){}[]""\'\\#/%._+01e∩⊂⊇∪∅≡“”„‘’«」＝：４\0\x1b\u00a0\u200b\u0301\u2028\ufeff\uffff',
  ...[
    '\ud83d',
    '🐕',
    'A',
    'B',
    'x',
    ' overlaps ',
    ' | ',
    ' & ',
    'venn:',
    'outside:',
    'highlight:',
    'colors:',
    'circle(',
    'polygon(',
  ],
  ...['1e999', '1e-999', '-0', '1,200', '9007199254740993', 'NaN', 'null', '__proto__', 'constructor', '\\u0000'],
  ...['name', 'sets', 'size', 'var(', '</svg>', '//', ' # '],
  ...[
    ' disjoint ',
    ' in ',
    '\n---\n',
    'venn-beta\n',
    'set ',
    'union ',
    'text ',
    '%%',
    '%%{',
    '$',
    'k',
    'bn',
    './',
    'shade:',
    'scale:',
    'look:',
    'narrow:',
  ],
]
