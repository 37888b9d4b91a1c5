page-practice-file = ćwiczenia
