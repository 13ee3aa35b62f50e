// Each row is a pattern, texts that it matches as a whole, and texts that it does not.
// It takes the library as an argument and imports nothing, so that a browser can run it too.

export function workedExamples({ charClass, concat, mult, re }) {
  const fruit = /(apples|oranges) \1/;
  return [
    [() => concat(fruit, ' ', fruit), ['apples apples oranges oranges'], ['apples apples oranges apples']],
    [() => re`${/(x)/}(y)\1`, ['xyy'], ['xyx']],
    [() => concat(/(?<k>x)/, /(y)\1/), ['xyy'], ['xyx']],
    [() => concat(/(x)\1/, '2'), ['xx2'], []],
    [() => concat(/x{/, '3', /}/), ['x{3}'], ['xxx']],
    [() => mult(/(x)(y)/, 0, 1), ['', 'xy'], ['x']],
    [() => re`a${''}*`, ['a'], ['aa']],
    [() => concat(/x/i, /y/), ['Xy'], ['XY']],
    [() => concat(/\x42/i, /c/), ['bc'], ['bC']],
    [() => concat(/./s, /./), ['\na'], ['\n\n']],
    [() => concat(/x/u, '-'), ['x-'], []],
    [() => concat(/[\w--\d]/v, /[(]\-/), ['a(-'], ['1(-']],
    [() => re`[${'^x'}]`, ['^'], ['y']],
    [() => re`[${'a-z'}]`, ['-'], ['m']],
    [() => re`[_${/\s/}]`, [' '], ['s']],
    [() => charClass('x😀'), ['😀'], ['\ud83d', '\ude00']],
    [() => re`x{${2},${Infinity}}`, ['xxx'], ['x']],
    [() => re`\\${'w'}`, ['\\w'], ['a']],
  ];
}

/** Each row is a call, and its result as text or the code that it throws. */
export function workedResults({ alt, concat, oneOf, re }) {
  return [
    [() => re({ ignoreCase: true, verbose: true })`^ .* ${42} $`, '/^.*42$/i'],
    [() => re`foo${'.*'}bar`, '/foo\\.\\*bar/'],
    [() => oneOf('in', 'int').exec('int')[0], 'int'],
    [() => alt('in', 'int').exec('int')[0], 'in'],
    [() => re`${/(a)(b)/} ([a-z]+)`.groupIndex(1), '3'],
    [() => concat('a', /b+/, alt('c', 'd')), '/ab+(?:c|d)/'],
    [() => concat(/a/i, /\d/, '-'), '/a\\d-/i'],
    [() => concat(/ab/i, 'c'), '/[Aa][Bb]c/'],
    [() => re`(?${':x'})`, 'MISPLACED_HOLE'],
    [() => re`x{${'2}y{3'}}`, 'INVALID_HOLE'],
    [() => re`[${/ab/}]`, 'NOT_ONE_CHARACTER'],
    [() => concat(undefined), 'INVALID_PART'],
  ];
}

export function outcomeOf(call) {
  try {
    return String(call());
  } catch (error) {
    return error.code;
  }
}
