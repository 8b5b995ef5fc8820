// The two things that collide in a refused program. rustc's error says where they are, and the MIR
// says which borrow or which variable each one is.
import type { Diagnostic, Span } from '../../toolchain/types.ts';
import { spanHolds } from '../mir/mir-types.ts';
import type { LineIndex } from '../mir/positions.ts';
import { withoutRegions } from '../mir/statement.ts';
import { placesOf, quoted, siteOf, type Body } from './body.ts';
import type { Owner, Party, Site } from './borrow-report.ts';
import type { Loan } from './loans.ts';
import { borrowWords, eventWords } from './phrases.ts';

export interface Analysed {
  body: Body;
  owners: Owner[];
  loans: Loan[];
}

export interface Found {
  parties: Party[];
  within?: Analysed;
  /** The borrow that is run into, and the one that runs into it. */
  loan?: Loan;
  rival?: Loan;
  owner?: number;
}

/** The errors that point at a borrow which lasts too long, and not at what cuts it short. */
const POINTS_AT_BORROW = /^E0(597|716|515|373|712|713)$/;
const CAUSE =
  /borrow (of .* )?occurs here|is borrowed here|^borrow(ed)? (of|here)|construction occurs|value is immutable|moved (here|due to|into)|first assignment/;
const LATER =
  /\blater\b|might be used|requires that|needs to last|is borrowed for|may still be in use/;
const CUT_SHORT = /dropped here|freed at the end/;
/** Labels that explain a side of the collision, and are not one. */
const ASIDE =
  /^move occurs|^inside of this loop|due to use (of .* )?in|declared here$|^in this|^a temporary with|^\.\.\.so that/;

/** What the clash does, by the error's code. */
function clashWords({ code, message }: Diagnostic, what: string): string | undefined {
  // The labels of these say less than their messages.
  if (/^E0(50[789]|59[46])$/.test(code ?? '')) return withoutRegions(message);
  const shared = message.includes('as mutable because');
  return {
    E0382: `${what} is used after the move`,
    E0499: `${what} is borrowed mutably a second time`,
    E0502: shared
      ? `${what} is borrowed mutably while it is already borrowed`
      : `${what} is read while it is borrowed mutably`,
    E0503: `${what} is used while it is borrowed mutably`,
    E0505: `${what} is moved while it is borrowed`,
    E0506: `${what} is changed while it is borrowed`,
    E0597: `${what} is dropped while it is borrowed`,
    E0716: 'the temporary value is dropped while it is borrowed',
  }[code ?? ''];
}

/** A closure borrows several variables at one place, so the name in the message decides. */
function loanAt(loans: Loan[], span: Span, named: string): Loan | undefined {
  const root = (name: string): string | undefined =>
    /[\p{XID_Continue}]+/u.exec(name.replace(/^[^`]*`/, ''))?.[0];
  const fit = ({ borrow, span: own }: Loan): number =>
    (borrow.what === named ? 8 : 0) +
    (root(borrow.what) === root(named) ? 4 : 0) +
    (own?.start === span.start ? 2 : 0) +
    Math.min(1, borrow.lines.length / 1000);
  return loans
    .filter(({ span: own }) => own && (spanHolds(own, span) || spanHolds(span, own)))
    .sort((a, b) => fit(b) - fit(a))[0];
}

/** The variable that the code at `span` acts on: the one in the message, or else the first. */
function ownerAt({ body, owners }: Analysed, span: Span, named: string): number | undefined {
  const involved = body.mir.statements
    .filter((each) => each.span && (spanHolds(span, each.span) || spanHolds(each.span, span)))
    .filter((each) => each.kind !== 'dead' && each.kind !== 'live')
    .flatMap((each) => [...placesOf(each), ...(each.assigns ? [each.assigns] : [])])
    .map((place) => body.ownerOf(place))
    .filter((owner) => owner >= 0);
  const root = /[\p{XID_Continue}]+/u.exec(named)?.[0];
  const text = body.source.textOf(span).replace(/^[&*(\s]*(mut\s+)?/, '');
  const written = /^[\p{XID_Continue}]+/u.exec(text)?.[0];
  const called = (name?: string): number | undefined =>
    involved.find((owner) => owners[owner]?.name.split('.')[0] === name);
  return called(root) ?? called(written) ?? involved[0];
}

/** Why a variable does not allow what was asked of it. */
function declarationWords({ code, message }: Diagnostic, { name, type, kind }: Owner): string {
  if (/not declared as mutable|immutable (variable|argument)/.test(message)) {
    return `${quoted(name)} is declared without \`mut\``;
  }
  const keeps = /^E050[789]$/.test(code ?? '');
  const tooWeak = keeps || (/^E059[46]$/.test(code ?? '') && !type.startsWith('&mut '));
  if (kind === 'reference' && tooWeak)
    return `${quoted(name)} is only a reference, ${quoted(type)}`;
  return keeps
    ? `${quoted(name)} owns the value, and must stay whole`
    : `${quoted(name)} has the type ${quoted(type)}`;
}

export function collisionOf(error: Diagnostic, all: Analysed[], source: LineIndex): Found {
  const primary = error.spans.find((span) => span.primary);
  if (!primary) return { parties: [] };
  const party = (role: Party['role'], span: Span, text?: string): Party => ({
    role,
    file: span.file,
    at: siteOf(span, source),
    text: text ?? withoutRegions(span.label ?? error.message),
  });
  const placed = (role: Party['role'], at: Site, text: string): Party => ({
    role,
    file: primary.file,
    at,
    text,
  });
  const labelled = (pattern: RegExp): Span[] =>
    error.spans.filter((span) => span !== primary && pattern.test(span.label ?? ''));
  const named = /`[^`]*`/.exec(error.message.replace(/^.* it borrows /, ''))?.[0] ?? '';
  const lastsTooLong = POINTS_AT_BORROW.test(error.code ?? '');
  const [cause] = labelled(CAUSE);
  // In a loop, a borrow or a move can run into itself.
  const looping = /previous iteration/.test(primary.label ?? '');
  const causeSpan =
    error.code === 'E0515' ? (cause ?? primary) : lastsTooLong || looping ? primary : cause;
  const laters = labelled(LATER);

  // A closure's head is in two functions. The inner one is tried first.
  const around = all.filter(({ body }) => spanHolds(body.mir.span, primary)).reverse();
  const lends = causeSpan && error.code !== 'E0382' && error.code !== 'E0384';
  const outside =
    error.code === 'E0373' ||
    error.code === 'E0597' ||
    /closure/.test(error.spans.map(({ label }) => label).join());
  const loanIn = ({ loans, body }: Analysed): Loan | undefined => {
    const loan = lends ? loanAt(loans, causeSpan, named) : undefined;
    const captured = body.mir.variables[loan?.borrow.owner ?? -1]?.role === 'captured';
    return captured && outside ? undefined : loan;
  };
  const lender = around.find(loanIn);
  const loan = lender && loanIn(lender);
  if (lender && loan) {
    const { borrow } = loan;
    const ending = lender.owners[borrow.owner ?? -1];
    const [cut] = labelled(CUT_SHORT);
    const causeParty = party('cause', causeSpan ?? primary, borrowWords(borrow));
    const later = laters.map((span) => {
      const { keeper } = borrow;
      const same = keeper.kind === 'use' && keeper.at.line === span.line;
      const why = same
        ? `${quoted(keeper.name)} is used here, which keeps the borrow alive`
        : undefined;
      return party(
        'later',
        span,
        keeper.kind === 'loop' && span.line === borrow.at.line
          ? 'the loop uses the borrow again for its next item'
          : why,
      );
    });
    if (!lastsTooLong) {
      const rival = loanAt(
        lender.loans.filter((other) => other !== loan),
        primary,
        named,
      );
      const again = looping ? `${named} is borrowed again in the next iteration` : undefined;
      const clash = party('clash', primary, again ?? clashWords(error, named));
      const isNew = rival && /^E0(499|502)$/.test(error.code ?? '') && !looping;
      return {
        parties: [causeParty, clash, ...later],
        within: lender,
        loan,
        ...(isNew && { rival }),
      };
    }
    if (cut) {
      const clash = party('clash', cut, clashWords(error, named));
      return { parties: [causeParty, clash, ...later], within: lender, loan };
    }
    const { span } = lender.body.mir;
    const end =
      ending?.events.findLast(({ kind }) => kind === 'dropped')?.at ??
      siteOf({ ...span, start: span.end - 1 }, source);
    const clash = placed(
      'clash',
      end,
      `${ending ? quoted(ending.name) : 'the temporary value'} is dropped while it is borrowed`,
    );
    const leaves =
      error.code === 'E0515' && causeSpan !== primary
        ? [party('later', primary, 'the borrow is returned to the caller')]
        : [];
    const outlives = error.children.flatMap(({ level, message, spans: [at] }) =>
      level === 'note' && at && error.code === 'E0373'
        ? [party('later', at, withoutRegions(message))]
        : [],
    );
    return { parties: [causeParty, clash, ...leaves, ...outlives, ...later], within: lender, loan };
  }

  const within =
    around.find(
      (each) =>
        ownerAt(each, primary, named) !== undefined &&
        !(error.code === 'E0382' && outside && each.body.mir.span.start >= primary.start),
    ) ?? around[0];
  const index = within && ownerAt(within, primary, named);
  const owner = within?.owners[index ?? -1];
  const moves = error.code === 'E0382';
  const causes = error.spans
    .filter(
      (span) => span !== primary && span.label && !ASIDE.test(span.label) && !laters.includes(span),
    )
    .filter((span) => !moves || CAUSE.test(span.label ?? ''))
    .filter((span) => error.code !== 'E0381' || span.label?.startsWith('binding declared'))
    .map((span) => {
      const move = owner?.events.find(({ kind, at }) => kind === 'moved' && at.line === span.line);
      return party('cause', span, moves && move ? eventWords(move) : undefined);
    });
  if (moves && looping) {
    const move = owner?.events.find(({ kind, at }) => kind === 'moved' && at.line === primary.line);
    causes.push(party('cause', primary, move && eventWords(move)));
  }
  if (causes.length === 0) {
    const aside = error.spans.find((span) => span !== primary && span.label);
    const note = error.children.find(({ level, spans }) => level === 'note' && spans.length > 0);
    if (owner) causes.push(placed('cause', owner.at, declarationWords(error, owner)));
    else if (aside) causes.push(party('cause', aside));
    else if (note?.spans[0])
      causes.push(party('cause', note.spans[0], withoutRegions(note.message)));
  }
  const words = looping
    ? `the next iteration uses ${named} after that move`
    : clashWords(error, named);
  const parties = [
    ...causes,
    party('clash', primary, words),
    ...laters.map((span) => party('later', span)),
  ];
  return { parties, within, owner: index };
}
