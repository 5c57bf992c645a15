/** One `#if` that is open. */
interface Conditional {
  /** Whether the current branch counts. */
  active: boolean;
  /** Whether no later branch can count. */
  decided: boolean;
}

const DIRECTIVE = /^#\s*(if|ifdef|ifndef|elif|else|endif|define|undef)\b\s*(.*)/;
/** Programs choose between Curry systems by these. CoCurry takes the branches for PAKCS 3.10. */
const PREDEFINED = [['__PAKCS__', 310]] as const;

/**
 * Follows the conditionals of `{-# LANGUAGE CPP #-}`: directives and the branches that do not count become spaces, so
 * that offsets stay. Macros are expanded in conditions only.
 */
export function preprocess(code: string): string {
  const macros = new Map<string, number>(PREDEFINED);
  const open: Conditional[] = [];
  return code.replace(/[^\r\n]+/g, (line) => {
    const innermost = open.at(-1);
    const active = innermost?.active ?? true;
    const [, directive, argument] = DIRECTIVE.exec(line) ?? [];
    if (!directive) return active ? line : ' '.repeat(line.length);
    const [name, value = '1'] = argument.split(/\s+/);
    if (directive.startsWith('if')) {
      const holds = directive === 'if' ? isTrue(argument, macros) : macros.has(name) === (directive === 'ifdef');
      open.push({ active: active && holds, decided: !active || holds });
    } else if (directive === 'define') {
      if (active) macros.set(name, Number(value));
    } else if (directive === 'undef') {
      if (active) macros.delete(name);
    } else if (!innermost) {
      return line;
    } else if (directive === 'endif') {
      open.pop();
    } else {
      innermost.active = !innermost.decided && (directive === 'else' || isTrue(argument, macros));
      innermost.decided ||= innermost.active;
    }
    return ' '.repeat(line.length);
  });
}

/** Evaluates `defined`, comparisons, `!`, `&&`, `||` and brackets. */
function isTrue(condition: string, macros: ReadonlyMap<string, number>): boolean {
  let text = condition
    .slice(0, 1000)
    .replace(/defined\s*(?:\(\s*(\w+)\s*\)|(\w+))/g, (_, first, second) => (macros.has(first ?? second) ? '1' : '0'))
    .replace(/[A-Za-z_]\w*/g, (name) => String(macros.get(name) ?? 0))
    .replace(/\s/g, '');
  const innermost = /\(([^()]*)\)/;
  while (innermost.test(text)) text = text.replace(innermost, (_, inner: string) => String(valueOf(inner)));
  return valueOf(text) !== 0;
}

function valueOf(text: string): number {
  if (text.includes('||')) return Number(text.split('||').some(valueOf));
  if (text.includes('&&')) return Number(text.split('&&').every(valueOf));
  const [, left, relation, right] = /^(.+?)([<>=!]=|[<>])(.+)$/.exec(text) ?? [];
  if (!relation) return text.startsWith('!') ? Number(!valueOf(text.slice(1))) : Number(text) || 0;
  const order = ['<', '=', '>'][Math.sign(valueOf(left) - valueOf(right)) + 1];
  return Number(relation === '!=' ? order !== '=' : relation.includes(order));
}
