import { strToU8, zipSync } from 'fflate';

/** A workbook with text in shared strings, as Excel writes it. `parts` replaces files in the archive. */
export function workbook(sheets: Record<string, (string | number)[][]>, parts: Record<string, string> = {}) {
  const strings: string[] = [];
  const cell = (value: string | number, column: number, row: number) => {
    const place = `${String.fromCharCode(65 + column)}${row + 1}`;
    if (value === '') return '';
    return typeof value === 'number'
      ? `<c r="${place}"><v>${value}</v></c>`
      : `<c r="${place}" t="s"><v>${strings.push(value) - 1}</v></c>`;
  };
  const names = Object.keys(sheets);
  const files: Record<string, string> = {};
  for (const [i, rows] of Object.values(sheets).entries()) {
    const data = rows.map(
      (cells, row) => `<row r="${row + 1}">${cells.map((value, column) => cell(value, column, row)).join('')}</row>`,
    );
    files[`xl/worksheets/sheet${i + 1}.xml`] = `<worksheet><sheetData>${data.join('')}</sheetData></worksheet>`;
  }
  files['xl/sharedStrings.xml'] =
    `<sst>${strings.map((text) => `<si><t>${text.replaceAll('&', '&amp;')}</t></si>`).join('')}</sst>`;
  files['xl/workbook.xml'] =
    `<workbook xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships"><sheets>${names.map((name, i) => `<sheet name="${name}" r:id="r${i}"/>`).join('')}</sheets></workbook>`;
  files['xl/_rels/workbook.xml.rels'] =
    `<Relationships>${names.map((_, i) => `<Relationship Id="r${i}" Target="worksheets/sheet${i + 1}.xml"/>`).join('')}</Relationships>`;
  return zipSync(
    Object.fromEntries(Object.entries({ ...files, ...parts }).map(([name, text]) => [name, strToU8(text)])),
  );
}

/** One network, whose maximum flow is 3, in every text format. */
export const SAMPLES = {
  'a.flow': 'source a\nlet M = sqrt(4)\na -> "b c" 1..4\n"b c" -- t (M*2)\nnode t 3\nrepeat 1 {\npath a "b c" t\n}\n',
  'a.max': 'c x\np max 3 3\nn 1 s\nn 3 t\na 1 2 4\na 2 3 2.5\na 1 3 0.5\n',
  'a.min': 'p min 3 3\nn 1 3\nn 3 -3\na 1 2 0 4 1\na 2 3 1 -1 -2\na 1 3 0 2 0.5\n',
  'a.csv': 'Title\nfrom;to;capacity;oneway\ns;"São Brás";4;yes\nSão Brás;t;2,5;no\ns;t;0,5;yes\n',
  'a.dot': 'digraph { s -> {a b} [label="1/4"]; a -> t [capacity="(7/2)" lower=0]; t [capacity=3] }',
  'counted.txt': '4 4 1 4\n1 2 4\n2 3 3\n3 4 2\n1 4 1\n',
  'keywords.txt': 'nodes 3\nedges 3\nsource 1\nsink 3\n1 2 4\n2 3 2\n1 3 1\n',
  'matrix.txt': ',s,a,t\ns,0,4,1\na,0,0,2\nt,0,0,0\n',
  'literal.txt': 'graph = [[0, 4, 1],  # s\n         [0, 0, 2],\n         [0, 0, 0]]\nsource = 0\nsink = 2\n',
  'adjacency.txt': 's: a 4, t 1\na: t 2\n',
  'a.edgelist': "s a {'capacity': 4}\na t {'capacity': 2, 'name': 'x'}\ns t {'capacity': 1}\n",
  'a.json':
    '{"directed": true,\n"nodes": [{"id": "s"}, {"id": "Évora"}, {"id": "t"}],\n"links": [{"source": "s", "target": "Évora", "capacity": 4},\n{"source": "Évora", "target": "t", "capacity": 3}]}\n',
  'a.graphml':
    '<?xml version="1.0"?>\n<graphml>\n<key id="d0" for="edge" attr.name="capacity"><default>3</default></key>\n<graph edgedefault="directed">\n<node id="s"/><node id="Évora"/><node id="t"/>\n<edge source="s" target="Évora"><data key="d0">4</data></edge>\n<edge source="Évora" target="t"/>\n</graph>\n</graphml>\n',
  'a.gexf':
    '<?xml version="1.0"?>\n<gexf>\n<graph defaultedgetype="directed">\n<attributes class="edge"><attribute id="0" title="capacity"><default>3</default></attribute></attributes>\n<nodes><node id="0" label="s"/><node id="1" label="Évora"/><node id="2" label="t"/></nodes>\n<edges>\n<edge source="0" target="1"><attvalues><attvalue for="0" value="4"/></attvalues></edge>\n<edge source="1" target="2"/>\n</edges>\n</graph>\n</gexf>\n',
  'a.gml':
    'graph [\ndirected 1\nnode [ id 0 label "s" ]\nnode [ id 1 label "t" ]\nedge [ source 0 target 1 capacity 3 ]\n]\n',
  'a.mtx': '%%MatrixMarket matrix coordinate real general\n% x\n3 3 2\n1 2 4\n2 3 3.0e0\n',
  'a.net': '*Vertices 3\n1 "s" 0.1 0.5\n2 "a b" 0.5 0.2\n3 "t" 0.9 0.5\n*Arcs\n1 2 4\n*Edges\n3 2 3\n',
  'a.lgf': '@nodes\nlabel\n0\n1\n2\n@arcs\n\t\tlabel capacity\n0 1 0 4\n1 2 1 3\n@attributes\nsource 0\ntarget 2\n',
};

/** Nodes 1 to 3 are zones, and the wide road from 1 to 3 leads through zone 2. */
export const ROADS = `<NUMBER OF ZONES> 3
<NUMBER OF NODES> 4
<FIRST THRU NODE> 4
<NUMBER OF LINKS> 4
<END OF METADATA>

~ \tinit_node\tterm_node\tcapacity\tlength\tfree_flow_time\t;
\t1\t2\t100\t6\t6\t;
\t2\t3\t100\t4\t4\t;
\t1\t4\t7.5\t5\t5\t;
\t4\t3\t9\t2\t2\t;
`;

/** A small water network in three tables. Its maximum flow is 65, or 50 if the two-way pipe is read as one-way. */
export const WATER = {
  'pipes.csv':
    '\ufeffPoint_A,Point_B,Capacity,Direction\nR_1,P_1,60,1\nR_2,P_2,50,1\nP_2,P_1,15,0\nP_1,C_1,30,1\nP_2,C_2,40,1\n',
  'wells.csv': '\ufeffReservoir,Id,Code,Maximum Delivery (m3/s)\nAlta,1,R_1,100\nBaixa,2,R_2,20\n',
  'towns.csv': '\ufeffCity,Id,Code,Demand,Population\nSão Brás,1,C_1,35.00,"2,517"\nVila,2,C_2,45.00,"4,865"\n',
};
