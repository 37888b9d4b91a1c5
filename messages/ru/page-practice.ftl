page-practice-file = тренировка
