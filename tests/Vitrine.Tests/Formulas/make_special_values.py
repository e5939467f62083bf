"""Writes values of the special functions, from mpmath, at seeded random points: make_special_values.py [POINTS [FILE]].

A line "= formula" starts a group. Each line after it has the arguments a, b, c, d as far as the formula uses them, then "->",
the value, and the size against which errors are measured: the value's own, or next to a zero the greatest a short step away.
"""
import math
import random
import signal
import sys

import mpmath as mp

mp.mp.dps = 30
POINTS = int(sys.argv[1]) if len(sys.argv) > 1 else 8
FILE = sys.argv[2] if len(sys.argv) > 2 else "SpecialValues.txt"
LONG = dict(maxprec=40000, maxterms=10**6)


def short(x):
    return float(f"{x:.6g}")


def even(low, high):
    return lambda: short(random.uniform(low, high))


def spread(low, high):
    return lambda: short(math.exp(random.uniform(math.log(low), math.log(high))))


def signed(draw):
    return lambda: random.choice([-1, 1]) * draw()


def whole(draw):
    return lambda: round(draw())


def either(*draws):
    return lambda: random.choice(draws)()


def among(*values):
    return lambda: random.choice(values)


def polar(radius):
    def draw():
        z = radius() * mp.expjpi(either(even(-1, 1), even(-1, 1), among(0, 0.5, 1, -0.5, 1 / 3, 0.25))())
        return short(float(z.real)), short(float(z.imag))
    return draw


def near_order():
    order = spread(1, 1000)()
    return random.choice([order, -order, round(order)]), short(order * random.uniform(0.6, 1.6))


def degree_and_order(highest):
    def draw():
        n = round(spread(1, highest)())
        return n, random.randint(-n, n)
    return draw


def bessel(name):
    """mpmath is slow on K and Y of a high order, so those are raised from a low one by their recurrence, which is stable."""
    function = getattr(mp, "bessel" + name.lower())

    def value(order, x):
        order = abs(order) if name == "K" else order
        if name in "JI" or order < 2:
            with mp.workdps(100):  # With fewer digits its series for a large negative order can stop too soon.
                return function(order, x, **LONG)
        low = order % 1
        before, now = function(low, x), function(low + 1, x)
        for k in range(1, int(order)):
            before, now = now, 2 * (low + k) / x * now + (before if name == "K" else -before)
        return now
    return value


def jacobi(name):
    return lambda u, m: mp.ellipfun(name, u, m=m)


def weierstrass(z, g2, g3):
    e1, e2, e3 = mp.polyroots([4, 0, -g2, -g3], maxsteps=500, extraprec=300)
    return e3 + (e1 - e3) / mp.ellipfun("sn", z * mp.sqrt(e1 - e3), m=(e2 - e3) / (e1 - e3)) ** 2


def harmonic(l, m, theta, phi):
    y = mp.spherharm(l, abs(m), theta, phi, **LONG)
    return y.real if m == 0 else mp.sqrt(2) * (y.real if m > 0 else y.imag)


def ferrers(n, m, x):
    return mp.legenp(n, m, x, **LONG) if m <= 0 else (-1) ** m * mp.gammaprod([n + m + 1], [n - m + 1]) * ferrers(n, -m, x)


ORDER = either(even(-6, 6), whole(even(-12, 12)), signed(spread(1e-9, 1000)), among(0, 0.5, -0.5, 1, 2.5))
POSITIVE = either(even(0, 40), spread(1e-3, 1e4), spread(1e-30, 1e15))
DEGREE = whole(spread(0.4, 1000))
UNIT = either(even(-1, 1), even(-1.3, 1.3), signed(lambda: 1 - spread(1e-12, 0.1)()))
PARAMETER = either(even(0, 1), even(-3, 3), signed(spread(1e-12, 1e4)), lambda: 1 + signed(spread(1e-12, 0.1))(), among(0, 1))
INVARIANT = either(even(-5, 5), signed(spread(1e-3, 1e3)))
Z, BC = "complex(a, b)", "complex(b, c)"

# The formula, mpmath's function, which argument steps and how far, and how the arguments are drawn.
GROUPS = [
    ("erf(a)", mp.erf, 0, 0, [signed(either(even(0, 6), spread(1e-20, 1e3)))]),
    ("erfc(a)", mp.erfc, 0, 0, [either(even(-6, 26), spread(1e-20, 3))]),
    (f"erf({Z})", mp.erf, 0, 1e-3, [polar(either(even(0, 8), spread(1e-9, 1e5)))]),
    (f"erfc({Z})", mp.erfc, 0, 1e-3, [polar(even(0, 26))]),
    ("fresnelS(a)", mp.fresnels, 0, 0, [signed(either(even(0, 8), spread(1e-9, 1e18)))]),
    ("fresnelC(a)", mp.fresnelc, 0, 0, [signed(either(even(0, 8), spread(1e-9, 1e18)))]),
    ("sinc(a)", mp.sinc, 0, 0, [signed(spread(1e-9, 1e9))]),
    (f"sinc({Z})", mp.sinc, 0, 0, [polar(spread(1e-9, 100))]),
    *[(f"sincDerivative({n}, a)", lambda x, n=n: mp.diff(mp.sinc, x, n), 0, 0.01, [signed(spread(1e-2, 100))]) for n in (1, 20)],
    ("factorial(a)", mp.factorial, 0, 0, [either(even(-170, 170), whole(even(0, 170)))]),
    (f"factorial({Z})", mp.factorial, 0, 0, [polar(spread(0.1, 0.9))]),
    ("binomial(a, b)", mp.binomial, 0, 0, [either(even(-30, 30), whole(spread(1, 1e6)), signed(spread(1, 2000))),
                                           either(even(-9, 30), whole(spread(1, 1000)))]),
    *[(f"bessel{name}(a, b)", bessel(name), 1, 0.01, draws) for name in "JYIK" for draws in ([ORDER, POSITIVE], [near_order])],
    (f"besselJ(a, {BC})", lambda n, z: mp.besselj(n, z, **LONG), 1, 0.01,
     [either(ORDER, whole(signed(spread(0.3, 1000)))), polar(either(even(0, 60), spread(1e-12, 1e4)))]),
    *[(f"airy{name}{'Prime' * k}({z})", lambda x, name=name, k=k: getattr(mp, "airy" + name.lower())(x, k), 0, 0.01, [draw])
      for name in ("Ai", "Bi") for k in (0, 1)
      for z, draw in (("a", either(even(-12, 12), even(-100, 100), signed(spread(1e-9, 1e12)))),
                      (Z, polar(either(even(0, 12), spread(1e-3, 2000)))))],
    ("lambertW(a)", mp.lambertw, 0, 0, [either(even(-0.367, 5), spread(1e-300, 1e300), lambda: spread(1e-15, 0.1)() - 1 / math.e)]),
    ("lambertW(-1, a)", lambda x: mp.lambertw(x, -1), 0, 0,
     [either(even(-0.367, 0), lambda: -spread(1e-300, 0.3)(), lambda: spread(1e-15, 0.1)() - 1 / math.e)]),
    (f"lambertW(a, {BC})", lambda k, z: mp.lambertw(z, int(k)), 1, 0,
     [either(among(0, 0, -1, 1), whole(signed(spread(1, 1e7)))),
      either(polar(spread(0.02, 9)), polar(spread(1e-200, 1e200)), lambda: (even(-0.6, 0)(), signed(spread(1e-9, 0.3))()))]),
    ("zeta(a)", mp.zeta, 0, 1e-3, [either(even(-8, 8), even(-250, 80), lambda: 1 + signed(spread(1e-12, 1))())]),
    (f"zeta({Z})", mp.zeta, 0, 0.05, [either(even(-2, 3), even(-100, 70)), signed(spread(1e-3, 1e4))]),
    (f"zeta({Z})", mp.zeta, 0, 0.05, [among(0.5), either(even(0, 100), even(100, 1e4))]),
    *[(f"zetaDerivative({n}, {Z})", lambda s, n=n: mp.zeta(s, derivative=n), 0, 0, [even(-12, 8), signed(spread(1e-3, 200))])
      for n in (1, 4)],
    ("legendreP(a, b)", lambda n, x: mp.legendre(n, x, **LONG), 1, 1e-4, [signed(DEGREE), UNIT]),
    ("legendreP(a, b, c)", ferrers, 2, 1e-4, [degree_and_order(150), even(-1, 1)]),
    ("chebyshevT(a, b)", lambda n, x: mp.chebyt(n, x, **LONG), 1, 1e-4, [signed(DEGREE), UNIT]),
    ("chebyshevU(a, b)", lambda n, x: mp.chebyu(n, x, **LONG), 1, 1e-4, [DEGREE, UNIT]),
    ("gegenbauerC(a, b, c)", lambda n, a, x: mp.gegenbauer(n, a, x, **LONG), 2, 1e-4, [DEGREE, spread(1e-3, 100), UNIT]),
    ("hermiteH(a, b)", mp.hermite, 1, 1e-3, [whole(spread(0.4, 250)), signed(spread(1e-2, 100))]),
    ("laguerreL(a, b)", lambda n, x: mp.laguerre(n, 0, x, **LONG), 1, 1e-2, [DEGREE, either(even(-5, 40), spread(1e-6, 1e3))]),
    ("laguerreL(a, b, c)", lambda n, a, x: mp.laguerre(n, a, x, **LONG), 2, 1e-2,
     [DEGREE, either(even(-1, 5), spread(1, 300), whole(even(-9, 9))), either(even(-5, 40), spread(1e-6, 1e3))]),
    ("laguerreL(a, b, c)", lambda n, a, x: mp.laguerre(n, a, x, **LONG), 2, 1e-2, [whole(even(0, 40)), even(-20, -1), even(-9, 30)]),
    ("sphericalY(a, b, c, d)", harmonic, 2, 1e-4, [degree_and_order(1000), even(0, 3.14), even(-7, 7)]),
    ("ellipE(a)", mp.ellipe, 0, 0, [either(PARAMETER, lambda: -spread(1, 1e100)())]),
    (f"ellipE({Z})", mp.ellipe, 0, 0, [polar(spread(1e-3, 1e6))]),
    *[(f"ellip{name}({z})", f, 0, 0, [draw, PARAMETER]) for name, f in (("F", mp.ellipf), ("E", mp.ellipe))
      for z, draw in (("a, b", either(even(-2, 2), signed(spread(1e-9, 1e9)))), (Z + ", c", polar(spread(1e-2, 20))))],
    *[(f"{name}({z})", jacobi(name), 0, 0.05, [draw, PARAMETER]) for name in ("sn", "cn", "dn")
      for z, draw in (("a, b", either(even(-9, 9), signed(spread(1e-6, 500)))), (Z + ", c", polar(spread(1e-2, 20))))],
    ("sn(a, b)", jacobi("sn"), 0, 0.5, [signed(spread(500, 5e4)), even(-1, 1)]),
    ("jacobiEpsilon(a, b)", lambda u, m: mp.quad(lambda t: mp.ellipfun("dn", t, m=m) ** 2, mp.linspace(0, u, 9), method="gauss-legendre"),
     0, 0, [even(-6, 6), even(-2, 3)]),
    ("weierstrassP(a, b, c)", weierstrass, 0, 0.01, [signed(spread(1e-4, 100)), INVARIANT, INVARIANT]),
    (f"weierstrassP({Z}, c, d)", weierstrass, 0, 0.01, [polar(spread(1e-4, 100)), INVARIANT, INVARIANT]),
    (f"weierstrassPPrime({Z}, c, d)", lambda z, g2, g3: mp.diff(lambda t: weierstrass(t, g2, g3), z, h=1e-12), 0, 0.01,
     [polar(spread(1e-2, 10)), INVARIANT, INVARIANT]),
]


def case(formula, function, moving, step, draws):
    """One line, or None where the value is out of a double's range, is not real though it should be, or defeats mpmath."""
    numbers = [x for draw in draws for drawn in [draw()] for x in (drawn if isinstance(drawn, tuple) else [drawn])]
    arguments = [mp.mpf(x) for x in numbers]
    is_complex = "complex" in formula
    if is_complex:
        arguments[moving:moving + 2] = [mp.mpc(*arguments[moving:moving + 2])]

    def at(shift):
        return mp.mpc(function(*arguments[:moving], arguments[moving] + shift, *arguments[moving + 1:]))

    try:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0.5)
        value = at(0)
        size = max(abs(value), abs(at(-step * min(1, abs(arguments[moving])) * mp.sign(arguments[moving].real))) if step else 0)
    except (ValueError, ZeroDivisionError, OverflowError, TimeoutError, mp.libmp.NoConvergence):
        return None
    finally:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)
    if not 1e-280 < abs(value) < 1e290 or (not is_complex and abs(value.imag) > 1e-20 * abs(value)):
        return None
    parts = [value.real, value.imag] if is_complex else [value.real]
    return f"{' '.join(map(repr, numbers))} -> {' '.join(f'{float(x):.15g}' for x in parts)} {float(min(size, 1e3 * abs(value))):.2g}"


def give_up(*_):
    raise TimeoutError


signal.signal(signal.SIGVTALRM, give_up)
with open(FILE, "w", newline="\n") as out:
    for group in GROUPS:
        random.seed(group[0])
        out.write(f"= {group[0]}\n")
        for _ in range(POINTS):
            out.write(next(line for line in (case(*group) for _ in range(1000)) if line) + "\n")
        out.flush()
