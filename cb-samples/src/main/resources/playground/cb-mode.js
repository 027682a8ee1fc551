// Colours for the dialects. Ace's C# mode lends its indenting, folding and pairing of brackets.

const KEYWORDS = {
  cflat: 'and elif else for if input not or print return set while',
  cslang: 'break class const constructor continue else for func if new return self var',
  csharp: `abstract and as ascending base break by case catch checked class const continue default delegate
    descending do else enum equals event explicit finally for foreach from get goto group if implicit in init
    interface internal into is join let nameof namespace new not on operator or orderby out override params
    partial private protected public readonly record ref required return sealed select set sizeof static struct
    switch this throw try typeof unchecked using var virtual when where while with yield`,
};
const TYPES = 'bool byte char decimal double float int long object sbyte short string uint ulong ushort void';
const CONSTANTS = 'true false null True False';

const anyOf = (words) => `\\b(?:${words.split(/\s+/).join('|')})\\b`;

export function modeFor(language) {
  const { TextHighlightRules } = ace.require('ace/mode/text_highlight_rules');
  const mode = new (ace.require('ace/mode/csharp').Mode)();
  mode.HighlightRules = function () {
    const rules = new TextHighlightRules();
    rules.$rules = {
      start: [
        { token: 'comment', regex: '//.*' },
        { token: 'comment', regex: '/\\*', next: 'comment' },
        { token: 'string', regex: '\\$*"""', next: 'raw' },
        { token: 'string', regex: '\\$?@\\$?"', next: 'verbatim' },
        { token: 'string', regex: '\\$"', next: 'interpolated' },
        { token: 'string', regex: /"(?:\\.|[^"\\])*"?|'(?:\\.|[^'\\])*'/ },
        { token: 'constant.numeric', regex: /\b\d\w*(?:\.\d\w*)?/ },
        { token: 'constant.language', regex: anyOf(CONSTANTS) },
        { token: 'keyword', regex: anyOf(`${KEYWORDS[language] ?? KEYWORDS.csharp} ${TYPES}`) },
        { token: 'support.function', regex: /@?[A-Za-z_]\w*(?=\()/ },
        { token: 'identifier', regex: /@?[A-Za-z_]\w*/ },
        { token: 'paren.lparen', regex: /[[({]/ },
        { token: 'paren.rparen', regex: /[\])}]/ },
      ],
      comment: [{ token: 'comment', regex: '\\*/', next: 'start' }, { defaultToken: 'comment' }],
      raw: [{ token: 'string', regex: '"""', next: 'start' }, { defaultToken: 'string' }],
      verbatim: [
        { token: 'string', regex: '""' },
        { token: 'string', regex: '"', next: 'start' },
        { defaultToken: 'string' },
      ],
      interpolated: [
        { token: 'string', regex: /\\.|\{\{/ },
        { token: 'identifier', regex: /\{[^}]*\}?/ },
        { token: 'string', regex: '"|$', next: 'start' },
        { defaultToken: 'string' },
      ],
    };
    return rules;
  };
  return mode;
}
