layout-bank-digits = Wpisz same cyfry.
layout-bank-typing = Wpisz samą liczbę, bez spacji.
layout-bank-spare = W pole, które zostanie wolne, wpisz x.
layout-bank-choice = Wybrana odpowiedź:
