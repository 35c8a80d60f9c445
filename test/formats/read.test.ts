import assert from 'node:assert/strict';
import { cases, read } from './reading';

describe('DIMACS', () => {
  const head = 'p max 3 2\nn 1 s\nn 3 t\n';
  cases('network.dat', [
    ['c old\r\np  max 3 2\r\nn 3 t\r\n\r\nn 1 s\r\na\t1\t2\t4  \r\nc between\r\n  a 2 3 3\r\n\x1a', '1>2=4 2>3=3'],
    ['\ufeffp max 2 2\rn 0 s\rn 1 t\ra 0 1 2.5\ra 0 1 9007199254740993', '0>1=2.5 0>1=9007199254740993'],
    ['p max 9 0\nn 1 s\nn 9 t\n', ''],
    [`${head}a 1 3 4\n`, '1>3=4 1:count-mismatch'],
    [`${head}a 1 7 4\na 7 3 4 c remark\n`, '1>7=4 7>3=4 1:count-mismatch'],
    [
      `${head}a 1 2\na 2 3 -4\na x 3 1\nb\na 1 2 3 4\n`,
      '4:malformed-line 5:negative-capacity 6:malformed-line 7:malformed-line 8:malformed-line',
    ],
    ['p max 2 1\nn 1 s\nn 1 t\na 1 2 1\n', '3:source-is-sink'],
    ['p max 2 1\na 1 2 1\n', '1:no-source 1:no-sink'],
    ['p max 2 1\na 1 2 1\n', '1>2=1', { sources: ['1'], sinks: ['2'] }],
    ['p sp 2 1\na 1 2 4\n', '1:other-problem'],
    ['p max 100000000000 1\nn 1 s\n', '1:limit'],
    [`${head}a 1 999999999 1\n`, '4:limit'],
  ]);

  it('is read the same however it is cut into chunks', async () => {
    const bytes = Buffer.from(`c é\r\n${head}a 1 2 400\r\na 2 3 31`);
    for (let size = 1; size < bytes.length; size++) {
      const chunks = () =>
        Array.from(
          { length: Math.ceil(bytes.length / size) },
          (_, i) => new Uint8Array(bytes.subarray(i * size, (i + 1) * size)),
        );
      assert.equal(await read('a.max', { size: bytes.length, chunks }), '1>2=400 2>3=31');
    }
  });
});

describe('tables', () => {
  cases('table.csv', [
    ['from,to,capacity\ns,"a, b",3\n"a, b",t,2.5\n', 's>a, b=3 a, b>t=2.5'],
    ['Pipes;;;\n;;;\nKind;Node_A;Node_B;Capacity (l/s)\nx;s;a;1 200\n;;;\ny;a;t;2,5\n', 's>a=1200 a>t=2.5'],
    ['Weight\tTarget\tnote\tSource\r\n3\tt\t\ts\r\n', 's>t=3'],
    ['Track capacities 2024\nu v cap\ns   t\t3\n', 's>t=3 1:assumed-title'],
    ['# comment\ns a 3\n\n"a" t 2', 's>a=3 a>t=2'],
    ['sep=|\nTAIL|HEAD|CAP\ns|t|inf\n', 's>t=inf'],
    ['s, "a, b", 3\n"a, b" , t, 1', 's>a, b=3 a, b>t=1'],
    ['source,sink,5\n', 'source>sink=5'],
    ['#,from,to,capacity\n1,s,t,4\n', 's>t=4'],
    ['from,to,capacity,weight\ns,t,4,9\n', 's>t=4 2:unused-data'],
    ['origem,destino,capacidade\ns,t,4\n', 's>t=4'],
    ['alkaa,loppuu,määrä\ns,t,4\n', 's>t=4 1:assumed-columns'],
    ['from,to,litres,note\ns,t,4,x\n', 's>t=4 1:assumed-columns'],
    ['from,to,capacity\ns,t,4\n', 's~t=4', { undirected: true }],
    ['from,to,summer,winter\ns,t,4,5\n', '1:ambiguous-columns'],
    ['from,to,summer,winter\ns,t,4,5\n', 's>t=5 2:unused-data', { columns: ['From', 'to', 'winter'] }],
    ['s,t,4,5\n', '1:ambiguous-columns'],
    ['s,t,4,5\n', 't>s=5 1:unused-data', { columns: ['2', '1', '4'] }],
    ['from,to,capacity\ns,t,"1,000"\n', '2:ambiguous-number'],
    ['from;to;capacity\ns;t;1.000\n', '2:ambiguous-number'],
    ['from;to;capacity\ns;t;1.000\n', 's>t=1000', { decimal: 'comma' }],
    ['from;to;capacity\ns;t;1.000\ns;t;2,5\n', 's>t=1000 s>t=2.5 2:assumed-decimal'],
    ['from,to,capacity\ns,t,1.125\ns,t,"1,234.5"\n', 's>t=1.125 s>t=1234.5'],
    ['from,to,capacity\ns,t,1,000\n', '2:malformed-row'],
    [
      'from,to,capacity\n"two\nlines",t,1\ns,t,\n,t,1\ns,t,-1\ns,t,many\nEnd\n',
      '4:missing-capacity 5:missing-node 6:negative-capacity 7:not-a-number 8:missing-node',
    ],
    ['s,a,ten\na,t,2\n', '1:not-a-number'],
    ['s,a\na,t,2\n', '1:missing-capacity'],
    ['from,to,capacity\ns,"t,1\n', '2:malformed-row'],
    ['from,to\ns,t\n', '1:missing-column'],
    ['a,b,1\n', '1:no-source 1:no-sink'],
    ['from,to,capacity\n', '1:no-edges'],
    ['from,capacity,oneway\ns,3,yes\n', '1:ambiguous-columns'],
    ['from,to,lower,capacity\ns,t,1,2\n', 's>t=2 2:unused-data'],
    ['from,to,capacity,TwoWay\ns,t,2,yes\n', 's~t=2'],
    ['from,to,capacity,oneway\ns,a,2,True\na,t,2,False\n', 's>a=2 a~t=2'],
    ['from,to,capacity,oneway\ns,t,2,no\nt,s,2,no\n', 's>t=2 t>s=2 2:assumed-direction'],
    ['Source,Target,Type,Weight\ns,a,Directed,2\nt,a,Undirected,1\n', 's>a=2 t~a=1'],
    ['from,to,capacity,reverse_capacity\nt,s,2,5\ns,t,1,0\n', 't>s=2 s>t=5 s>t=1'],
    ['from,to,capacity,Direction\ns,t,2,1\nt,s,3,0\n', 's>t=2 t>s=3 1:assumed-columns 2:unused-data'],
    [
      'from,to,capacity,Direction\ns,t,2,1\nt,s,3,0\n',
      's>t=2 t~s=3',
      { twoWay: [{ column: 'direction', value: '0' }] },
    ],
    ['from,to,capacity\ns,a,-1\na,t,3\n', 's>a=inf a>t=3', { unlimited: ['-1'] }],
    ['from,to,capacity\ns,12" main,3\n12" main,t,2\n', 's>12" main=3 12" main>t=2'],
    ['s a 3 b 2\na t 1\nb t 4\n', 's>a=3 s>b=2 a>t=1 b>t=4 1:assumed-pairs'],
    ['1 2 3\n2 3 3\n3 4 3\n', '1>2=3 2>3=3 3>4=3', { sources: ['1'], sinks: ['4'] }],
    ['s\t1 2\t\n1 2\tt\t\n', '1:missing-column'],
    ['a,'.repeat(50_000), '1:limit'],
  ]);
});

describe('DOT', () => {
  cases('graph.txt', [
    [
      'digraph G { s -> "a #1" [label="3/10"]; "a #1" -> b -> t [weight=3]; s -> t [capacity=2, label="direct", weight=9] }',
      's>a #1=10 a #1>b=3 b>t=3 s>t=2 1:unused-data',
    ],
    ['// two-way\nGraph { s -- t [label=9007199254740993] }', 's~t=9007199254740993'],
    [
      'digraph { edge [capacity=1]; subgraph x { edge [capacity=2]; s -> {a b} }; {a; b} -> t }',
      's>a=2 s>b=2 a>t=1 b>t=1',
    ],
    ['digraph { "s" + "" /* c */ -> subgraph { t } [color=red][label=<<b>4</b>>] };', 's>t=4'],
    [`digraph { s ${' '.repeat(200_000)} -> t [label=1] }`, 's>t=1'],
    ['digraph { 0 [label=s]; 1 [label=t]; 0 -> 1 [weight=2, style=invis] }', '0>1=2 1:assumed-visible'],
    ['strict digraph { s -> t [capacity=1]; s -> t [capacity=5] }', 's>t=5'],
    ['digraph { s -> t [label="main road", weight=4, dir=both] }', 's>t=4 1:assumed-direction'],
    [
      'digraph {\ns -> a\na -> t [label=x]\ns -> t [label=-1] }',
      '2:missing-capacity 3:missing-capacity 4:negative-capacity',
    ],
    ['digraph {\ns -> \n}', '3:dot-syntax'],
    ['digraph { s -> {t t} [capacity=2] }', 's>t=2'],
    ['digraph { s -> t [key=k, capacity=2]; s -> t [key=k, capacity=3] }', 's>t=3'],
    ['digraph { subgraph x { a } subgraph x { t } s -> subgraph x {} [capacity=1] }', 's>a=1 s>t=1'],
    [
      'digraph { s -> t [weight=9, cap=2]; s -> t [weight=9, xlabel=3]; s -> t [weight=9, label="4 Mbps"] }',
      's>t=2 s>t=3 s>t=4 1:unused-data',
    ],
    ['digraph { s -> t [label="13/5"] }', 's>t=13 1:unused-data 1:assumed-label'],
    ['digraph { s -> t [label="13/5"]; s -> t [label="1/5"] }', '1:ambiguous-number'],
    ['digraph { s, t [shape=box, tooltip="two\nlines"]; s -> t [capacity="", label=2] }', 's>t=2'],
    [`digraph { ${'{'.repeat(200_000)} }`, '1:limit'],
  ]);
});

describe('encodings', () => {
  const utf16 = (text: string) => Buffer.from(text, 'utf16le');
  const samples = {
    'a.flow': 's -> "São Brás" 3\n"São Brás" -> t 2\n',
    'a.csv': 'from,to,capacity\ns,São Brás,3\nSão Brás,t,2\n',
    'a.dot': 'digraph {\ns -> "São Brás" [label=3]\n"São Brás" -> t [label=2]\n}\n',
  };
  for (const [name, text] of Object.entries(samples)) {
    it(`${name} is the same however it was saved`, async () => {
      const saved = [
        `\ufeff${text}`,
        text.normalize('NFD'),
        text.replaceAll('\n', '\r'),
        text.replaceAll('\n', '\r\n'),
        text.replaceAll(' ', '\u00a0'),
      ];
      for (const bytes of [
        ...saved.map((form) => Buffer.from(form)),
        utf16(text),
        utf16(`\ufeff${text}`),
        utf16(text).swap16(),
        utf16(`\ufeff${text}`).swap16(),
      ]) {
        assert.equal(await read(name, bytes), 's>São Brás=3 São Brás>t=2');
      }
      assert.match(await read(name, Buffer.from(text, 'latin1')), /^s>São Brás=3 São Brás>t=2 \d:assumed-encoding$/);
    });
  }

  const between = (...name: number[]) =>
    Buffer.concat([Buffer.from('s,t,1\ns,'), Buffer.from(name), Buffer.from(',1\n')]);
  it('tells Shift_JIS from Windows-1252, and says so', async () => {
    assert.equal(await read('a.csv', between(0x93, 0x8c, 0x8b, 0x9e)), 's>t=1 s>東京=1 2:assumed-encoding');
    assert.equal(
      await read('a.csv', between(0x4f, 0x92, 0x48, 0x61, 0x72, 0x65)),
      's>t=1 s>O’Hare=1 2:assumed-encoding',
    );
    assert.equal(
      await read('a.csv', between(...Buffer.from('Genève', 'latin1'))),
      's>t=1 s>Genève=1 2:assumed-encoding',
    );
  });

  it('takes the encoding that it is given, or says that it does not fit', async () => {
    assert.equal(await read('a.csv', between(0xcc, 0xe8, 0xf0), { encoding: 'windows-1251' }), 's>t=1 s>Мир=1');
    assert.equal(await read('a.csv', between(0xcc), { encoding: 'utf-8' }), '1:encoding');
  });

  it('decodes as browsers do', async () => {
    const ctrlZ = Buffer.concat([between(0x93, 0x8c, 0x8b, 0x9e), Buffer.from([0x1a])]);
    assert.equal(await read('a.csv', ctrlZ, { encoding: 'shift_jis' }), 's>t=1 s>東京=1');
    assert.equal(await read('a.csv', between(0x8c, 0x63), { encoding: 'cp949' }), 's>t=1 s>똠=1');
    assert.equal(await read('a.csv', between(0x95, 0x32, 0x82, 0x36), { encoding: 'gbk' }), 's>t=1 s>𠀀=1');
    assert.equal(
      await read('a.csv', utf16('東京,大阪,1'), { encoding: 'utf-16le', sources: ['東京'], sinks: ['大阪'] }),
      '東京>大阪=1',
    );
  });

  it('points at a stray byte in UTF-8, rather than garbling the rest', async () => {
    assert.equal(
      await read('a.csv', Buffer.concat([Buffer.from('s,Évora,1\nÉvora,t,1\n'), between(0xe9)])),
      '4:encoding',
    );
  });

  it('refuses a binary file, and one that is too large', async () => {
    assert.equal(
      await read('scene.max', Buffer.from('d0cf11e0a1b11ae1000000000000000000000000000000003e000300', 'hex')),
      '1:binary-file',
    );
    assert.equal(await read('a.flow', { size: 6e8, chunks: () => [] }), '1:limit');
  });
});
