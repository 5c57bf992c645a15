/**
 * Reads what a fixture expects of its goals. These comments follow a goal, on its line or below:
 *
 *     -- => A | B      the answers, in any order; the search completes
 *     -- no value      no answer; the search completes
 *     -- suspends      no answer; the search suspends
 *     -- raises TEXT   an error whose message holds the text
 *     -- reads TEXT    the input of an IO goal, with `\n` for a line break
 *     -- prints TEXT   its output
 *     -- traces TEXT   one message of `Debug.Trace`
 */
export function readExpectations(source) {
  const expectations = [];
  source.split('\n').forEach((text, index) => {
    if (/^(> )?\?- /.test(text)) {
      const expected = { answers: [], ending: undefined, output: '', traces: [] };
      expectations.push({ line: index + 1, input: '', message: '', expected });
    }
    const comment = /-- (=>|no value|suspends|raises|reads|prints|traces) ?(.*)$/.exec(text);
    if (comment) note(expectations.at(-1), comment[1], comment[2]);
  });
  return expectations;
}

function note(expectation, keyword, text) {
  const { expected } = expectation;
  switch (keyword) {
    case '=>':
      expected.answers = text.split(' | ').sort();
      expected.ending = 'complete';
      break;
    case 'no value':
      expected.ending = 'complete';
      break;
    case 'suspends':
      expected.ending = 'suspended';
      break;
    case 'raises':
      expected.ending = 'error';
      expectation.message = text;
      break;
    case 'reads':
      expectation.input = text.replaceAll('\\n', '\n');
      break;
    case 'prints':
      expected.output = text.replaceAll('\\n', '\n');
      break;
    case 'traces':
      expected.traces.push(text);
      break;
  }
}
