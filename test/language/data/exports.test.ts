import { describe, expect, test } from 'vitest'
import { clean, errors, file, range, read, said } from '../support.js'

// Files as spreadsheets, forms, R and pandas write them. In each, two items are in Tea, one in both, and one in Gin.
const SIZES = { Tea: 2, 'Gin&Tea': 1, Gin: 1 }

/** The block is its option lines. The extension follows from the content, unless they name the file. */
const block = (content: string, lines = '') =>
  [
    /^data:/m.test(lines) ? lines : `data: d.${/^[[{]/.test(content) ? 'json' : 'csv'}\n${lines}`,
    {},
    file(content),
  ] as const

const FLAGS = 'name,Tea,Gin\nann,1,0\nbob,1,0\ncy,1,1\ndi,0,1'
const LISTS = 'Tea,Gin\nann,cy\nbob,di\ncy,'
const COUNTS = 'Tea,Gin,count\n1,0,2\n1,1,1\n0,1,1'
const SURVEY = 'Id,Town,Likes,Wants\n1,Rome,Tea,Gin\n2,Oslo,Tea,Tea;Gin\n3,Rome,Tea;Gin,Tea\n4,Oslo,Gin,Gin'
const AMOUNTS = 'Taxon,Tea,Gin\nt1,2.5,0\nt2,14,0\nt3,0.02,7\nt4,0,1.5'

/** A table with a further column. */
const beside = (table: string, ...cells: (string | number)[]) =>
  table
    .split('\n')
    .map((row, i) => `${row},${cells[i]}`)
    .join('\n')
const replies = (...answers: string[]) =>
  ['Timestamp,What do you drink?', ...answers.map((answer) => `3/4/24 10:10,"${answer}"`)].join('\n')

describe('read without a warning', () => {
  test.each([
    ['row numbers under a heading for sizes', 'Number,Tea,Gin\n1,1,0\n2,1,0\n3,1,1\n4,0,1'],
    ['row totals', beside(FLAGS, 'Total', 1, 1, 2, 1)],
    ['row totals under any heading', beside('Tea,Gin\n1,0\n1,0\n1,1\n0,1', 'Drinks', 1, 1, 2, 1)],
    ['a weight that is known of each person', beside(FLAGS, 'weight', 70, 82, 64, 90)],
    ['ages beside flags without names', 'age,Tea,Gin\n31,1,0\n40,1,0\n31,1,1\n57,0,1'],
    [
      'times beside flags',
      'Timestamp,Tea,Gin\n1/2/26 9:00,Yes,No\n1/2/26 9:00,Yes,No\n1/2/26 9:05,Yes,Yes\n1/2/26 9:07,No,Yes',
    ],
    [
      'R’s table as a frame',
      '"","Tea","Gin","Freq"\n"1",FALSE,FALSE,9\n"2",TRUE,FALSE,2\n"3",FALSE,TRUE,1\n"4",TRUE,TRUE,1',
    ],
    ['dplyr’s count', COUNTS.replace('count', 'n')],
    ['a count column by name', COUNTS.replace('count', 'People'), 'data-count: People'],
    ['no count column, by name', beside('Tea,Gin\n1,0\n1,0\n1,1\n0,1', 'size', 38, 40, 42, 44), 'data-count: none'],
    [
      'lists with counts',
      'Town,Likes,People\nRome,Tea,1\nOslo,Tea,1\nRome,Tea;Gin,1\nOslo,Gin,1',
      'data-column: Likes\ndata-count: People',
    ],
    ['one of several columns of sizes', 'zone,2025,2026\nTea,5,2\nGin,6,1\nTea&Gin,7,1', 'data-count: 2026'],
    ['amounts', AMOUNTS, 'data-form: flags'],
    ['a fact beside flags', beside(FLAGS, 'age', 31, 40, 22, 57), 'data-form: flags'],
    ['REDCap', 'record_id,Tea,Gin\n1,Checked,Unchecked\n2,Checked,Unchecked\n3,Checked,Checked\n4,Unchecked,Checked'],
    ['a mark of any kind', 'name,Tea,Gin\nann,●,\nbob,●,\ncy,●,●\ndi,,●'],
    ['a grid of Google Forms', FLAGS.replace(/Tea|Gin/g, 'Which? [$&]'), 'sets: Tea, Gin'],
    ['replies in one minute', replies('Tea', 'Tea', 'Tea, Gin', 'Gin')],
    [
      'Microsoft Forms',
      'ID,Start time,Email,Drinks\n1,1/2/26 9:00:01,anonymous,Tea;\n2,1/2/26 9:00:09,anonymous,Tea;\n3,1/2/26 9:01:00,anonymous,Tea;Gin;\n4,1/2/26 9:02:00,anonymous,Gin;',
    ],
    ['choices on lines of their own', replies('Tea', 'Tea', 'Tea\nGin', 'Gin')],
    ['a tick-box column by name', SURVEY, 'data-column: Likes'],
    ['a tick-box column alone', 'Likes\nTea\nTea\nTea;Gin\nGin', 'data-column: Likes'],
    ['a tick-box column found by its sets', SURVEY.replace(/(?<=,)[TG][\w;]+$/gm, 'Rum;Ale'), 'sets: Tea, Gin'],
    ['a column for each choice', 'Id,Q - Tea,Q - Gin\n7,Tea,\n8,Tea,\n9,Tea,Gin\n10,,Gin'],
    ['SurveyMonkey', 'Respondent ID,Which?,\n,Tea,Gin\n71,Tea,\n72,Tea,\n73,Tea,Gin\n74,,Gin'],
    [
      'Qualtrics',
      'ResponseId,Q1\nResponse ID,Which?\n"{""ImportId"":""_recordId""}","{""ImportId"":""QID1""}"\nR_1,Tea\nR_2,Tea\nR_3,"Tea,Gin"\nR_4,Gin',
      'data-column: Q1',
    ],
    ['first and second choices', 'Pupil,Choice 1,Choice 2\nann,Tea,\nbob,Tea,\ncy,Gin,Tea\ndi,Gin,'],
    [
      'a melted table',
      'name,variable,value\nann,Tea,1\nbob,Tea,1\ncy,Tea,1\ndi,Tea,0\nann,Gin,0\nbob,Gin,0\ncy,Gin,1\ndi,Gin,1',
    ],
    [
      'a long table by its column',
      'user,drink,year\nann,Tea,2020\nbob,Tea,2021\ncy,Tea,2020\ncy,Gin,2022\ndi,Gin,2020',
      'data-column: drink',
    ],
    ['write.table', '"Tea" "Gin"\n"ann lee" 1 0\n"bob" 1 0\n"cy" 1 1\n"di" 0 1'],
    ['write.table without quotes', 'Tea Gin\nann TRUE FALSE\nbob TRUE FALSE\ncy TRUE TRUE\ndi FALSE TRUE'],
    ['write.table with tabs', 'Tea\tGin\nann\t1\t0\nbob\t1\t0\ncy\t1\t1\ndi\t0\t1'],
    [
      'write.table of pairs',
      '"item" "set"\n"1" "ann" "Tea"\n"2" "bob" "Tea"\n"3" "cy" "Tea"\n"4" "cy" "Gin"\n"5" "di" "Gin"',
    ],
    ['a printed frame', '     Tea  Gin\nann    1    0\nbob    1    0\ncy     1    1\ndi     0    1'],
    ['an index saved twice', ',Unnamed: 0,Tea,Gin\n0,0,ann,cy\n1,1,bob,di\n2,2,cy,'],
    ['an index under a heading', 'No.,Tea,Gin\n1,ann,cy\n2,bob,di\n3,cy,'],
    ['floats beside integers', 'Tea,Gin\n7,9.0\n8,10.0\n9,'],
    ['a series', ',0\nTea,2\nGin,1\nTea&Gin,1'],
    ['a named series', ',count\nTea,2\nGin,1\nTea&Gin,1'],
    ['tuples', `name,tags\nann,"('Tea',)"\nbob,"('Tea',)"\ncy,"('Tea', 'Gin')"\ndi,"('Gin',)"\neve,()`],
    [
      'sets and arrays',
      `name,likes\nann,{'Tea'}\nbob,frozenset({'Tea'})\ncy,['Tea' 'Gin']\ndi,"c(""Gin"")"\neve,set()`,
    ],
    [
      'a pipe table',
      '| name | Tea | Gin |\n|:-|:-:|-:|\n| ann | x | |\n| bob, jr | x | |\n| a \\| b | x | x |\n| di | | x |',
    ],
    ['a pipe table without borders', 'Tea | Gin\n--- | ---\nann | cy\nbob | di\ncy |'],
    [
      'a pipe table with an index',
      '|    | Tea | Gin |\n|---:|:----|:----|\n|  0 | ann | cy |\n|  1 | bob | di |\n|  2 | cy | |',
    ],
    [
      'a table from a terminal',
      '+------+-----+\n| item | set |\n+------+-----+\n| ann | Tea |\n| bob | Tea |\n| cy | Tea |\n| cy | Gin |\n| di | Gin |\n+------+-----+',
    ],
    ['a code fence', `Here it is:\n\`\`\`csv\n${LISTS}\n\`\`\`\nEnjoy.`],
    ['dollars', 'zone,size\nTea,$2.00\nGin, $ 1.00 \nTea & Gin,$1'],
    ['euros', 'zone;size\nTea;2,00 €\nGin;1,00 €\nTea & Gin;1,00 €'],
    ['GMT', 'Tea\thttp://example.org\tann\tbob\tcy\nGin\t\tcy\tdi', 'data: d.gmt'],
    ['a row for each set', 'Tea,ann,bob,cy\nGin,cy,di', 'data-form: lists'],
    [
      'a row for each set, under a header',
      'set,member 1,member 2,member 3\nTea,ann,bob,cy\nGin,cy,di,',
      'data-form: lists',
    ],
    ['a reply that is like the header', 'Tea,Gin\nTea,\nTea,\nTea,Gin\n,Gin'],
    ['write.table of members', 'Tea Gin\n1 ann di\n2 bob cy\n3 cy di'],
    ['NaN from Python', '{"Tea":["ann","bob","cy"],"Gin":["cy","di",NaN]}'],
    ['columns of booleans', '{"Tea":[true,true,true,false],"Gin":[false,false,true,true]}'],
    ['to_dict("list")', '{"name":["ann","bob","cy","di"],"Tea":[1,1,1,0],"Gin":[0,0,1,1]}'],
    ['to_dict("list") of pairs', '{"item":["ann","bob","cy","cy","di"],"set":["Tea","Tea","Tea","Gin","Gin"]}'],
    ['to_json()', '{"Tea":{"0":1,"1":1,"2":1,"3":0},"Gin":{"0":0,"1":0,"2":1,"3":1}}'],
    ['to_json() of members', '{"Tea":{"0":"ann","1":"bob","2":"cy"},"Gin":{"0":"cy","1":"di","2":null}}'],
    [
      'orient="index"',
      '{"ann":{"Tea":1,"Gin":0},"bob":{"Tea":1},"cy":{"Tea":1,"Gin":1},"di":{"Gin":1}}',
      'sets: Tea, Gin',
    ],
    ['orient="split"', '{"columns":["Tea","Gin"],"index":[0,1,2,3],"data":[[1,0],[1,0],[1,1],[0,1]]}'],
    [
      'orient="table"',
      '{"schema":{},"data":[{"index":0,"Tea":1,"Gin":0},{"index":1,"Tea":1,"Gin":0},{"index":2,"Tea":1,"Gin":1},{"index":3,"Tea":0,"Gin":1}]}',
    ],
    ['JSON Lines', '{"Tea":1,"Gin":0}\n{"Tea":1,"Gin":0}\n{"Tea":1,"Gin":1}\n{"Tea":0,"Gin":1}\n', 'data: d.jsonl'],
    ['each item’s sets', '{"ann":["Tea"],"bob":"Tea","cy":["Tea","Gin"],"di":["Gin"]}', 'data-form: item-set'],
    ['JSON in a text file', '{"Tea":["ann","bob","cy"],"Gin":["cy","di"]}', 'data: d.txt'],
  ])('%s', (_, content, lines?) => expect(clean(...block(content, lines)).sizes).toEqual(SIZES))

  test.each(['Text', 'Size', 'Count', 'Notes', 'Total', 'Name', 'Group', 'Value', 'Set', 'ID'])(
    'a set called %s',
    (name) => {
      const { sets, zones } = clean(...block(FLAGS.replace('name', 'who').replace('Gin', name)))
      expect([sets, zones.map(({ size }) => size).sort()]).toEqual([
        ['Tea', name],
        [1, 1, 2],
      ])
    },
  )

  test('a comma in a choice', () => {
    const aside = replies('Tea (green, black)', 'Tea (green, black), Gin', 'Gin')
    expect(clean(...block(aside)).sets).toEqual(['Tea (green, black)', 'Gin'])
    const { sizes } = clean(...block(replies('Tea, iced', 'Tea, iced, Gin', 'Gin'), 'sets: "Tea, iced", Gin'))
    expect(sizes).toEqual({ 'Tea, iced': 1, 'Gin&Tea, iced': 1, Gin: 1 })
  })

  test('a stray semicolon among lists with commas', () => {
    expect(clean(...block(replies('Tea', 'Tea, Gin', 'Gin', 'Rum; I think'))).sets).toEqual([
      'Tea',
      'Gin',
      'Rum; I think',
    ])
  })

  test('a set called Total that has an overlap is no sum', () => {
    expect(clean(...block('Total&Tea,5\nTea,7\nTotal,7')).sizes).toEqual({ 'Tea&Total': 5, Tea: 7, Total: 7 })
  })

  test('a set in a GMT file may have more members than a table has columns', () => {
    expect(clean(...block(`All\tna\t${range(20_000, (i) => `g${i}`).join('\t')}`, 'data: d.gmt')).sizes).toEqual({
      All: 20_000,
    })
  })

  test('`NA` is a set when it is chosen', () => {
    expect(clean(...block('item,set\na,NA\nb,Asia\nb,NA', 'sets: NA, Asia')).sizes).toEqual({ NA: 1, 'Asia&NA': 1 })
  })
})

describe('replies that share a time stay separate items', () => {
  /** Three replies at one time, and two at another. */
  const sent = (header: string, [early, late]: string[], answers: string[]) =>
    [header, ...answers.map((answer, i) => `${i < 3 ? early : late},${answer}`)].join('\n')
  const MINUTES = ['3/4/24 10:10', '3/4/24 10:11']
  const SINGLE = ['Tea', 'Tea', 'Gin', 'Tea', 'Gin']

  test.each([
    ['times under `Timestamp`', 'Timestamp,Drink', MINUTES],
    ['times under any heading', 'Sent,Drink', MINUTES],
    ['seconds since 1970 under `Timestamp`', 'Timestamp,Drink', ['1709547000', '1709547060']],
    ['times beside a column headed `set`', 'Timestamp,set', MINUTES],
    ['times beside a column by name', 'Timestamp,Drink', MINUTES, 'data-column: Drink'],
  ])('%s', (_, header, times, lines?) => {
    expect(clean(...block(sent(header, times, SINGLE), lines)).sizes).toEqual({ Tea: 3, Gin: 2 })
  })

  test('times that mostly differ are not the names of items', () => {
    const content = 'Sent,Tea,Gin\n9:00,Yes,No\n9:00,Yes,No\n9:05,Yes,Yes\n9:07,No,Yes'
    expect(clean(...block(content)).sizes).toEqual(SIZES)
  })

  test('dates beside lists', () => {
    const content = sent('Date,Drinks', ['2024-03-04', '2024-03-05'], ['Tea', 'Tea;Gin', 'Gin', 'Tea', 'Gin'])
    expect(clean(...block(content)).sizes).toEqual({ Tea: 2, 'Gin&Tea': 1, Gin: 2 })
  })

  test('times beside a column by name, where no two rows are alike', () => {
    const content = sent('Timestamp,Drink', MINUTES, ['Tea', 'Gin', 'Rum', 'Tea', 'Gin'])
    expect(clean(...block(content, 'data-column: Drink')).sizes).toEqual({ Tea: 2, Gin: 2, Rum: 1 })
  })
})

describe('read with a warning that names the doubt', () => {
  test.each([
    [
      'weights without names',
      beside('Tea,Gin\n1,0\n1,0\n1,1\n0,1', 'weight', 70, 82, 64, 90),
      /“weight” is passed over.*`data-count: weight`/,
    ],
    [
      'a count under another heading for sizes',
      COUNTS.replace('count', 'value'),
      /“value” is read as how many.*`data-count: none`/,
    ],
    ['groupby().size()', COUNTS.replace('count', '0'), /doubtful-count/],
    ['counts beside labels', 'Segment,Tea,Gin,count\nTea only,1,0,2\nBoth,1,1,1\nGin only,0,1,1', /doubtful-count/],
    ['counts beside names', beside(FLAGS, 'count', 5, 9, 2, 7), /“count” is passed over/],
    ['a row of totals', `${FLAGS}\nTotal,3,2`, /total-row d.csv, line 6/],
    ['a header that comes again', FLAGS.replace('cy', 'name,Tea,Gin\ncy'), /repeated-header d.csv, line 4/],
    ['a note below', `${LISTS}\n\nSource: our survey`, /note-row d.csv, line 6/],
    ['NA among flags', FLAGS.replace('di,0', 'di,NA'), /missing-value d.csv, line 5: “NA” under “Tea”/],
    ['amounts', AMOUNTS, /doubtful-numbers .*`data-form: flags`/],
    ['amounts before their names', 'Tea,Gin,Taxon\n2.5,0,t1\n14,0,t2\n0.02,7,t3\n0,1.5,t4', /doubtful-numbers/],
    ['read counts', 'gene,Tea,Gin\ng1,120,0\ng2,1,0\ng3,33,7\ng4,0,1', /doubtful-numbers/],
    ['a negative amount', AMOUNTS.replace('t4,0', 't4,-3'), /“-3” under “Tea” is negative/, 'data-form: flags'],
    ['amounts beside flags', beside(FLAGS, 'Rum', 3, 12, 0, 7.5), /unused-column .*“Rum”/],
    ['lists beside flags', beside(FLAGS, 'Eats', 'Figs', 'Figs;Nuts', 'Nuts', 'Nuts;Figs'), /`data-column: Eats`/],
    [
      'a question beside lists',
      beside(replies('Tea', 'Tea', 'Tea, Gin', 'Gin'), 'Happy?', 'Yes', 'No', 'No', 'Yes'),
      /“Happy\?” holds yes and no/,
    ],
    [
      'a second column of sets',
      'name,team,role\nann,Tea,Lead\nbob,Tea,Aide\ncy,Tea,Aide\ncy,Gin,Lead\ndi,Gin,Aide',
      /`data-column: role`/,
    ],
    [
      'two columns of items',
      'name,email,team\nann,a@x,Tea\nbob,b@x,Tea\ncy,c@x,Tea\ncy,d@x,Gin\ndi,e@x,Gin',
      /merged-rows .*“email”/,
    ],
    [
      'lists that are merged',
      'Town,Likes\nRome,Tea\nOslo,Tea\nBern,Tea;Gin\nBern,Gin\nLima,Gin',
      /merged-rows d.csv, line 5.*`data-form: choices`/,
    ],
    [
      'columns past the pair',
      'item,drink,food\nann,Tea,Figs\nbob,Tea,Nuts\ncy,Tea;Gin,Figs\ndi,Gin,Figs',
      /“food”.*`data-column`/,
      'data-form: item-set',
    ],
    ...['-', '—', 'N/A', 'n/a', 'None', '0', '.'].map((pad) => [
      `padding with ${pad}`,
      LISTS + pad,
      /missing-value d.csv, line 4/,
    ]),
    ['a spreadsheet’s errors', `${LISTS}\n#REF!,#VALUE!`, /formula-error d.csv, line 5: “#REF!”/],
    ...['NA', '-', 'None of the above'].map((none) => [
      `${none} as a set`,
      replies('Tea', 'Tea', none, 'Tea, Gin', 'Gin'),
      /is read as no set/,
    ]),
    [
      'zones in words',
      'Group,Count\nTea only,2\nOnly Gin,1\nBoth,1\nNeither,4',
      /“Both” is read as the zone “Tea & Gin”[\s\S]*“Neither”/,
    ],
    ['zones that except a set', 'Group,Count\nTea but not Gin,2\nGin but not Tea,1\nTea and Gin,1', /doubtful-zone/],
    [
      'prose below a pipe table',
      '| Tea | Gin |\n|-|-|\n| ann | cy |\n| bob | di |\n| cy | |\n\nThat is all.',
      /note-row d.csv, line 7/,
    ],
    ['zones joined by and', 'Group,Count\nTea,2\nGin,1\nTea and Gin,1', /doubtful-zone/],
    ['a union as the total', 'zone,size\nTea,3\nGin,2\nTea & Gin,1\nTotal,4', /total-row/, 'sizes: inclusive'],
    ['two columns of sizes', 'zone,count,weight\nTea,2,8\nGin,1,9\nTea & Gin,1,3', /“weight” could hold the sizes/],
    [
      'GMT under another name',
      'Tea\tabout tea\tann\tbob\tcy\nGin\tabout gin\tcy\tdi',
      /descriptions/,
      'data-form: lists',
    ],
    [
      'to_json() with names',
      '{"Tea":{"a":1,"b":1,"c":1,"d":0},"Gin":{"a":0,"b":0,"c":1,"d":1}}',
      /“Tea” are read as columns/,
    ],
  ])('%s', (_, content, message, lines?) => {
    const { sizes, warnings } = read(...block(content, lines))
    expect(sizes).toEqual(SIZES)
    expect(said(warnings)).toMatch(message)
  })

  test.each(['-', '0', 'NA'])('columns that are mostly %s are still lists', (pad) => {
    const { sizes } = read(...block(`A,B\n${range(8, (i) => `g${i},${i < 2 ? `g${i}` : pad}`).join('\n')}`))
    expect(sizes).toEqual({ A: 6, 'A&B': 2 })
  })

  test('`Neither` is the outside of a universe', () => {
    expect(read(...block('Tea only,2\nGin only,1\nBoth,1\nNeither,4', 'universe: All')).outside).toEqual({ size: 4 })
  })

  test.each([
    ['records', 'Person,Town,Job\nann,Rome,cook\nbob,Oslo,vet\ncy,Bern,nurse', /share no member.*`data-column`/],
    ['measurements', 'Height,Mass\n1.71,64.5\n1.80,82.1', /numbers in the column “Height” are read as members/],
    ['a list without a header', 'g101\ng102\ng103', /“g101” is read as a set’s name/],
    ['columns parted by spaces', 'Tea Gin\nann cy\nbob di\ncy eve', /read as one column/],
    ['a placeholder within lists', 'A,B\nNA,NA\nann,bob\ncy,', /“NA” under “A” is read as a member/],
    ['a placeholder as an item', 'item,set\nNA,A\nNA,B\nann,A', /“NA” comes more than once/],
    ['NA among regions', 'item,set\na,NA\nb,EU\nc,APAC', /“NA” under “set” is read as a set/],
    ['codes 1 and 2', 'id,A,B\n1,1,2\n2,2,2\n3,2,1', /never 0/, 'data-form: flags'],
    [
      'a choice that holds a comma',
      replies('Tea, iced', 'Tea, iced, Gin', 'Gin'),
      /“Tea, iced” .* is read as two sets/,
    ],
    ['lists parted by another sign', 'item,set\na,Tea\nb,Gin\nc,Tea/Gin', /“Tea\/Gin” .* is read as one set/],
    ['zones run together', 'zone,size\nA,3\nB,4\nAB,1', /“AB” is read as the name of one set/],
    ['sets that may be zones', 'zone,size\nRead only,3\nWrite only,4', /“Read only” is read as the name of one set/],
    ['a total above all sums', 'zone,size\nA,3\nB,4\nTotal,20', /“Total” is read as the name of one set/],
    ['each item’s sets', '{"ann":["A"],"bob":["A","B"],"cy":["B"]}', /`data-form: item-set`/],
    ['padding with any word', 'A,B\nann,bob\nbob,cy\ncy,di\ndi,TBD\neve,TBD', /“TBD” fills the end of “B”/],
    ['a row of counts below members', `${LISTS}\n3,2`, /The number “3” and the others in its row/],
    ['lists below one another', 'Tea\nann\nbob\ncy\n\nGin\ncy\ndi', /“Gin” follows an empty line/],
    ['rows that name their set', 'A: dog, bat\nB: bee, owl', /“A: dog” is read as a set’s name.*`data-form: lists`/],
    [
      'a form that nobody answered',
      'Timestamp,Who\n3/4/24 10:10,ann\n3/4/24 10:11,bob',
      /The times in the column “Timestamp”/,
    ],
    ['merged cells', 'set,item\nA,dog\n,bat\nB,bat\n,bee', /fill them down/],
    ['a row of flags for each set', 'set,dog,bat\nA,1,1\nB,0,1', /transpose/, 'data-form: flags'],
    ['one of several single answers', 'Id,Town,Job\n1,Rome,cook\n2,Oslo,vet\n3,Rome,nurse', /`data-column: Job`/],
    ['amounts beside pairs', 'gene,type,S1,S2\ng1,A,0,7\ng2,A,5,0\ng3,B,9,4', /“S1” holds amounts/],
    ['a set with two rows', 'A,x,y\nA,z\nB,x', /merged-rows/, 'data-form: lists'],
    ['counts beside pairs', 'item,set,count\na,A,5\nb,A,6\nb,B,2', /`data-count: count`/],
  ])('%s', (_, content, message, lines?) => expect(said(read(...block(content, lines)).warnings)).toMatch(message))
})

test.each([
  ['two tick-box columns', SURVEY, '', /“Likes”, “Wants” could.*`data-column: Likes`/],
  ['a column that is not there', SURVEY, 'data-column: likes', /^2:14 unknown-column .*Did you mean `Likes`/],
  ['a count of members', LISTS, 'data-form: columns\ndata-count: Tea', /unused-option `data-count`/],
  ['a count that is no number', COUNTS.replace(',2', ',lots'), 'data-count: count', /line 2: “lots” is not a size/],
  ['a word among amounts', AMOUNTS.replace('14', 'about 14'), '', /line 3: “about 14” under “Tea”/],
  ['counts of nothing', 'A\n1', 'data-count: A', /unused-option `data-count`/],
  ['two currencies', 'zone,size\nA,$3\nB,€4', '', /line 3: .*one currency/],
  ['a failed formula among flags', FLAGS.replace('di,0', 'di,#REF!'), '', /bad-flag .*“#REF!”/],
  ['rows of members', 'Tea,ann\nGin,cy,di\nRum,di,eve', '', /lists/],
  ['two fenced tables', '```\nA\nx\n```\n```\nB\ny\n```', '', /line 5: A second code fence/],
  ['a broken line of JSON', '{"A":1}\n{"A":0}\n{"A"', '', /bad-json d.json, line 3/],
  ['a workbook', 'PK\x03\x04', 'data: d.xlsx', /a workbook.*“CSV UTF-8”/],
  ['a workbook under another name', 'PK\x03\x04\x14\0', '', /a workbook/],
  ['a frame of R', 'x', 'data: d.rds', /write\.csv/],
  ['a web page', '<html><table><tr><td>1', '', /a document/],
  ['YAML under another name', 'Tea:\n  - ann\n  - bob', 'data: d.txt', /YAML.*A new name alone/],
])('%s is refused', (_, content, lines, message) => expect(said(errors(...block(content, lines)))).toMatch(message))

test('the host hears how the file was read', () => {
  const content = 'Clubs, 2026\n\n,name,team,age\n0,ann,A,31\n1,bob,A,40\n2,ann,B,31\nSource: us'
  const accounts = []
  const readData = Object.assign(file(content).readData, { onAccount: (account) => accounts.push(account) })
  read('data: d.csv', {}, { readData })
  expect(accounts).toEqual([
    {
      file: 'd.csv',
      form: 'item-set',
      columns: [
        { number: 1, heading: '', role: 'row numbers' },
        { number: 2, heading: 'name', role: 'items' },
        { number: 3, heading: 'team', role: 'sets' },
        { number: 4, heading: 'age', role: 'unused' },
      ],
      rows: { read: 3, merged: 1, skipped: 2 },
    },
  ])
})
