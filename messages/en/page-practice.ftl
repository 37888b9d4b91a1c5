page-practice-file = practice
