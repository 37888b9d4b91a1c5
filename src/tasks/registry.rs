// Every task, with its name in a sheet file and its homes. The first home solves it unless the
// problem names a method that another has.
//
// `model` makes the enum `Task` from this list, and `dispatch` the way to each home.
tasks! {
    Count = "count": [count, variation],
    Chain = "chain": [chain],
    Signs = "signs": [signs],
    Isolate = "isolate": [isolate],
    Approximate = "approximate": [approximate, by_bisection, by_newton],
    Fourier = "fourier": [fourier],
    Descartes = "descartes": [descartes],
    Bounds = "bounds": [bounds, by_lagrange, by_cauchy],
    Gcd = "gcd": [gcd],
    Squarefree = "squarefree": [squarefree],
    Roots = "roots": [roots],
    Factor = "factor": [factor],
    Divide = "divide": [divide],
    Parameter = "parameter": [parameter, by_chain],
}
