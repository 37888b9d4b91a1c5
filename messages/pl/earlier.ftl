earlier-other-sheet = ten folder powstał z { $earlier }, a teraz powstaje z { $now }. Bez własnego `seed` nowy arkusz ma te same zadania wszędzie tam, gdzie warunki są te same
    .hint = każdemu sprawdzianowi daj osobny folder przez `-o`
earlier-record-gone = brakuje rejestru { $path }, więc nowy klucz nie pasuje do wcześniejszych arkuszy
    .hint = aby je odzyskać, przywróć rejestr albo podaj w `--seed` kod losowania wydrukowany na wcześniejszym kluczu
earlier-record-replaced = pliki w folderze powstały z innego rejestru niż { $path }, więc klucz się zmienia
earlier-record-brought = rejestr z { $project } zastępuje { $path }, więc klucz się zmienia
