/** Small files in each dialect. Those that are timed hold the same net: two customers, rate 2 each to go, 4 to return. */

export const pnml = (body, type = 'http://www.pnml.org/version-2009/grammar/ptnet') =>
  `<?xml version="1.0" encoding="UTF-8"?>\n<pnml xmlns="http://www.pnml.org/version-2009/grammar/pnml">\n<net id="n" type="${type}">\n${body}\n</net>\n</pnml>\n`;

export const arc = (source, target, inner = '') =>
  `<arc id="${source}-${target}" source="${source}" target="${target}">${inner}</arc>`;
export const marked = (id, tokens) =>
  `<place id="${id}"><initialMarking><text>${tokens}</text></initialMarking></place>`;
const ring = [arc('idle', 'go'), arc('go', 'busy'), arc('busy', 'back'), arc('back', 'idle')].join('\n');

export const iso = pnml(`<page id="top">
${arc('idle', 'go', '<inscription><text>2</text></inscription>')}
<place id="idle"><name><text>café</text></name><initialMarking><text>4</text></initialMarking><graphics><position x="0" y="0"/></graphics></place>
<transition id="go"><graphics><position x="100" y="0"/></graphics></transition>
<page id="inner"><place id="busy"><graphics><position x="0" y="0"/></graphics></place>
<referenceTransition id="r1" ref="r2"/><referenceTransition id="r2" ref="go"/>${arc('r1', 'busy')}</page></page>`);

export const stochastic = (id, type, parameters, version = '0.2') =>
  `<transition id="${id}"><toolspecific tool="StochasticPetriNet" version="${version}"><property key="distributionType">${type}</property><property key="distributionParameters">${parameters}</property><property key="priority">0</property></toolspecific></transition>`;

const mined = (go, back, version) =>
  pnml(`${marked('idle', 2)}<place id="busy"/>\n${stochastic('go', 'EXPONENTIAL', go, version)}\n${stochastic('back', 'EXPONENTIAL', back, version)}\n${ring}
<finalmarkings><marking><place idref="busy"><text>1</text></place></marking></finalmarkings>`);
const prom = mined(0.5, 0.25, '0.1');
export const pm4py = mined(2, 4, '0.2');

export const value = (name, text) => `<${name}><value>${text}</value></${name}>`;
export const pipe = `<pnml><net><token id="Default"/><token id="Unused"/>
<definition id="mu" name="mu" expression="4.0"/>
<place id="idle">${value('initialMarking', 'Default,2,Unused,0')}${value('capacity', 0)}</place>
<place id="busy">${value('initialMarking', '')}</place>
<transition id="go">${value('timed', true)}${value('rate', '2*#(idle@Default)')}</transition>
<transition id="back">${value('timed', true)}${value('rate', 9)}${value('infiniteServer', true)}<toolspecific tool="PIPE" rateDefinition="mu"/></transition>
${ring}</net></pnml>`;

export const project = `<project name="Two" version="121">
<gspn name="Ring"><nodes>
<template name="N" type="INTEGER"/><constant name="mu" consttype="REAL" value="4.0"/>
<place name="idle" marking="(N+3)/2" x="1" y="1"/><place name="busy" x="11" y="1"/>
<transition name="go" type="EXP" delay="2*#idle" x="6.55" y="1"/>
<transition name="back" type="EXP" delay="mu" x="6.55" y="6" rotation="1.5707963"/>
</nodes><edges>
<arc tail="idle" head="go" kind="INPUT"/><arc tail="go" head="busy" type="OUTPUT" multiplicity="1"/>
<arc tail="busy" head="back" kind="INPUT"><point x="12" y="7"/></arc><arc tail="back" head="idle" kind="OUTPUT"/>
</edges></gspn>
<gspn name="Coloured"><nodes><color-class name="C"/></nodes></gspn>
<gspn name="Clock"><nodes><transition name="t" type="GEN" delay="Erlang[1.5, 3]"/></nodes></gspn>
<measures gspn-name="Ring"><assignments><assignment varname="N" single-val="2"/></assignments>
<formulas><formula language="ALL"/><formula comment="all" language="PERF" expr="P{ !#idle > 0 }"/></formulas></measures>
</project>`;

export const legacy = `|0|
a comment
|
f 1 2 1 2 0 0 0
N 2 0.5 0.5 0
idle|tag -1 1.0 1.0 1.0 1.2 0
busy 0 3.0 1.0 3.0 1.2 0
mu 4.0 1.5 0.5 0
go -5.100000e+02 1 0 1 1 2.0 1.0 2.0 1.2 2.0 1.4 0
   -1 1 0 0
   1
   1 2 0 0
   0
back -1 0 0 1 0 2.0 2.0 2.0 2.2 2.0 2.4 0
   1 2 2 0
2.5 2.0
3.0 2.0
   1
   1 1 0 0
   0
`;
export const definitions = '|1\nwhen (#idle = 2) : 4;\n ever 2;\n|256\n%\n|all 1.0 1.0 : p{#busy = 2};\n|\n';

const labelled = (kind, id, name, attributes) => `<${kind} id="${id}" ${attributes}><label text="${name}"/></${kind}>`;
export const timenet = `<net netclass="eDSPN" xmlns="http://timenet.tu-ilmenau.de/schema/eDSPN">
${labelled('place', '0.1', 'idle', 'initialMarking="N"')}${labelled('place', '0.10', 'busy', '')}
${labelled('exponentialTransition', '0.2', 'go', 'delay="IF #idle = 2: 0.25 ELSE 0.5;"')}
${labelled('exponentialTransition', '0.3', 'back', 'delay="half / 2" serverType="InfiniteServer"')}
<arc fromNode="0.1" toNode="0.2"/><arc fromNode="0.2" toNode="0.10"/><arc fromNode="0.10" toNode="0.3"/><arc fromNode="0.3" toNode="0.1"/>
<definition name="N" expression="2"/><definition name="half" expression="1 / N"/>
<measure name="all" expression="(NOT #idle > 0 AND #busy = 2)"/>
</net>`;

export const orisNode = (kind, name, ...properties) =>
  `<${kind} uuid="${name}"><properties><property name="${name}"/>${properties.map((text) => `<property ${text}/>`).join('')}</properties></${kind}>`;
const orisRate = (lambda) => `id="transition.stochastic" property-data-type="3.type.exponential" lambda="${lambda}"`;
export const orisFile = (body) => `<tpn-editor><tpn-entities>\n${body}\n</tpn-entities></tpn-editor>`;
const oris = orisFile(`${orisNode('place', 'idle', 'marking="2"')}${orisNode('place', 'busy')}
${orisNode('transition', 'go', orisRate('2*idle'), 'marking-update="busy = 2 - idle"')}
${orisNode('transition', 'back', orisRate('If(busy == 2, 8, 4)'))}
<joint uuid="j" x="1" y="2"/><arc from="j" to="go"/><arc from="idle" to="j"/><arc from="busy" to="back"/><arc from="back" to="idle"/>`);

const task = (id, time, unit) =>
  `<transition id="${id}"><toolspecific tool="WoPeD"><time>${time}</time><timeUnit>${unit}</timeUnit></toolspecific></transition>`;
const chance = (probability) => `<toolspecific tool="WoPeD"><probability>${probability}</probability></toolspecific>`;
export const woped = pnml(`${marked('start', 1)}<place id="mid"/><place id="end"/>
${task('quick', 10, 1)}${task('slow', 1, 2)}${task('sub', 0, 1)}
${arc('start', 'quick', chance(0.75))}${arc('start', 'slow', chance(0.25))}${arc('quick', 'mid')}${arc('slow', 'mid')}${arc('mid', 'sub')}${arc('sub', 'end')}
<page id="sub"><net><place id="mid"/><place id="end"/>${task('inner', 5, 1)}${arc('mid', 'inner')}${arc('inner', 'end')}</net></page>`);

export const samples = { iso, prom, pm4py, pipe, project, legacy, timenet, oris, woped };
