page-no-student = その生徒は名簿にいません
page-no-archive = { $name } を作成できませんでした
page-no-typesetting = このページでは PDF を組版できません
    .hint = 「印刷」で「PDF に保存」を選んでください
