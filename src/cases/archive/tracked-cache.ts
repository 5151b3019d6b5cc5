interface Answer {
  readonly value: unknown;
  readonly topics: readonly string[];
}

/**
 * Remembers answers that were worked out from topics, with the topics that each rests on. Whoever asks can so learn
 * all that an answer depends on, even if it comes from the cache.
 */
export class TrackedCache {
  #topics = new Set<string>();

  /** Notes that the work in hand reads a topic. */
  read(topic: string): void {
    this.#topics.add(topic);
  }

  /** Does some work, and gives the topics that it read. */
  track<Value>(work: () => Value): { value: Value; topics: string[] } {
    const outer = this.#topics;
    const topics = this.#topics = new Set();
    try {
      return { value: work(), topics: [...topics] };
    } finally {
      this.#topics = outer;
    }
  }

  /** A place for answers. It keeps the last `most` that were used, and at most as many more. */
  shelf(most: number): <Value>(question: string, work: () => Value) => Value {
    let [answers, older] = [new Map<string, Answer>(), new Map<string, Answer>()];
    return <Value>(question: string, work: () => Value): Value => {
      let answer = answers.get(question);
      if (!answer) {
        answer = older.get(question) ?? this.track(work);
        if (answers.size >= most) [older, answers] = [answers, new Map()];
        answers.set(question, answer);
      }
      for (const topic of answer.topics) this.#topics.add(topic);
      return answer.value as Value;
    };
  }
}
