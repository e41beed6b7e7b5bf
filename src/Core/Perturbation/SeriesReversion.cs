namespace Untruncate.Core;

/// <summary>
/// Solves the equations (3.8) order by order, for all eigenvalues at once. Each μₖ enters through one number ξₖ, so
/// each term is a polynomial in ξₖ whose coefficients depend on the others only through the power sums of ξ. This way
/// to any order is ours.
/// </summary>
/// <remarks>
/// With the measure of <see cref="TallisMoments{T}"/>, Y = X − b and δ = λ/λ̃ − 1, Proposition 2.4 sums to
/// (μₖ − μ̃)/λ̃ = E′[Y] + Σₘ uₖᵐ·E′[X²Yᵐ⁻¹], where u = δ/(1 + (1 − b)δ) and E′ carries the weight
/// W = ∏(1 − uⱼY)^(−1/2). Expanding about X = 1 instead, as (2.23) does, would cancel a factor of about √v at each
/// order.
/// </remarks>
internal readonly ref struct SeriesReversion<T>
    where T : struct, IReal<T>
{
    private readonly int size;
    private readonly ReadOnlySpan<T> powerSums;

    // E[Yʲ] and E[X²Yʲ].
    private readonly Span<T> central;
    private readonly Span<T> squared;

    // The coefficients of εⁿ in: uᵐ (a polynomial in ξ); ε·d(log W)/dε and W (polynomials in Y); E[W];
    // and the factor of uᵐ.
    private readonly Span<T> powers;
    private readonly Span<T> logWeights;
    private readonly Span<T> weights;
    private readonly Span<T> masses;
    private readonly Span<T> factors;

    private SeriesReversion(in TallisMoments<T> point, ReadOnlySpan<T> powerSums)
    {
        size = powerSums.Length;
        this.powerSums = powerSums;
        var square = size * size;
        Span<T> free = new T[(square * (size + 3)) + (3 * size) + 1];
        powers = Take(ref free, square * size);
        logWeights = Take(ref free, square);
        weights = Take(ref free, square);
        factors = Take(ref free, square);
        masses = Take(ref free, size);
        squared = Take(ref free, size);
        central = free;

        point.Central(central);
        weights[0] = 1;
        for (var j = 0; j < size - 1; j++)
        {
            squared[j] = central[j + 2] + (point.B * ((central[j + 1] * 2) + (point.B * central[j])));
            Factor(j + 1, 0) = squared[j];
        }
    }

    /// <summary>The coefficients of λ⁽ⁿ⁾/λ̃ as a polynomial in ξ, in row n of a square array.</summary>
    /// <param name="point">The χ² ratios at λ̃.</param>
    /// <param name="powerSums">Σₖ ξₖⁿ, for n from 0 to the order.</param>
    /// <param name="source">μₖ⁽ⁿ⁾/(λ̃·ξₖⁿ), for the same n.</param>
    public static T[] Solve(in TallisMoments<T> point, ReadOnlySpan<T> powerSums, ReadOnlySpan<T> source)
    {
        var series = new SeriesReversion<T>(point, powerSums);
        var terms = new T[series.size * series.size];
        for (var n = 1; n < series.size; n++)
        {
            series.ExtendPowers(n);
            series.ExtendWeight(n);
            series.SolveOrder(n, point, source[n]);
            for (var m = 1; m + n < series.size; m++)
            {
                series.ExtendFactor(m, n, series.squared[(m - 1)..]);
            }

            // δ = Σ (1 − b)ᵐ⁻¹uᵐ.
            T scale = 1;
            for (var m = 1; m <= n; m++)
            {
                AddScaled(series.Row(terms, n), scale, series.Power(m, n));
                scale *= point.OneMinusB;
            }
        }

        return terms;
    }

    private void ExtendPowers(int n)
    {
        for (var m = 2; m <= n; m++)
        {
            for (var i = 1; i <= n - m + 1; i++)
            {
                AddProduct(Power(m, n), 1, Power(1, i), Power(m - 1, n - i));
            }

            // log W = Σₘ Yᵐ·Σₖ uₖᵐ/(2m).
            Row(logWeights, n)[m] = Dot(Power(m, n), powerSums) * n / (2 * m);
        }
    }

    /// <summary>W and its means at order n, as they would be if Σₖ uₖ⁽ⁿ⁾ were 0.</summary>
    private void ExtendWeight(int n)
    {
        for (var i = 1; i <= n; i++)
        {
            AddProduct(Row(weights, n), (T)1 / n, Row(logWeights, i), Row(weights, n - i));
        }

        masses[n] = Dot(Row(weights, n), central);
        ExtendFactor(0, n, central[1..]);
    }

    /// <summary>The linear system (3.12), by the inverse (3.15).</summary>
    private void SolveOrder(int n, in TallisMoments<T> point, T source)
    {
        var unknown = Power(1, n);
        unknown[n] = source;
        unknown[0] -= Factor(0, n);
        for (var m = 1; m <= n; m++)
        {
            for (var i = m == 1 ? 1 : 0; i <= n - m; i++)
            {
                AddScaled(unknown, 0 - Factor(m, i), Power(m, n - i));
            }
        }

        var halfSum = Dot(unknown, powerSums) / (point.B * point.Slope * 2);
        var shared = halfSum * central[2];
        unknown[0] -= shared;
        var inverse = 1 / point.A;
        foreach (ref var coefficient in unknown)
        {
            coefficient *= inverse;
        }

        Row(logWeights, n)[1] = halfSum * n;
        Row(weights, n)[1] += halfSum;
        Factor(0, n) += shared;
    }

    /// <summary>Order n of E[f·W]/E[W], given E[f·Yʲ].</summary>
    private void ExtendFactor(int m, int n, ReadOnlySpan<T> moments)
    {
        var factor = Dot(Row(weights, n), moments);
        for (var i = 1; i <= n; i++)
        {
            factor -= masses[i] * Factor(m, n - i);
        }

        Factor(m, n) = factor;
    }

    private ref T Factor(int m, int n) => ref factors[(m * size) + n];

    private Span<T> Power(int m, int n) => powers.Slice(((m * size) + n) * size, n + 1);

    private Span<T> Row(Span<T> table, int n) => table.Slice(n * size, n + 1);

    private static Span<T> Take(scoped ref Span<T> free, int length)
    {
        var taken = free[..length];
        free = free[length..];
        return taken;
    }

    private static T Dot(ReadOnlySpan<T> polynomial, ReadOnlySpan<T> moments)
    {
        T sum = 0;
        for (var j = 0; j < polynomial.Length; j++)
        {
            sum += polynomial[j] * moments[j];
        }

        return sum;
    }

    private static void AddScaled(Span<T> sum, T scale, ReadOnlySpan<T> polynomial)
    {
        for (var j = 0; j < polynomial.Length; j++)
        {
            sum[j] += scale * polynomial[j];
        }
    }

    private static void AddProduct(Span<T> sum, T scale, ReadOnlySpan<T> first, ReadOnlySpan<T> second)
    {
        for (var i = 0; i < first.Length; i++)
        {
            AddScaled(sum[i..], scale * first[i], second);
        }
    }
}
