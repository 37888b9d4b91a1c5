changed-class = это другой класс; в журнале выдачи были: { $who }
changed-joined = новые в классе: { $who }
changed-returned = снова в списке: { $who }
changed-left = больше нет в списке: { $who }
changed-respelt = имя написано иначе, задачи те же: { $pairs }
changed-renamed = считается тем же учеником под другим именем: { $pairs }
changed-withdrawn = отменены задачи, которые эти ученики получили как новички: { $who }
changed-renumbered = идентификатор изменился, узнаны по имени: { $who }
changed-namesakes = в списке нечем различить полных тёзок, поэтому задачи закреплены за ними в порядке списка: { $who }
    .hint = проверьте, совпадают ли ответы с их листами
changed-seed = код набора больше не { $earlier }, поэтому новые задачи получат: { $who }
changed-generator = в файле работы больше не `version: { $earlier }`; это действует как новый код набора, поэтому новые задачи получат: { $who }
changed-groups = изменилось деление на варианты, поэтому другой вариант получат: { $who }
changed-recipe = изменились настройки задачи { $problem }, поэтому новую получат: { $who }
changed-unsuited = часть многочленов не подходит к новому вопросу задачи { $problem }, поэтому новые получат: { $who }
changed-reworded = в задаче { $problem } те же многочлены, но другой вопрос
changed-removed = прежней задачи { $problem } больше нет ни в работе, ни в ответах
changed-moved = у задач другие номера: { $pairs }
changed-relabelled = вернулись с другим номером варианта, так как прежний занят: { $who }
changed-labels = варианты теперь обозначены { $letters ->
    [yes] буквами (2 → B)
   *[no] числами (B → 2)
}
changed-rerolled = задачи заменены: { $who }
changed-rerolled-problem = задача { $problem } заменена: { $who }
changed-not-rerolled = при этих настройках других задач нет, поэтому без изменений: { $who }
changed-sharing = вернулись с задачей, которая уже есть у другого: { $who }
