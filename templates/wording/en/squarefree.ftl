## squarefree

squarefree-statement = Find the square-free factorization of `f`: write it as a product of powers of pairwise coprime polynomials that have no multiple roots.
step-gcds = Repeated gcds
step-factors = Factors
squarefree-constant = A constant has no factors to separate.
squarefree-intro = Taking the greatest common divisor of a polynomial and its derivative lowers the multiplicity of every irreducible factor by 1. We repeat this until we reach 1.
squarefree-first-known = The first of these divisors was found above.
squarefree-euclid = The Euclidean algorithm for { $first } and { $second }:
squarefree-layers = The quotient `u_k` contains, once each, the irreducible factors of multiplicity at least `k`:
squarefree-factors = Dividing each quotient by the next gives `F_k`, the product of the factors of multiplicity exactly `k`:
blank-degree = Degree of the square-free factor with exponent { $power } (0 if there is none):
theory-squarefree-title = Repeated factors
theory-squarefree = A root of `f` with multiplicity `k` has multiplicity `k - 1` in `gcd(f, f')`. So `f` has no multiple roots exactly when this divisor is constant.
