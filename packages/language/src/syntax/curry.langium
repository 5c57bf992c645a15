// The grammar of one top-level item. Run `npm run generate` after a change.
//
// It is LL(1), so it needs no analysis at start-up and parses in linear time. To that end it reads patterns and
// expressions alike, as flat rows of parts; conversion/ gives them their shape and rejects what makes no sense.
// The lexer has already turned layout into `{`, `;` and `}`.
grammar Curry

entry Item:
    declaration=(Header | Import | Data | External | Synonym | Class | Default | Goal | Fixity | Definition);

// Modules

Header:
    'module' name=Word exports=EntityList? 'where';

Import:
    'import' qualified?='qualified'? name=Word ('as' alias=Word)?
    (hiding?='hiding' list=EntityList | list=EntityList)?;

EntityList:
    {infer EntityList} '(' entities+=Entity? (',' entities+=Entity?)* ')';

Entity:
    'module' module=Word
    | variable=Variable (hasMembers?='(' (all?='..' | members+=Variable (',' members+=Variable)*)? ')')?;

// Declarations

Data:
    keyword=('data' | 'newtype') head=TypeRow
    ('=' constructors+=Constructor ('|' constructors+=Constructor)*)?
    ('deriving' (classes+=Word | '(' (classes+=Word (',' classes+=Word)*)? ')'))?;

External:
    'external' 'data' head=TypeRow;

Constructor:
    parts+=(TypeAtom | Symbolic | Backquoted)+ (record?='{' (fields+=Labels (',' fields+=Labels)*)? '}')?;

Labels:
    labels+=Variable (',' labels+=Variable)* '::' type=Type;

Synonym:
    'type' head=TypeRow '=' type=Type;

Class:
    keyword=('class' | 'instance') head=QualifiedType ('where' Declarations)?;

Default:
    {infer Default} 'default' '(' (types+=Type (',' types+=Type)*)? ')';

Goal:
    '?-' expression=Expression ('where' Declarations)?;

Fixity:
    keyword=('infixl' | 'infixr' | 'infix') precedence=Constant?
    operators+=(Symbolic | Backquoted) (',' operators+=(Symbolic | Backquoted))*;

/** A signature, a rule, an assumption, or a `free` or `external` declaration. */
Definition:
    heads+=Row (',' heads+=Row)*
    ('::' type=QualifiedType | keyword=('free' | 'external') | ASSUMES guesses=Guesses | right=RightSide);

Guesses:
    {infer Guesses} '{' (elements+=Expression (',' elements+=Expression)*)? '}';

RightSide:
    (bodies+=Body | bodies+=GuardedBody+) ('where' Declarations)?;

Body:
    sign=Sign expression=Expression;

GuardedBody infers Body:
    '|' guard=Row sign=Sign expression=Expression;

Sign:
    text=('=' | '->');

fragment Declarations:
    '{' declarations+=(Fixity | Definition)? (';' declarations+=(Fixity | Definition)?)* '}';

// Expressions and patterns

Expression:
    parts+=Part+ ('::' type=QualifiedType)?;

Row infers Expression:
    parts+=Part+;

/**
 * `\ … ->`, `let … in` and `if … else` are only heads: their body is the rest of the row, so chains stay flat.
 * The parser allocates for each alternative that it is offered, so the rarer ones are grouped.
 */
Part:
    {infer Word} text=NAME
    | ({infer Symbolic} text=OPERATOR
        | {infer Constant} text=LITERAL
        | {infer Mark} text=('_' | '@' | '~')
        | {infer Round} '(' (elements+=Expression (',' elements+=Expression)* | commas+=','+)? ')'
        | {infer Square} '[' (elements+=Expression (',' elements+=Expression)*
            (range?='..' to=Expression? | '|' statements+=Statement (',' statements+=Statement)*)?)? ']'
        | ({infer Backquoted} '`' word=Word '`'
            | {infer Curly} '{' (entries+=Entry (',' entries+=Entry)*)? '}'
            | {infer LambdaHead} '\\' parameters=Row '->'
            | {infer LetHead} 'let' Declarations hasBody?='in'?
            | {infer IfHead} 'if' condition=Expression 'then' then=Expression 'else'
            | {infer CaseBlock} keyword=('case' | 'fcase') subject=Expression 'of'
                '{' branches+=Branch? (';' branches+=Branch?)* '}'
            | {infer DoBlock} 'do' '{' statements+=Statement? (';' statements+=Statement?)* '}'));

/** A record field or the binding of a cycle label. */
Entry:
    variable=Variable sign=Sign value=Expression;

Branch:
    pattern=Row right=RightSide;

Statement:
    left=Expression ('<-' source=Expression)?;

// Types

QualifiedType:
    first=Type ('=>' second=Type)?;

Type:
    rows+=TypeRow ('->' rows+=TypeRow)*;

TypeRow:
    atoms+=TypeAtom+;

TypeAtom:
    {infer Word} text=NAME
    | {infer Mark} text='_'
    | {infer RoundType} '(' (elements+=Type (',' elements+=Type)* | commas+=','+ | arrow?='->' | symbol=Symbolic)? ')'
    | {infer SquareType} '[' element=Type? ']';

// Names and literals

Variable:
    name=Word | '(' name=Symbolic ')';

Word:
    text=NAME;

Symbolic:
    text=OPERATOR;

Backquoted:
    '`' word=Word '`';

Constant:
    text=LITERAL;

// lexing/scanner.ts recognises these.
hidden terminal SPACE: /\s+/;
terminal NAME: 'scanned:name';
terminal OPERATOR: 'scanned:operator';
terminal LITERAL: 'scanned:literal';
terminal ASSUMES: 'scanned:assumes';
