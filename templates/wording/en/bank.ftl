layout-bank-digits = Type digits only.
layout-bank-typing = Type only the number, with no spaces.
layout-bank-spare = If a box is left over, type x in it.
layout-bank-choice = Your choice:
