practice-no-such-problem = na tej stronie nie ma takiego zadania
