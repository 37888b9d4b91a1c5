question-digits = liczba miejsc po przecinku { $digits } przekracza limit { $limit }
