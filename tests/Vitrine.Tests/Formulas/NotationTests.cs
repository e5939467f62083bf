using System.Numerics;
using Vitrine.Formulas;
using Vitrine.Formulas.Parsing;
using Vitrine.Formulas.Parsing.Notations;
using static Vitrine.Tests.Formulas.Samples;

namespace Vitrine.Tests.Formulas;

// Each formula is compared with the same one in plain notation, which the grammar's own tests check.
public class NotationTests
{
    private static readonly FormulaOptions Anywhere = Calculator with { AllowsEquation = true };

    [Theory]
    [InlineData("sin x cos y", "sin(x) cos(y)")]
    [InlineData("sin 2x + ln x^2", "sin(2x) + ln(x^2)")]
    [InlineData("sin^2 x + cos²y", "sin(x)^2 + cos(y)^2")]
    [InlineData("sin⁻¹ 0.5 + sin -x", "asin(0.5) - sin(x)")]
    [InlineData("sin x / x + sin x/cos x", "sin(x)/x + tan(x)")]
    [InlineData("ln ln z y", "ln(ln(z y))")]
    [InlineData("cos x (1 + cos x) + sin 2(x + 1)", "cos(x) (1 + cos(x)) + sin(2(x + 1))")]
    [InlineData("sin x e^-y + ln|x - z| + cos 2πxy", "sin(x) exp(-y) + ln(3) + cos(2 pi x y)")]
    [InlineData("sin xcos y * 2 + sqrt 4", "2 sin(x) cos(y) + 2")]
    [InlineData("|sin x| y", "abs(sin(x)) y")]
    [InlineData("5! + 2^3! + (x + 1)!/y! + x²!", "120 + 64 + 1 + 24")]
    [InlineData("sin(30°) + cos 60° + tan(45 deg)", "2")]
    [InlineData("7 % 3 + 2 * 4 % 5 * 10 + (9 mod 5)", "1 + 30 + 4")]
    [InlineData("-7 % 3 - 7 % 3", "1")]
    [InlineData("⌊2.5⌋ + ⌈x/3 + ⌊0.5⌋⌉", "3")]
    [InlineData("log_2(8) + log_3 81 + log₅(25) + log_x(16) + log_0.5(4) + log_(x+1)(3) + lg 100", "3 + 4 + 2 + 4 - 2 + 1 + 2")]
    [InlineData("if(1 < 2 ≤ 2, 1, 0) + if(1 < z < 3, 10, 0) + if(z > y > x > 1, 100, 0)", "101")]
    [InlineData("if(x > 1 ∧ y > 9 ∨ !(z ~= 5), 1, 0)", "1")]
    [InlineData("Γ(5)", "24")]
    [InlineData("{x < 0: -1, x < 3: y, 7} + x {y > 0}", "5")]
    [InlineData("x^2 {y < 0}", "NaN")]
    [InlineData("sigma*(y - x) + beta*z + gamma x + zeta + omega_0 + Omega", "σ (y - x) + β z + γ x + ζ + ω0 + Ω")]
    [InlineData("theta = 2; beta(1 - x) + theta", "β (1 - x) + 2")]
    [InlineData("(9 mod 2π) + 20 % 2pi + (17 mod 2x y) + 7 % 2x * 3", "29 - 8pi + 5 + 9")]
    [InlineData("sin a / a + sin kx/k^2 + sin x / cos a", "sin(a)/a + sin(k x)/k^2 + sin(x)/cos(a)")]
    [InlineData("2½ + ¾x - 1 ⅓ + (-8)^⅓ + ⅒ + sin ½x", "2.5 + 1.5 - 4/3 - 2 + 0.1 + sin(1)")]
    [InlineData("³√27 + 2∜16 + 2 * ⁵√-32 + x³√4", "3 + 4 - 4 + 16")]
    [InlineData("log₂8 + log₁₀100 + log₃27x", "3 + 2 + ln(54)/ln(3)")]
    [InlineData("4^1½ + x^2 ½", "8 + 2")]
    [InlineData("N₀e^(-x)", "N0 exp(-2)")]
    [InlineData("nPr(5, 2) + round(3.14159,2) + round(1234, -2)", "20 + 3.14 + 1200")]
    public void School_notation_is_read(string text, string plain) => AssertSame(text, plain);

    [Theory]
    [InlineData(@"\frac{x^{2}}{4}+\left(\sin y\right)^2=\sqrt[3]{z}", "x^2/4 + sin(y)^2 - cbrt(z)")]
    [InlineData(@"$\frac12 x + \tfrac{1}{y}\cdot\dfrac ab$", "x/2 + a/b/y")]
    [InlineData(@"{\displaystyle z={\frac {1}{\sqrt {2\pi }}}\,e^{-{\frac {x^{2}}{2}}}.}", "z - exp(-x^2/2)/sqrt(2pi)")]
    [InlineData(@"\[ \left|x-\left|y-9\right|\right| + \lvert x \rvert + |x - z| \]", "9")]
    [InlineData(@"\sin\left(x\right)\cos\left(2y\right)+\operatorname{floor}\left(2.5\right)", "sin(x) cos(2y) + 2")]
    [InlineData(@"\sin\frac{\pi}{4}x + \sin {\frac {x}{2}} + \ln\left|y\right| + \cos\sqrt{x}", "1 + sin(1) + ln(y) + cos(sqrt(x))")]
    [InlineData(@"\sin^{2}x+\cos^2(x)+\tan^{-1}\left(1\right)+\sin^{2}{\left(y \right)}", "1 + pi/4 + sin(y)^2")]
    [InlineData(@"\log_{2}8+\log_3\left(9\right)+\log_{x+1}^{2} 27+\ln e+\mathrm{e}^{\mathrm{i}\pi}", "3 + 2 + 9 + 1 - 1")]
    [InlineData(@"abx^{2}+\alpha k_{2}x_0 + v_{\max} + \omega_{d}", "a b x^2 + α k2 x0 + v_max + ω_d")]
    [InlineData(@"\sqrt{x}^{3} + \sqrt[5]{-32} + \sqrt2x + {x \over y} + \binom{z}{2} + {4 \choose 2}", "x^1.5 - 2 + sqrt(2) x + x/y + 16")]
    [InlineData(@"\left\lfloor\frac{z}{2}\right\rfloor+\lceil 0.1\rceil + 7 \bmod 4 + \operatorname{mod}\left(z,3\right)", "8")]
    [InlineData(@"\sin 30^\circ + \cos\left(60^{\circ}\right) + 3! + \Gamma(4)", "13")]
    [InlineData(@"\left\{x<0:-1,\ 0\le x\le3:y,7\right\}\left\{z>0\right\}", "y")]
    [InlineData(
        @"\begin{cases} 1, & \text{if } x<0, \\[4pt] y & \text{for } 0 \leq x < 3 \text{ and } y > 0 \\ 2 & \text{otherwise.}"
        + @"\end{cases}",
        "y")]
    [InlineData(@"\left\{\begin{array}{ll} 1 & x = 1 \\ z & \mbox{else} \end{array}\right.", "z")]
    [InlineData(@"\begin{aligned} r &= \sqrt{x} \\ f(s) &= s^{2} \\ &\quad + 1 \\ f(r) &= y \end{aligned}", "x + 1 - y")]
    [InlineData(@"\operatorname{Re}\left(re^{im}\right) + \Im(\overline{x + iy}) + \bar{x}", "re(r exp(i m)) - y + x")]
    [InlineData(@"E\cdot I + \bigl(x+1\bigr)\,\Big[y\Big]\!\quad", "E_1 I_1 + 9", false)]
    [InlineData(@"P_{1}\left(s\right)=s+1; P_{1}\left(x\right) \times 2", "6")]
    [InlineData(@"\operatorname{K}(0) + \mathrm{B}(1, 2) + \psi^{(1)}(1)", "pi/2 + 1/2 + pi^2/6")]
    [InlineData(@"9 \bmod 2\pi \left\{x>0\right\}", "9 - 2pi")]
    [InlineData("$$r = 2x$$\n$r y$.", "2x y")]
    [InlineData(@"\(r = 2x\); \[\operatorname{tg} r + \lg 100\]", "tan(2x) + 2")]
    [InlineData(@"0.\overline{3} + 0.1\bar6 + 0.\dot{1}4285\dot{7} + 1.\dot{2}\dot{7}", "1/3 + 1/6 + 1/7 + 14/11")]
    [InlineData(@"0.5\overline{x + i}", "1 - i/2")]
    public void Latex_is_read(string text, string plain, bool hasSameParameters = true) => AssertSame(text, plain, hasSameParameters);

    [Theory]
    [InlineData("Log[2, 8] + ArcTan[1, 2] + 1.5*^-3 + GoldenRatio", "3 + atan(2) + 0.0015 + (1 + sqrt(5))/2")]
    [InlineData(@"Sin[30 Degree] + \[Alpha] \[Pi] + Power[x, 3] + Surd[-32, 5] + Boole[x < y < z] + UnitStep[0]", "0.5 + α pi + 8")]
    [InlineData("Piecewise[{{1, x < 0}, {y, x < 3}}, 9] + Piecewise[{{1, x < 0}}] + Which[x < 0, 1, True, z]", "8")]
    [InlineData("f[s_] := s^2; f[y] + Max[{x, z}] + Rational[1, 2]", "14.5")]
    [InlineData("x^2 + 2j + (1+1J)**2", "4 + 4i")]
    [InlineData("j + 2j", "3 j")]
    [InlineData("Eq(x**2, y)", "x^2 - y")]
    [InlineData("Piecewise((1, x<1), (y, And(x > 1, x < 3)), (0, True))", "y")]
    [InlineData("np.where(x > 1, y, z) + np.power(x, 3) + np.minimum(x, y) + np.radians(180) + math.tau", "13 + 3pi")]
    [InlineData("(1 if x < 0 else y if x < 3 else z) + exp(-oo) + exp(-np.inf)", "y")]
    [InlineData("x.^2 .* y ./ z + sind(30) + nthroot(-8, 3) + rem(-7, 3) + piecewise(x < 0, 1, 2)", "2.4 + 0.5 - 2 - 1 + 2")]
    [InlineData("If(x < 0, 1, x < 3, y, z) + arctan(1, -1) + nroot(16, 4)", "y + 3pi/4 + 2")]
    [InlineData("1e20 expm1(1e-20 x) + 1e20 log1p(1e-20 y) + np.square(z)", "30")]
    [InlineData("expm1(x) + expm1(-800) + log1p(1e20) + log1p(0.2x) + log1p(-0.9)", "exp(x) - 2 + ln(1e20) + ln(1.4) + ln(0.1)")]
    [InlineData("expm1(i pi) + log1p(i) + log1p(0.1i)", "-2 + ln(1 + i) + ln(1 + 0.1i)")]
    [InlineData("If[x > 9 || |y| > 9 || z == 5, 1, 0] + if(x<0||y<0||z<0, 10, 20) + if((x < 0)||(y > 0), 100, 0)", "121")]
    [InlineData("if(0 < 2||x| - 1| < 3 and ||x|| > 1 and |x||y| > 5 and |x - |y|| > 0, 1, 0)", "1")]
    [InlineData("PolyGamma[1] + digamma(2) + expit(0) + cotd(45) + atan2d(1, 1)", "1 - 2EulerGamma + 0.5 + 1 + 45")]
    [InlineData("np.remainder(-7, 3) + np.linalg.norm([y, 4])", "2 + 5")]
    [InlineData("Floor[7, 2] + Ceiling[7, 5] + Mod[6, 3, 1] + 1.5` + 0.25`20.5", "6 + 10 + 3 + 1.75")]
    [InlineData("WeierstrassP[0.3, {1, 2}]", "weierstrassP(0.3, 1, 2)")]
    [InlineData("scipy.special.lpmv(1, 2, 0.6) + elliptic_k(0) + elliptic_e(1) + elliptic_f(x, 0)", "-3 * 0.6 * 0.8 + pi/2 + 1 + 2")]
    [InlineData("LambertW(-1, -2/e^2) + LambertW(0, 0)", "-2")]
    public void Other_programs_are_read(string text, string plain) => AssertSame(text, plain);

    [Theory]
    [InlineData(@"\sum_{k=1}^{4}k^2", "30")]
    [InlineData(@"\sum _{n=0}^3 \frac{x^n}{n!} + 1", "1 + x + x^2/2 + x^3/6 + 1")]
    [InlineData(@"\sum_{i=1}^{2}\sum\limits_{j=1}^{i} ij - \prod_{k=1}^{z} k", "7 - 120")]
    [InlineData(@"\left|\sum_{k=1}^{2} |k - z|\right| + |\sum_{k=1}^{2} k|", "10")]
    [InlineData(@"\int_0^1 s^2\,ds", "1/3")]
    [InlineData(@"\int_{0}^{x}t+1dt \cdot 2 + \int_{0}^{\pi}\sin\theta\,\mathrm{d}\theta + \int_0^{\pi/2}\cos tdt", "8 + 2 + 1")]
    [InlineData(@"\int_{0}^{1}\int_{0}^{t}stdsdt", "1/8")]
    [InlineData(@"\int_1^x \frac{ds}{s} + \int_0^1 ds\, s + \int_{-\infty}^{\infty} e^{-s^2} ds", "ln(x) + 1/2 + sqrt(pi)")]
    [InlineData(@"\frac{d}{dx}x^{3} + \frac{\partial^2}{\partial y^2}\left(x y^3\right)", "3x^2 + 6x y")]
    [InlineData(@"f(s) = s^3; \frac{df}{dx} + f'\left(y\right) + f^{\prime\prime}(1)", "3x^2 + 3y^2 + 6")]
    [InlineData("∂/∂x (x^3) + ∂²/∂y² y^3", "3x^2 + 6y")]
    [InlineData("Sum[k j, {k, 1, 2}, {j, k}] + Product[k, {k, 4}] + Integrate[s^2, {s, 0, 3}] + D[x^3, {x, 2}]", "7 + 24 + 9 + 6x")]
    [InlineData("Sum(k, (k, 1, 4)) + integrate(s, (s, 0, 2)) + Derivative(x y^2, x, y) + symsum(k, k, 1, 3)", "10 + 2 + 2y + 6")]
    [InlineData(@"\int_0^1 \frac{a+bx}{c+dx}\,dx", "b/d + (a d - b c)/d^2 ln((c + d)/c)")]
    [InlineData(@"\int_0^1 c+dx+x^2\,dx + \int_0^1 \frac{dx}{2}\,dx + \int_0^1 e^{dx}dx", "c + d/2 + 1/3 + d/4 + (exp(d) - 1)/d")]
    [InlineData(@"\int_0^1 dx\,(c+dx) + \int_0^1 \frac{x\,dx}{1+x^2} + \int_1^2 ds/s", "c + d/2 + 1.5ln(2)")]
    [InlineData(@"\int_0^1\int_0^1 (x+dy)\,dx\,dy + \int_0^1\int_1^2 \frac{ds}{s}\,dt", "1/2 + d/2 + ln(2)")]
    [InlineData(@"\int_0^1\int_0^1 ds\,dt\,st + \int_0^1 \left(1+\int_0^t s\,ds\right)dt", "1/4 + 7/6")]
    [InlineData(@"\int_0^1 s\,ds + d \cdot y", "1/2 + d y")]
    [InlineData("$f(s) = s^5; f^{(3)}(x) + f^{2}(1)$", "240 + 1")]
    [InlineData("∫₀¹ s² ds + ∫₁ˣ 2s ds", "1/3 + 3")]
    [InlineData(@"Σ_{k=1}^{4} k + \Pi_{k=1}^{4} k", "10 + 24")]
    [InlineData("diff(x**3, x, x) + diff(x^2 y^2, x, y) + Integral(x², 0, 3)", "12 + 24 + 9")]
    public void Calculus_is_read(string text, string plain) => AssertSame(text, plain);

    [Theory]
    [InlineData("log(8, 2)", "log_2(8) or log_8(2)")]
    [InlineData("ArcTan(1, 2)", "atan2(y, x)")]
    [InlineData("sin x/2", "sin(x/2) or sin(x)/2")]
    [InlineData("sin 2*x", "sin(2*x)")]
    [InlineData("cos a(x + 1)", "cos(a(x + 1))")]
    [InlineData("sin2x", "sin(2x)")]
    [InlineData("5!!", "Double factorials")]
    [InlineData("50%", "5/100")]
    [InlineData("x // 2", "floor(a/b)")]
    [InlineData("⌊x", "no '⌋'")]
    [InlineData("if x > 0 then 1 else 2", "if(x > 0, a, b)")]
    [InlineData("@(x) x.^2", "Leave out")]
    [InlineData("Plot[Sin[x], {x, 0, 1}]", "Leave out 'Plot'")]
    [InlineData("Integrate[x^2, x]", "both limits")]
    [InlineData(@"\int x\,dx", "both limits")]
    [InlineData(@"\int_0^1 x", "differential")]
    [InlineData(@"\sum_{k=1}^{3} a_k", "Define a function")]
    [InlineData(@"2\frac{1}{2}", "mixed number")]
    [InlineData(@"\sin^22x", "^{2}2")]
    [InlineData(@"x \pm 1", "Choose + or -")]
    [InlineData(@"\frac{x}", "missing")]
    [InlineData(@"\left(x", @"no \right")]
    [InlineData(@"a_{n+1}", "not computed")]
    [InlineData(@"sinx + \pi", "sin(x)")]
    [InlineData("H' = x; z = H", "does not define H")]
    [InlineData("sin πx/L", "sin(x/a) or sin(x)/a")]
    [InlineData("sin x/pi", "sin(x/a) or sin(x)/a")]
    [InlineData("sin x/(2L)", "sin(x/a) or sin(x)/a")]
    [InlineData("sin x/√2", "sin(x/a) or sin(x)/a")]
    [InlineData("L = 2; sin πx/L^2", "sin(x/a) or sin(x)/a")]
    [InlineData("square(x)", "sign(sin(x))")]
    [InlineData(@"\int_0^1 s\,ds + dy", @"d \cdot y")]
    [InlineData(@"\int_0^1 \frac{1}{c+dx}", "needs a differential")]
    [InlineData("$x + 1", "no partner")]
    [InlineData("$$x + 1$", "no partner")]
    [InlineData(@"x + 1\]", "no partner")]
    [InlineData("5$ + x", "begin or end a whole formula")]
    [InlineData("$A$1 + x", "begin or end a whole formula")]
    [InlineData(@"\(x + 1\)^2", "begin or end a whole formula")]
    [InlineData("z = diff(x^3, s)", "Nothing here depends on s")]
    [InlineData(@"z = \frac{d}{dt} x^3", "The variables here are x, y, z")]
    [InlineData(@"\sin{x}^2", "(\\sin x)^2")]
    [InlineData("gammaln(x)", "ln(abs(gamma(x)))")]
    [InlineData("Sum[k, {k, 0, 20, 2}]", "Steps are always 1")]
    [InlineData("1,000 + x", "Thousands have no comma: 1000")]
    [InlineData("1{,}000 + x", "thousands have no comma")]
    [InlineData(@"1{,}5 \pi", "not a comma")]
    [InlineData(@"0.\dot{3}4", "No digits can follow")]
    [InlineData("round(2,5)", "2.5")]
    [InlineData("6 : 3", "/ to divide")]
    [InlineData("30°15'", "(30 + 15/60)°")]
    [InlineData("⁵C₂", "nCr(n, r)")]
    [InlineData(@"\log_28", "_{2}8")]
    [InlineData("sin'(x)", "f(x) = sin(x); f'(x)")]
    [InlineData(@"\operatorname{Ai}''(x)", "f(x) = airyAi(x); f''(x)")]
    [InlineData("J_0'(x)", "f(x) = besselJ(0, x); f'(x)")]
    [InlineData("$f(s) = s^5; f^{(n)}(x)$", "order of a derivative")]
    [InlineData(@"x\mathbf{i} + y\mathbf{j}", "by its components")]
    [InlineData(@"x\hat{i} + y\hat{j}", "by its components")]
    [InlineData("<x, y>", "round brackets")]
    [InlineData("x^2, 0 ≤ x ≤ 1", "Leave out the range")]
    [InlineData("LambertW(x, -1)", "lambertW(k, x)")]
    [InlineData(@"\Gamma(2, x)", "incomplete gamma")]
    [InlineData("sh x", "sinh(x)")]
    [InlineData("Sin@x", "f(x)")]
    [InlineData("z̄", "conj(z)")]
    [InlineData(@"\wp(x)", "weierstrassP(z, g2, g3)")]
    [InlineData("Integral(y², 0, 1)", "Name the variable")]
    [InlineData(@"\sum_{n=0}^{\infty} x^n", "Stop at a finite term")]
    public void What_cannot_be_read_says_what_to_type(string text, string advice) =>
        Assert.Contains(advice, Error(text, Implicit).Reason, StringComparison.Ordinal);

    [Theory]
    [InlineData("sqrtt(x)", "sqrt")]
    [InlineData("factorail(x)", "factorial")]
    [InlineData("wibble(x)", null)]
    [InlineData("DiracDelta(x)", null)]
    public void Only_a_close_name_is_suggested(string text, string? name) => Assert.Equal(
        $"Unknown name '{text[..^3]}'." + (name is null ? "" : $" Did you mean '{name}'?"), Error(text, Implicit).Reason);

    [Theory]
    [InlineData("d/dx (x^3)", "d/d x x^3", "diff(f, x)")]
    [InlineData("d²/dy² y^3", "d^2/d y^2 y^3", "diff(f, y, 2)")]
    [InlineData("f = x^2; df/dx", "d x^2/d x", "diff(f, x)")]
    [InlineData("J_0(x)", "J_0 x", "besselJ(0, x)")]
    [InlineData("ζ(2)", "ζ*2", "zeta(2)")]
    [InlineData("f(x) + a(x + 1)", "f x + a(x + 1)", "Define it first")]
    [InlineData("math.fmod(-7, 3)", "f mod(-7, 3)", "rem(a, b)")]
    [InlineData("3 1/2", "3/2", "(3 + 1/2)")]
    [InlineData("0.1(6)", "0.6", @"0.1\overline{6}")]
    [InlineData("5C2", "5 C2", "nCr(5, 2)")]
    [InlineData("-y/2x + 1/2 x", "-(y/2) x + x/2", "/(2x)")]
    [InlineData("1/xy", "y/x", "/(xy)")]
    [InlineData("e^2x + x^2y", "exp(2) x + x^2 y + e^{x} - e^x", "^(2x)")]
    [InlineData("e^-xy", "exp(-x) y", "^(-xy)")]
    [InlineData("x^1/2 + x^2/3", "x/2 + x^2/3", "^(1/2)")]
    [InlineData("2 ³√x", "8 sqrt(x)", "put a *")]
    [InlineData("[x] + [x + 1]", "2x + 1", "floor(x)")]
    [InlineData("2{x}", "2x", "mod(x, 1)")]
    [InlineData("[cos(x) sin(x)]", "[cos(x)*sin(x)]", "commas")]
    [InlineData("f(s) = s + 1; f^(3)(x)", "27", "diff(f(x), x, 3)")]
    [InlineData("J_0(2x y) + P_0(1 + x)", "J_0*2x y + P_0*(1 + x)", "besselJ(0, 2x y)")]
    [InlineData("P_2^1(cos x)", "P_2 cos(x)", "legendreP(2, 1, cos x)")]
    [InlineData("Ei(x)", "e i x", "exponential integral")]
    [InlineData("√2π + √3 x", "√2 * π + √(3)x", "√(2π)")]
    [InlineData("log2x", "1", "log(2x)")]
    [InlineData("math.fabs(x)", "f abs(x)", "abs(x)")]
    [InlineData("np.round(2.5)", "3", "even")]
    [InlineData("Round[2.5]", "3", "even")]
    [InlineData(@"\log\left(x\right)", @"\ln\left(x\right)", "base 10")]
    [InlineData("f(s) = s + 1; f^{(3)}(x)", "27", "diff(f(x), x, 3)")]
    public void A_doubtful_reading_of_the_first_release_stays_with_a_warning(string text, string plain, string advice)
    {
        AssertSame(text, plain);
        Assert.Contains(advice, Assert.Single(Formula.Parse(text, Anywhere).Warnings), StringComparison.Ordinal);
        Assert.Empty(Formula.Parse(plain, Anywhere).Warnings);
    }

    [Theory]
    [InlineData("nthroot(x, n)", -32, 5, -2, 1.0 / 80)]
    [InlineData(@"\sqrt[n]{x}", -8, -3, -0.5, -1.0 / 48)]
    [InlineData("Surd[x, n]", 16, 4, 2, 1.0 / 32)]
    [InlineData("nroot(x, n)", 3, 0.5, 9, 6)]
    public void A_root_is_real_whenever_its_slider_is_odd(string text, double x, double n, double root, double slope)
    {
        Formula formula = Formula.Parse(text, "x").With("n", n);
        AssertClose(root, formula.Evaluate(x), 1e-14);
        AssertClose(slope, formula.Differentiate("x").Evaluate(x), 1e-14);
        Assert.Equal(double.NaN, formula.With("n", 4).Evaluate(-16));
    }

    // The values are mpmath's.
    [Theory]
    [InlineData("Si(x)", 1.6054129768026948)]
    [InlineData("Ci(x)", 0.422980828774865)]
    [InlineData("ExpIntegralEi[x]", 4.95423435600189)]
    public void The_formula_that_is_advised_gives_the_missing_function(string text, double atTwo)
    {
        string advised = Error(text, Implicit with { Variables = ["x"], AllowsNewParameters = false }).Reason.Split("write ")[1][..^1];
        AssertClose(atTwo, Formula.Parse(advised, "x").Evaluate(2), 1e-9);
    }

    [Fact]
    public void Unit_vectors_in_plain_letters_get_a_warning() => Assert.Contains(
        "by its components", Assert.Single(Formula.Parse("cos t i + sin t j", Curve with { Arithmetic = Arithmetic.Automatic }).Warnings),
        StringComparison.Ordinal);

    [Theory]
    [InlineData("$y^{(4)} + y^{(2)} = e^{(2)}$", "y'''' y'' e")]
    [InlineData("y⁽⁴⁾ + y = 0", "y'''' y")]
    [InlineData("y^(4) = y^(4)", "y'''' y")]
    [InlineData("x^(4) + y' = y^(2)", "x y' y")]
    public void A_raised_order_is_a_derivative_in_a_differential_equation(string text, string names) => Assert.Equal(
        names.Split(' '),
        Notation.Read(text, Ode with { IsDifferential = true })
            .Where(token => token.Kind == TokenKind.Word).Select(token => token.Text));

    [Fact]
    public void An_error_points_into_the_latex() => Assert.Equal(15, Error(@"\frac{1}{\sqrt{\foo}}", Implicit).Position);

    [Theory]
    [InlineData("sigma + 1", "sigma", "sigma")]
    [InlineData("sigma + 1", "σ", "σ")]
    [InlineData(@"\sigma_{1}", "sigma_1", "sigma_1")]
    [InlineData("eta", "η", "η")]
    [InlineData("2j", "j", "j")]
    [InlineData("Γ(5)", "Γ", "Γ")]
    [InlineData(@"J_{0}(x)", "J0", "J0")]
    public void A_parameter_is_found_under_any_spelling_and_hides_a_notation(string text, string known, string used) =>
        Assert.Equal([used], Formula.Parse(text, Calculator with { Parameters = [known, "t", "a"] }).Parameters);

    [Fact]
    public void A_parameter_is_set_under_any_spelling()
    {
        Assert.Equal(6, Formula.Parse("sigma x", "x").With("sigma", 3).Evaluate(2));
        Assert.Equal(6, Formula.Parse("sigma x", "x").With("σ", 3).Evaluate(2));
        Assert.Equal(12, Formula.Parse("2j x", "x").With("j", 3).Evaluate(2));
    }

    private static void AssertSame(string text, string plain, bool hasSameParameters = true)
    {
        Formula formula = Formula.Parse(text, Anywhere), expected = Formula.Parse(plain, Anywhere);
        if (hasSameParameters)
            Assert.Equal(expected.Parameters.Order(), formula.Parameters.Order());

        Complex ValueOf(Formula read) => Assert.Single(read.Components).Value.Evaluate(new Dictionary<string, double>(
            read.Parameters.Order().Select((name, index) => KeyValuePair.Create(name, 1.3 + index)))
        { ["x"] = 2, ["y"] = 3, ["z"] = 5 });

        AssertClose(ValueOf(expected).Real, ValueOf(formula).Real, 1e-9, floor: 1);
        AssertClose(ValueOf(expected).Imaginary, ValueOf(formula).Imaginary, 1e-9, floor: 1);
    }
}
