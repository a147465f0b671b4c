// Both of ANTLR's runtimes, on the tables that its generator makes of this grammar:
//
//   top: HERE HERE;  HERE: 'here';  SIGN: '@';  REST: ~[h@] -> skip;
import * as antlr4 from "antlr4";
import * as ng from "antlr4ng";
import { BAD_WORDS, WORDS, type ParserCase } from "./case.js";

const numbers = (text: string): number[] => text.split(",").map(Number);
const LEXER = numbers(
  "4,0,3,18,6,-1,2,0,7,0,2,1,7,1,2,2,7,2,1,0,1,0,1,0,1,0,1,0,1,1,1,1,1,2,1,2,1,2,1,2,0,0,3,1,1," +
    "3,2,5,3,1,0,1,2,0,64,64,104,104,17,0,1,1,0,0,0,0,3,1,0,0,0,0,5,1,0,0,0,1,7,1,0,0,0,3,12,1,0," +
    "0,0,5,14,1,0,0,0,7,8,5,104,0,0,8,9,5,101,0,0,9,10,5,114,0,0,10,11,5,101,0,0,11,2,1,0,0,0,12," +
    "13,5,64,0,0,13,4,1,0,0,0,14,15,8,0,0,0,15,16,1,0,0,0,16,17,6,2,0,0,17,6,1,0,0,0,1,0,1,6,0,0",
);
const PARSER = numbers(
  "4,1,3,6,2,0,7,0,1,0,1,0,1,0,1,0,0,0,1,0,0,0,4,0,2,1,0,0,0,2,3,5,1,0,0,3,4,5,1,0,0,4,1,1,0,0,0,0",
);
const vocabulary = new ng.Vocabulary([], [null, "HERE", "SIGN", "REST"]);

function ngLexer(text: string): ng.Lexer {
  const atn = new ng.ATNDeserializer().deserialize(LEXER);
  const input = ng.CharStream.fromString(text);
  return new ng.LexerInterpreter("W", vocabulary, [], [], ["DEFAULT_MODE"], atn, input);
}

/** Parses two words. Gives the tree, and the first exception that a listener is told. */
export function parseWithNg(text: string): { tree: ng.ParserRuleContext; error: unknown } {
  const lexer = ngLexer(text);
  const atn = new ng.ATNDeserializer().deserialize(PARSER);
  const parser = new ng.ParserInterpreter(
    "W",
    vocabulary,
    ["top"],
    atn,
    new ng.CommonTokenStream(lexer),
  );
  const errors: unknown[] = [];
  const listener = new ng.BaseErrorListener();
  listener.syntaxError = (...told) => void errors.push(told[5]);
  for (const each of [lexer, parser]) {
    each.removeErrorListeners();
    each.addErrorListener(listener);
  }
  return { tree: parser.parse(0), error: errors[0] };
}

/** What a generated lexer does. It counts code points or UTF-16 units, as its stream was made. */
function firstToken(text: string, inCodePoints: boolean): antlr4.Token {
  // Its declarations of these classes do not resolve, and antlr4ng's are the same.
  const { ATNDeserializer, DFA, LexerATNSimulator, PredictionContextCache } =
    antlr4 as unknown as typeof ng;
  const lexer = new antlr4.Lexer(new antlr4.CharStream(text, inCodePoints));
  const atn = new ATNDeserializer().deserialize(LEXER);
  const states = atn.decisionToState.map((state, index) => new DFA(state, index));
  const simulator = new LexerATNSimulator(
    lexer as never,
    atn,
    states,
    new PredictionContextCache(),
  );
  return Object.assign(lexer, { _interp: simulator }).nextToken();
}

export const ANTLR: Readonly<Record<string, ParserCase>> = {
  antlr4: {
    nodes: [
      [WORDS, (text) => firstToken(text, true)],
      [WORDS, (text) => firstToken(text, false)],
    ],
  },
  antlr4ng: {
    nodes: [
      [WORDS, (text) => ngLexer(text).nextToken()],
      [`${WORDS} here`, (text) => parseWithNg(text).tree.getToken(1, 0) ?? undefined],
    ],
    errors: [[BAD_WORDS, (text) => parseWithNg(text).error]],
  },
};
