// A small assembler, for class files that no compiler of today would write.

const OPCODES = Object.fromEntries(
  (
    'aconst_null:1 iconst_0:3 iconst_1:4 bipush:16 sipush:17 ldc_w:19 iload:21 aload:25 iaload:46 aaload:50 istore:54 ' +
    'astore:58 pop:87 dup:89 dup_x1:90 dup_x2:91 dup2_x2:94 swap:95 iadd:96 dadd:99 isub:100 imul:104 iinc:132 ifeq:153 ifne:154 ' +
    'ifgt:157 if_icmplt:161 goto:167 jsr:168 ret:169 lookupswitch:171 ireturn:172 areturn:176 return:177 getstatic:178 ' +
    'putstatic:179 getfield:180 invokevirtual:182 invokespecial:183 invokestatic:184 new:187 newarray:188 ' +
    'athrow:191 wide:196 goto_w:200 jsr_w:201'
  )
    .split(' ')
    .map((entry) => entry.split(':')),
);

const u2 = (value) => [(value >> 8) & 255, value & 255];
const u4 = (value) => [...u2(value >> 16), ...u2(value)];
const list = (items) => [...u2(items.length), ...items.flat()];

function createPool() {
  const entries = [];
  const add = (...bytes) => {
    const known = entries.findIndex((entry) => String(entry) === String(bytes));
    return u2(known >= 0 ? known + 1 : entries.push(bytes));
  };
  const text = (value) => add(1, ...u2(Buffer.byteLength(value)), ...Buffer.from(value));
  const type = (name) => add(7, ...text(name));
  const member = (owner, name, descriptor) =>
    add(descriptor.startsWith('(') ? 10 : 9, ...type(owner), ...add(12, ...text(name), ...text(descriptor)));
  return {
    text,
    type,
    member,
    string: (value) => add(8, ...text(value)),
    bytes: () => [...u2(entries.length + 1), ...entries.flat()],
  };
}

function encode([mnemonic, ...operands], pc, labels, pool) {
  const offset = (label) => (labels[label] ?? pc) - pc;
  const [first, second] = operands;
  if (mnemonic === 'wide') return [Number(OPCODES[first]), ...operands.slice(1).flatMap(u2)];
  if (/^(goto|jsr)_w$/.test(mnemonic)) return u4(offset(first));
  if (/^(if|goto|jsr)/.test(mnemonic)) return u2(offset(first));
  if (/^(get|put|invoke)/.test(mnemonic)) return pool.member(...operands);
  if (mnemonic === 'ldc_w') return pool.string(first);
  if (mnemonic === 'new') return pool.type(first);
  if (mnemonic === 'sipush') return u2(first);
  if (mnemonic !== 'lookupswitch') return operands.map((value) => value & 255);
  const cases = first.flatMap(([key, label]) => [...u4(key), ...u4(offset(label))]);
  return [...Array(3 - (pc % 4)).fill(0), ...u4(offset(second)), ...u4(first.length), ...cases];
}

/** `lines`: `'label:'`, `'mnemonic'` or `['mnemonic', ...operands]`. Two passes, the first to place the labels. */
function assembleCode(lines, pool) {
  const labels = {};
  const pass = () => {
    const bytes = [];
    for (const line of lines.map((each) => (Array.isArray(each) ? each : [each]))) {
      if (line[0].endsWith(':')) labels[line[0].slice(0, -1)] = bytes.length;
      else bytes.push(Number(OPCODES[line[0]]), ...encode(line, bytes.length, labels, pool));
    }
    return bytes;
  };
  pass();
  return pass();
}

const PUBLIC_STATIC = 9;

export function assembleClass({
  name = 'Main',
  superName = 'java/lang/Object',
  version = 45,
  fields = [],
  methods = [],
}) {
  const pool = createPool();
  const member = (access, memberName, descriptor, attributes) => [
    ...u2(access),
    ...pool.text(memberName),
    ...pool.text(descriptor),
    ...list(attributes),
  ];
  const codeAttribute = (lines) => {
    const code = assembleCode(lines, pool);
    const body = [...u2(10), ...u2(400), ...u4(code.length), ...code, ...u2(0), ...u2(0)];
    return [...pool.text('Code'), ...u4(body.length), ...body];
  };
  const rest = [
    ...u2(1),
    ...pool.type(name),
    ...pool.type(superName),
    ...u2(0),
    ...list(fields.map(([fieldName, type, access = PUBLIC_STATIC]) => member(access, fieldName, type, []))),
    ...list(
      methods.map(([methodName, type, lines, access = PUBLIC_STATIC]) =>
        member(access, methodName, type, [codeAttribute(lines)]),
      ),
    ),
    ...u2(0),
  ];
  return Uint8Array.from([0xca, 0xfe, 0xba, 0xbe, ...u2(3), ...u2(version), ...pool.bytes(), ...rest]);
}

export const main = (...lines) => ['main', '([Ljava/lang/String;)V', [...lines, 'return']];

/** Prints the value on top of the stack. */
export const print = (type = 'I') => [
  ['getstatic', 'java/lang/System', 'out', 'Ljava/io/PrintStream;'],
  'swap',
  ['invokevirtual', 'java/io/PrintStream', 'println', `(${type})V`],
];
