progress-waiting = Ожидание другой сборки в этой папке
progress-choosing = Подбор задач
progress-writing = Решение задач
progress-typesetting = Вёрстка
progress-splitting = Разделение по ученикам
progress-interrupted = сборка прервана; прежние файлы не изменились
