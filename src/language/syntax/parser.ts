import type { Parser, ParserRuleContext, RecognitionException, Token as ParserToken, TokenStream } from 'antlr4ng';
import { DefaultErrorStrategy, PredictionMode, TerminalNode } from 'antlr4ng';
import type { StatementContext } from './generated/FlinkSqlParser';
import { FlinkSqlParser } from './generated/FlinkSqlParser';
import type { Token } from './tokens/token';
import { endOfInput } from './tokens/token';

export type Attempt = { tree: StatementContext } | { tree?: undefined; failedAt: number };

/** The part of ANTLR's token stream that a parser uses, over tokens that are all there already. */
export class TokenList {
  index = 0;
  readonly tokens: readonly Token[];
  private readonly end: Token;

  constructor(tokens: readonly Token[]) {
    const end = tokens.at(-1)?.end ?? 0;
    this.tokens = tokens;
    this.end = { type: endOfInput, start: end, end, text: '' };
  }

  get size(): number {
    return this.tokens.length + 1;
  }

  get(index: number): Token {
    return this.tokens[index] ?? this.end;
  }

  LT(ahead: number): Token {
    return this.tokens[this.index + (ahead > 0 ? ahead - 1 : ahead)] ?? this.end;
  }

  LA(ahead: number): number {
    return this.LT(ahead).type;
  }

  consume(): void {
    this.index++;
  }

  seek(index: number): void {
    this.index = index;
  }

  mark(): number {
    return 0;
  }

  release(): void {
    // Nothing is buffered.
  }

  asStream(): TokenStream {
    return this as unknown as TokenStream;
  }
}

/**
 * ANTLR's own recovery guesses silently. Ours (recovery/) starts from the token at which the parser stops, and parses
 * many trials. Throwing through all open rules would cost most of their time, so at a mistake the input jumps to its
 * end, and the rules return by themselves.
 */
class StopAtFirstMistake extends DefaultErrorStrategy {
  mistake?: unknown;
  /** While set, it gathers the token types that each decision at the end of the input could take. */
  expected?: Set<number>;

  override reportError(parser: Parser, exception: RecognitionException): void {
    this.stop(parser, exception.offendingToken);
  }

  override recover(): void {
    // `reportError` has done all that there is to do.
  }

  override recoverInline(parser: Parser): ParserToken {
    const token = parser.getCurrentToken();
    this.sync(parser);
    this.stop(parser, token);
    return token;
  }

  private stop({ inputStream }: Parser, token: unknown): void {
    this.mistake ??= token;
    inputStream.seek(inputStream.size - 1);
  }

  /** ANTLR calls it before each decision. It need not look for a wrong token: the next match stops at that. */
  override sync(parser: Parser): void {
    if (!this.expected || this.mistake || parser.getCurrentToken().type !== endOfInput) return;
    const state = parser.atn.states[parser.state];
    for (const type of state ? parser.atn.nextTokens(state).toArray() : []) this.expected.add(type);
  }
}

/** The steps that run for every token and rule, without the listeners and error nodes that are never used here. */
class LeanParser extends FlinkSqlParser {
  override match(type: number): ParserToken {
    const token = this.inputStream.LT(1) as ParserToken;
    return token.type === type ? this.consume() : this.errorHandler.recoverInline(this);
  }

  override consume(): ParserToken {
    const input = this.inputStream;
    const token = input.LT(1) as ParserToken;
    if (token.type !== endOfInput) input.consume();
    this.context?.children.push(new TerminalNode(token));
    return token;
  }

  override enterRule(context: ParserRuleContext, state: number): void {
    this.state = state;
    this.context = context;
    context.start = this.inputStream.LT(1);
    context.parent?.children.push(context);
  }

  override enterOuterAlt(): void {
    // It matters only for labelled alternatives, and the grammar has none.
  }

  override exitRule(): void {
    const context = this.context as ParserRuleContext;
    context.stop = this.inputStream.LT(-1);
    this.state = context.invokingState;
    this.context = context.parent;
  }
}

const strategy = new StopAtFirstMistake();
let shared: FlinkSqlParser | undefined;

export function parserOn(tokens: readonly Token[]): FlinkSqlParser {
  const stream = new TokenList(tokens).asStream();
  if (!shared) {
    shared = new LeanParser(stream);
    shared.removeErrorListeners();
    shared.errorHandler = strategy;
    shared.interpreter.predictionMode = PredictionMode.SLL;
  }
  shared.tokenStream = stream;
  return shared;
}

/** The tree of one statement, or the index of the first token that does not fit: the count of tokens, if they run out. */
export function attemptParse(tokens: readonly Token[]): Attempt {
  strategy.mistake = undefined;
  const tree = parserOn(tokens).statement();
  if (!strategy.mistake) return { tree };
  const index = tokens.indexOf(strategy.mistake as Token);
  return { failedAt: index < 0 ? tokens.length : index };
}

/** The types of token that may follow these, which are the sound start of a statement. */
export function typesAfter(tokens: readonly Token[]): ReadonlySet<number> {
  const expected = (strategy.expected = new Set<number>());
  try {
    attemptParse(tokens);
    return expected;
  } finally {
    strategy.expected = undefined;
  }
}
