import { javaScriptLiterals } from "./javascript.js";
import { fenced, quoted, scannerOf, type Language } from "./language.js";
import { yamlLiterals } from "./yaml.js";

const BLOCK_COMMENT = fenced("/\\*", "\\*/");
const C_COMMENTS = ["//.*", BLOCK_COMMENT];
const DOUBLE = quoted('"');
const SINGLE = quoted("'");
const MULTI_LINE_DOUBLE = String.raw`"[^"\\]*(?:\\[^][^"\\]*)*"?`;
/** One character between quotes, which Rust's lifetimes and the digit separators of C++ are not. */
const CHARACTER = String.raw`(?<!\d)'(?:\\.[^'\r\n]{0,9}|[^'\\\r\n]|[\ud800-\udbff].)'`;
const tripled = (quote: string): string =>
  String.raw`${quote}{3}(?:[^\\${quote}]+|\\[^]|${quote}(?!${quote}{2}))*(?:${quote}{3})?`;
const COMMON = "if else for while break continue return true false";
const C_LIKE = `${COMMON} do switch case default const void enum class new this static try catch throw public private protected`;
const C_FAMILY = `${C_LIKE} #include #define #if #ifdef #ifndef #else #endif #pragma abstract auto bool boolean char constexpr double extends extern final finally float goto implements import inline int interface long namespace null nullptr override package short signed sizeof struct template throws typedef typename union unsigned using var virtual volatile`;

/** Every language that `highlight` knows. */
export const LANGUAGES: readonly Language[] = [
  {
    files: /\.[cm]?[jt]sx?$/i,
    literals: javaScriptLiterals,
    keywords: `${C_LIKE} abstract as async await debugger declare delete export extends finally from function implements import in instanceof interface keyof let null of readonly satisfies super type typeof undefined var yield`,
  },
  {
    files: /\.(?:json[c5l]?|sarif|webmanifest)$/i,
    literals: scannerOf(C_COMMENTS, [DOUBLE]),
    keywords: "true false null",
    keys: /(?<=(?:^|[{,])\s{0,200})"[^"\\]{0,200}"(?=\s{0,9}:)/g,
  },
  {
    files: /\.ya?ml$/i,
    literals: yamlLiterals,
    keywords: "true false null",
    keys: /(?<=^[ -]{0,200}|[{,] ?)(?:[\w$][\w$ ./-]{0,200}|"[^"]{0,200}")(?=:(?:\s|$))/g,
  },
  {
    files: /\.toml$|(?:^|[\\/])Cargo\.lock$/i,
    literals: scannerOf(["#.*"], [tripled('"'), fenced("'''", "'''"), DOUBLE, "'[^'\\r\\n]*'?"]),
    keywords: "true false inf nan",
    keys: /^\[[^\]]{0,200}\]+|(?<=(?:^|[{,])\s{0,200})[\w.-]{1,200}(?=\s{0,40}=)/g,
  },
  {
    files: /\.(?:css|scss|less)$/i,
    literals: scannerOf([BLOCK_COMMENT, "(?<!\\S)//.*"], [DOUBLE, SINGLE]),
    keywords: "@media @import @supports @keyframes @layer @container @use @mixin @include",
    keys: /(?<=(?:^\s|[{;])\s{0,200})[\w-]{1,200}(?=: )/g,
  },
  {
    files: /\.py[iw]?$/i,
    literals: scannerOf(["#.*"], [tripled('"'), tripled("'"), DOUBLE, SINGLE]),
    keywords:
      "False None True and as assert async await break class continue def del elif else except finally for from global if import in is lambda nonlocal not or pass raise return try while with yield",
  },
  {
    files: /\.(?:ba|z|k)?sh$|(?:^|[\\/])\.(?:bashrc|zshrc|profile)$/i,
    literals: scannerOf(
      ["(?<![^\\s;\\ufeff])#.*"],
      [
        fenced(String.raw`(?<!<)<<-? ?['"]?(?<word>[A-Za-z_]\w*)`, String.raw`^\t*\k<word>$`),
        MULTI_LINE_DOUBLE,
        "'[^']*'?",
      ],
      "\\\\.",
    ),
    keywords:
      "if then elif else fi for while until do done case esac in function return export local readonly",
  },
  {
    files: /\.(?:[ch](?:pp|xx|\+\+)?|cc|hh|java)$/i,
    literals: scannerOf(C_COMMENTS, [
      fenced(String.raw`R"(?<tag>\w{0,16})\(`, String.raw`\)\k<tag>"`),
      tripled('"'),
      DOUBLE,
      CHARACTER,
    ]),
    keywords: C_FAMILY,
  },
  {
    files: /\.csx?$/i,
    // A backslash means nothing in a verbatim or a raw string.
    literals: scannerOf(C_COMMENTS, [
      String.raw`(?:\$@|@\$?)"[^"]*(?:""[^"]*)*"?`,
      fenced('(?<quotes>"{3,})', String.raw`\k<quotes>`),
      DOUBLE,
      CHARACTER,
    ]),
    keywords: C_FAMILY,
  },
  {
    files: /\.rs$/i,
    literals: scannerOf(C_COMMENTS, [
      fenced(String.raw`\bb?r(?<hashes>#{0,255})"`, String.raw`"\k<hashes>`),
      MULTI_LINE_DOUBLE,
      CHARACTER,
    ]),
    keywords: `${COMMON} as async await const crate dyn enum extern fn impl in let loop match mod move mut pub ref self Self static struct super trait type unsafe use where`,
  },
  {
    files: /\.go$/i,
    literals: scannerOf(C_COMMENTS, [fenced("`", "`"), DOUBLE, CHARACTER]),
    keywords: `${COMMON} case chan const default defer fallthrough func go goto import interface map nil package range select struct switch type var`,
  },
];
