class-one-variant = в файле работы нет ни `variants`, ни `roster`, поэтому вариант один
class-from-record = список класса не найден, поэтому класс взят из журнала выдачи (учеников: { $count })
class-variants-from-record = в файле работы нет ни `variants`, ни `roster`, поэтому вариантов столько же, сколько в журнале выдачи: { $count }
class-no-such-group = по списку у ученика { $student } вариант { $group }, а вариантов всего { $groups }
    .hint = увеличьте `groups` или исправьте список
class-needs-list = без списка класса `groups` и `spare` ни на что не влияют
