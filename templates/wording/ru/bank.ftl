layout-bank-digits = Вводите только цифры.
layout-bank-typing = Вводите только число, без пробелов.
layout-bank-spare = Если поле осталось лишним, введите в него x.
layout-bank-choice = Выбранный ответ:
