/**
 * Remembers answers by question, and starts afresh when there are many. `ask` gets a copy of the question,
 * which is all that is kept: a slice of a string would hold the whole of that string.
 */
export function remember<Answer>(
  answers: Map<string, Answer>,
  question: string,
  ask: (question: string) => Answer,
): Answer {
  let answer = answers.get(question);
  if (answer === undefined) {
    const copy = JSON.parse(JSON.stringify(question)) as string;
    answer = ask(copy);
    if (answers.size >= 4000) answers.clear();
    answers.set(copy, answer);
  }
  return answer;
}
