bank-one-answer = problem { $problem }: all { $variants } variants in the question bank have the same answer, so one student can tell the rest
    .hint = let the answer vary in the recipe, or add a task whose answer differs, such as `isolate`
