using Rationals;

namespace Untruncate.Exact;

/// <summary>
/// The integrals of 1, x and xxᵀ against exp(−xᵀΘx + 2β·x) over the ball of radius 1, up to one common factor. Nothing
/// is diagonalised. The series is ours, and docs/twin.md derives it and its remainder.
/// </summary>
/// <remarks>
/// Let T ≥ ‖Θ‖, D = T − Θ and R = z(1 − zD)⁻¹, which is (s + Θ)⁻¹ at z = 1/(s + T). The Laplace transforms of the three
/// integrals are H, HRβ and HR/2 + HRββᵀR, times z^(v/2+1), with H = (1 − zT)⁻¹ det(1 − zD)^(−1/2) exp(βᵀRβ). Each
/// power zᵐ inverts to a multiple of 1/(v/2 + 1)ₘ.
/// </remarks>
internal sealed class OffCentreSeries
{
    /// <param name="theta">Θ, positive definite.</param>
    /// <param name="beta">β, at the precision to work in.</param>
    /// <param name="top">T.</param>
    /// <param name="terms">How many terms to sum. Any number gives enclosures.</param>
    public OffCentreSeries(Rational[][] theta, Interval[] beta, Rational top, int terms)
    {
        var (size, bits) = (beta.Length, beta[0].Bits);
        var (zero, a, omega) = (Interval.Of(0, bits), new Rational(size, 2), Margin(beta));
        var d = Table(size, (k, l) => Interval.Of((k == l ? top : 0) - theta[k][l], bits));
        terms = Math.Max(terms, (int)Decimals.Floor(2 * (top + omega)) + 1);

        // Coefficient m of H, Hz/(1 − zT), HR, HRβ, HRβ/(1 − zD) and HRββᵀR. Multiplying by R is a recurrence.
        var (h, pole, scale) = (Interval.Of(1, bits), zero, Interval.Of(1, bits));
        Interval[] x = [.. beta.Select(_ => zero)], twice = x;
        Interval[][] r = Table(size, (_, _) => zero), y = r;
        (Mass, First, Second) = (zero, x, r);
        for (var m = 1; m <= terms; m++)
        {
            Mass += h * scale;
            First = [.. First.Zip(x, (sum, term) => sum + (term * scale))];
            Second = Table(size, (k, l) => Second[k][l] + (((r[k][l] / 2) + y[k][l]) * scale));

            pole = h + (top * pole);
            y = Table(size, (k, l) => (x[k] * beta[l]) + Dot(y[k], d[l]));
            r = Table(size, (k, l) => (k == l ? h : zero) + Dot(r[k], d[l]));
            x = [.. r.Select(row => Dot(row, beta))];
            twice = [.. x.Zip(d, (own, row) => own + Dot(row, twice))];

            // z·d/dz of log H is Tz/(1 − zT) + tr(DR)/2 + βᵀR(1 − zD)⁻¹β.
            h = ((top * pole) + (Interval.Sum(d.Zip(r, Dot)) / 2) + Dot(beta, twice)) / m;
            scale /= a + m;
        }

        // Cauchy's estimate on the circle |z| = 1/(T + ω), where ‖R‖ ≤ 1/ω. From this term on the bounds halve.
        var radius = Interval.Of(top + omega, bits);
        var largest = (radius / omega).Pow((size + 3) / 2) * (Dot(beta, beta) / omega).Exp();
        var remainder = (2 * largest * radius.Pow(terms) * scale).EitherSign();
        Mass += remainder;
        First = [.. First.Select(sum => sum + remainder)];
        Second = Table(size, (k, l) => Second[k][l] + (2 * remainder));
    }

    /// <summary>The integral of 1, divided by π^(v/2) e^(−T)/Γ(v/2 + 1).</summary>
    public Interval Mass { get; }

    /// <summary>The integral of x, likewise.</summary>
    public Interval[] First { get; }

    /// <summary>The integral of xxᵀ, likewise.</summary>
    public Interval[][] Second { get; }

    /// <summary>ω, a whole number that is at least 1 and at least |β|.</summary>
    public static Rational Margin(Interval[] beta) =>
        Decimals.Floor(Interval.Sum(beta.Select(entry => entry.Pow(2))).Sqrt().Upper) + 1;

    public static T[][] Table<T>(int size, Func<int, int, T> entry) =>
        [.. Enumerable.Range(0, size).Select(k => Enumerable.Range(0, size).Select(l => entry(k, l)).ToArray())];

    private static Interval Dot(Interval[] x, Interval[] y) => Interval.Sum(x.Zip(y, (a, b) => a * b));
}
