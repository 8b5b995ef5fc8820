// Puts calls of the tracer into one function. A call goes after the statement before, so that in
// code with one statement on a line no column moves. No expression is given a new temporary scope:
// what is wrapped in a block is a bare variable, or a scope already: a match arm, a closure's body,
// or the right of `&&` or `||`.
import type { Node } from 'web-tree-sitter';
import type { Rewriter } from '../../common/rewrite.ts';
import { attributeNodes, childrenOf } from '../../expand/syntax-tree.ts';
import { assignedBy, boundBy, boundInCondition, capturedWhole } from './patterns.ts';
import { TRACER, type Probes, type ProbeSite, type ProbeVariable } from './probes.ts';

export interface ProbedFile {
  path: string;
  rewriter: Rewriter;
  probes: Probes;
}

type Binding = Omit<ProbeVariable, 'position'>;

interface BlockRole {
  /** What a pattern has bound for it. */
  bindings?: Binding[];
  /** Nothing uses its value, so it can have a step after its last expression. */
  unit?: boolean;
  /** For the body of a function or a closure: the call that begins it. */
  entry?: string;
}

/** Nothing in these runs as a part of the function around them, or can be read as code. */
const PASSED_OVER =
  /_item$|_type$|^(macro_\w+|const_block|async_block|type_arguments|use_declaration|empty_statement|label)$/;
const LEAVES = /^(return|break|continue)_expression$/;

const call = (name: string, ...values: unknown[]): string =>
  `::${TRACER}::${name}(${values.join(',')})`;
const locals = (names: string[]): Binding[] => names.map((name) => ({ name, lasting: false }));
const field = (node: Node, name: string): Node | null => node.childForFieldName(name);
const expressionOf = (statement?: Node): Node | undefined =>
  statement?.type === 'expression_statement' ? childrenOf(statement)[0] : statement;
const runs = ({ type }: Node): boolean => type === 'macro_invocation' || !PASSED_OVER.test(type);

function parametersOf(list: Node | null): Binding[] {
  return childrenOf(list).flatMap((parameter) => {
    if (attributeNodes(parameter).some(({ text }) => text.includes('cfg'))) return [];
    if (parameter.type === 'attribute_item') return [];
    const pattern = parameter.type === 'parameter' ? field(parameter, 'pattern') : parameter;
    if (parameter.type === 'self_parameter') return [{ name: 'self', lasting: true }];
    const lasting = /^(mut\s+)?[\w#]+$/.test(pattern?.text ?? '');
    return boundBy(pattern).map((name) => ({ name, lasting }));
  });
}

class BodyProber {
  readonly #file: ProbedFile;
  readonly #title: string;
  /** The variables in scope, in the order of their declarations. */
  #scope: number[] = [];
  #fresh: number[] = [];
  #line = 0;
  /** Since the last site. */
  #hasCalled = false;

  constructor(file: ProbedFile, title: string) {
    this.#file = file;
    this.#title = title;
  }

  #insert(at: number, text: string): void {
    this.#file.rewriter.insert(at, text, { start: at, end: at });
  }

  #find(name: string): number | undefined {
    return this.#scope.findLast((id) => this.#file.probes.variables[id]?.name === name);
  }

  #site(kind: ProbeSite['kind'], line: number, endLine = line): number {
    const fresh = this.#fresh.splice(0);
    this.#line = line;
    this.#hasCalled = false;
    return this.#file.probes.sites.push({ kind, file: this.#file.path, line, endLine, fresh }) - 1;
  }

  /** A statement with blocks of its own is shown up to the first of them. */
  #stepBefore(node: Node, silent: boolean): string {
    const [inner] = node.descendantsOfType(['block', 'match_block']);
    const endLine = (inner?.startPosition ?? node.endPosition).row + 1;
    const site = this.#site(silent ? 'silent' : 'statement', node.startPosition.row + 1, endLine);
    return `${call(silent ? 'pass' : 'step', site)};`;
  }

  #declare(bindings: Binding[], hasValue = true): string {
    const texts = bindings.map((binding) => {
      const id = this.#file.probes.variables.push({ ...binding, position: this.#scope.length }) - 1;
      this.#scope.push(id);
      if (hasValue) this.#fresh.push(id);
      const held = hasValue ? call('hold', id, `&raw const ${binding.name}`) : call('declare', id);
      return `let __held${id} = ${held};`;
    });
    return texts.join('');
  }

  #give(expression: Node | undefined): string {
    const texts = assignedBy(expression).map((name) => {
      const id = this.#find(name);
      if (id === undefined) return '';
      this.#fresh.push(id);
      return `${call('give', id, `&__held${id}`, `&raw const ${name}`)};`;
    });
    return texts.join('');
  }

  #let(statement: Node): string {
    if (attributeNodes(statement).some(({ text }) => /\bcfg\s*\(/.test(text))) return '';
    const [pattern, value] = [field(statement, 'pattern'), field(statement, 'value')];
    // `let N = 5` makes a variable despite its capital, unless `N` is a unit struct.
    const isPlain =
      pattern?.type === 'identifier' &&
      !this.#file.rewriter.source.includes(`struct ${pattern.text};`);
    const bindings = locals(isPlain ? [pattern.text] : boundBy(pattern)).map((binding) => ({
      ...binding,
      type: isPlain && !value ? field(statement, 'type')?.text : undefined,
      inScope: isPlain && value?.type === 'closure_expression' ? [...this.#scope] : undefined,
    }));
    return this.#declare(bindings, value !== null);
  }

  /** A block, or an expression that is made into one. */
  body(node: Node | null, { bindings = [], unit = false, entry }: BlockRole): void {
    if (!node) return;
    const opening = node.type === 'block' && node.children.find(({ type }) => type === '{');
    const children = opening ? childrenOf(node) : [node];
    const statements = children.filter(runs);
    const last = statements.at(-1);
    const outerScope = this.#scope.length;
    const outerLine = this.#line;
    const endLine = node.endPosition.row + 1;
    // `if a { 1 } else { 2 }` on one line is one step.
    const silent = !entry && !bindings.length && statements.length < 2 && endLine === outerLine;

    const inner = children.findLast(({ type }) => type === 'inner_attribute_item');
    let at = inner?.endIndex ?? (opening ? opening.endIndex : node.startIndex);
    if (!opening) this.#insert(at, '{');
    this.#insert(at, (entry ? `let __frame = ${entry};` : '') + this.#declare(bindings));

    const closes = !!entry || statements.some(({ type }) => type === 'let_declaration');
    const closing = (): number => this.#site(silent ? 'silent' : 'close', endLine);
    let open = false;
    for (const [index, child] of children.entries()) {
      if (/^(label|(inner_)?attribute_item)$/.test(child.type)) continue;
      if (runs(child)) {
        const expression = expressionOf(child);
        const isTail = index === children.length - 1 && child.lastChild?.type !== ';';
        this.#insert(at, this.#stepBefore(child, silent || expression?.type === 'block'));
        const gives = assignedBy(expression).some((name) => this.#find(name) !== undefined);
        open = isTail && !gives;
        if (open && closes && unit && !silent) {
          const line = this.#line;
          this.#insert(at, `let __end = ${call('end', closing())};`);
          this.#line = line;
        }
        this.#visit(expression ?? child, !isTail || unit);
        const after = child.type === 'let_declaration' ? this.#let(child) : this.#give(expression);
        if (after) this.#insert(child.endIndex, (isTail ? ';' : '') + after);
      }
      at = child.endIndex;
    }
    if (!last && !entry && bindings.length === 0) {
      this.#insert(at, `${call('pass', this.#site('silent', endLine))};`);
    } else if (!open && (closes || !last) && !LEAVES.test(expressionOf(last)?.type ?? '')) {
      this.#insert(at, `${call(silent ? 'pass' : 'step', closing())};`);
    }
    if (!opening) this.#insert(node.endIndex, '}');
    this.#scope.length = outerScope;
    this.#fresh = [];
    this.#line = outerLine;
  }

  #closure(closure: Node): void {
    const moves = closure.children.some(({ type }) => type === 'move');
    const captured = [...(moves ? capturedWhole(closure) : [])]
      .filter((name) => this.#find(name) !== undefined)
      .map((name): Binding => ({ name, lasting: true, captured: true }));
    const title = `closure in ${this.#title.replace(/^closure in /, '')}`;
    const id = this.#file.probes.functions.push({ title, isDestructor: false }) - 1;
    new BodyProber(this.#file, title).body(field(closure, 'body'), {
      bindings: [...captured, ...parametersOf(field(closure, 'parameters'))],
      // What it leaves in its captures is seen only from inside.
      unit: captured.length > 0,
      entry: call('enter', id, 0, false),
    });
  }

  /** Puts a silent site before an operand, so that the tracer knows whether it has been reached. */
  #noted(operand: Node): void {
    this.#insert(operand.startIndex, `{${call('pass', this.#site('silent', this.#line))};`);
    this.#visit(operand, false);
    this.#insert(operand.endIndex, '}');
  }

  /** In `join(first(), second)`, `second` is not yet moved while `first` runs. */
  #call(node: Node): void {
    this.#visit(field(node, 'function'), false);
    for (const argument of childrenOf(field(node, 'arguments'))) {
      const isVariable = argument.type === 'identifier' && this.#find(argument.text) !== undefined;
      if (isVariable && this.#hasCalled) this.#noted(argument);
      else this.#visit(argument, false);
    }
    this.#hasCalled = true;
  }

  #visit(node: Node | null, unit: boolean): void {
    if (!node || PASSED_OVER.test(node.type)) return;
    if (node.type === 'closure_expression' && node.children.some(({ type }) => type === 'async'))
      return;
    const condition = field(node, 'condition');
    switch (node.type) {
      case 'block':
        return this.body(node, { unit });
      case 'call_expression':
        return this.#call(node);
      case 'closure_expression':
        return this.#closure(node);
      case 'if_expression': {
        const alternative = field(node, 'alternative');
        const bindings = locals(boundInCondition(condition));
        this.#visit(condition, false);
        this.body(field(node, 'consequence'), { bindings, unit: unit || !alternative });
        return this.#visit(alternative, unit);
      }
      case 'for_expression':
      case 'while_expression':
      case 'loop_expression': {
        const names = [...boundBy(field(node, 'pattern')), ...boundInCondition(condition)];
        this.#visit(condition ?? field(node, 'value'), false);
        // Each iteration is a step, also where the whole loop is on one line.
        const line = this.#line;
        this.#line = 0;
        this.body(field(node, 'body'), { bindings: locals(names), unit: true });
        return void (this.#line = line);
      }
      case 'match_expression':
        this.#visit(field(node, 'value'), false);
        return this.#visit(field(node, 'body'), unit);
      case 'match_arm': {
        const pattern = field(node, 'pattern');
        const guarded = boundInCondition(pattern && field(pattern, 'condition'));
        const bindings = locals([...new Set([...boundBy(pattern), ...guarded])]);
        return this.body(field(node, 'value'), { bindings, unit });
      }
      case 'binary_expression': {
        const right = field(node, 'right');
        const isLazy = /^(&&|\|\|)$/.test(field(node, 'operator')?.type ?? '');
        this.#visit(field(node, 'left'), false);
        const mayMove = right?.descendantsOfType(['call_expression', 'macro_invocation']).length;
        return isLazy && mayMove ? this.#noted(right) : this.#visit(right, false);
      }
      default: {
        const inherits = unit && /^(else_clause|match_block|unsafe_block)$/.test(node.type);
        // The length of an array is computed at compile time.
        const length = field(node, 'length')?.id;
        for (const child of childrenOf(node)) if (child.id !== length) this.#visit(child, inherits);
      }
    }
  }
}

export function probeFunction(item: Node, file: ProbedFile): void {
  const name = field(item, 'name')?.text.replace('r#', '') ?? '';
  const owner = item.parent?.parent;
  const isMember = owner && /^(impl|trait)_item$/.test(owner.type);
  const type = isMember ? (field(owner, 'type') ?? field(owner, 'name'))?.text : undefined;
  const title = type ? `${type.replace(/<[^]*/, '')}::${name}` : name;
  const trait = isMember ? field(owner, 'trait')?.text : undefined;
  const isDestructor = trait !== undefined && name === 'drop';
  const { functions, names } = file.probes;
  const id = functions.push({ title, isDestructor }) - 1;
  names.set(name, names.get(name) ?? names.size + 1);
  new BodyProber(file, title).body(field(item, 'body'), {
    bindings: parametersOf(field(item, 'parameters')),
    unit: !field(item, 'return_type'),
    entry: call('enter', id, names.get(name), isDestructor),
  });
}
