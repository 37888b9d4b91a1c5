page-no-student = в классе нет такого ученика
page-no-archive = не удалось создать { $name }
page-no-typesetting = эта страница сама не создаёт PDF
    .hint = нажмите «Печать» и выберите «Сохранить как PDF»
