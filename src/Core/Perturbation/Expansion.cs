namespace Untruncate.Core;

/// <summary>A spectrum as the series sees it: the point μ̃, and each eigenvalue's offset ξₖ from it.</summary>
internal readonly ref struct Expansion
{
    private const double SmallestNormal = 2.2250738585072014e-308;

    private readonly ReadOnlySpan<double> mu;
    private readonly ReconstructionOptions options;
    private readonly int dimension;
    private readonly DoubleDouble centre;
    private readonly double theta;

    public Expansion(double rho, ReadOnlySpan<double> mu, ReconstructionOptions options)
    {
        this.mu = mu;
        this.options = options;
        dimension = Math.Max(Domain.Rank(mu), 1);
        centre = options.ExpansionPoint ?? Domain.Mean(mu);
        if (!Domain.IsInside(rho, Domain.TallisSlack(rho, dimension, centre)))
        {
            if (options.ExpansionPoint is null)
            {
                OutsideDomainException.ThrowUnlessSeries(rho, mu);
            }

            throw new InvalidInputException(
                $"The expansion point must be below rho/(v + 2) = {rho / (dimension + 2)}, but it is {centre.Value}.");
        }

        theta = Tallis.Theta(rho, dimension, centre);
    }

    /// <summary>Whether Σξ = 0, so that ζ₁ = 0 by Proposition 3.2.</summary>
    public bool IsBalanced => options is { ExpansionPoint: null, Splitting: Splitting.FirstOrder };

    /// <summary>λₖ⁽ⁿ⁾ at [n][k], computed in the precision <typeparamref name="T"/>.</summary>
    public double[][] Terms<T>(out double condition)
        where T : struct, IReal<T>
    {
        var size = options.Order + 1;
        var point = new TallisMoments<T>(dimension, theta);
        var lambda = (T.From(centre) / point.B).Value;
        condition = 1 / point.Slope.Value;
        var offsets = Offsets<T>(out var unit);

        // μₖ⁽ⁿ⁾ is ξₖ at n = 1 under (3.4), and ξₖⁿ/n! under (3.5).
        var source = new T[size + 1];
        source[1] = (T)unit / Math.Max(lambda, double.Epsilon);
        for (var n = 2; n < size && options.Splitting == Splitting.Logarithmic; n++)
        {
            source[n] = source[n - 1] * unit / n;
        }

        var polynomials = SeriesReversion<T>.Solve(point, PowerSums<T>(offsets), source);
        polynomials[0] = 1;
        var terms = new double[size][];
        for (var n = 0; n < size; n++)
        {
            terms[n] = Evaluate<T>(polynomials.AsSpan(n * size, n + 1), offsets, lambda);
        }

        return terms;
    }

    /// <summary>ξ divided by a power of two, <paramref name="unit"/>, which keeps its powers in range.</summary>
    private T[] Offsets<T>(out double unit)
        where T : struct, IReal<T>
    {
        var offsets = new T[mu.Length];
        var largest = SmallestNormal;
        for (var k = 0; k < mu.Length; k++)
        {
            offsets[k] = mu[k] == 0 ? 0 : T.From(Offset(k));
            largest = double.MaxNative(largest, Math.Abs(offsets[k].Value));
        }

        unit = Math.ScaleB(1, Math.ILogB(largest));
        var scale = 1 / unit;
        foreach (ref var offset in offsets.AsSpan())
        {
            offset *= scale;
        }

        return offsets;
    }

    /// <summary>
    /// Σξⁿ up to the order, in blocks so that the rounding errors of tied eigenvalues do not pile up.
    /// </summary>
    private ReadOnlySpan<T> PowerSums<T>(ReadOnlySpan<T> offsets)
        where T : struct, IReal<T>
    {
        var size = options.Order + 1;
        Span<T> sums = new T[2 * size];
        var block = sums[size..];
        var blockLength = 16 + (int)Math.Sqrt(offsets.Length);
        for (var start = 0; start < offsets.Length; start += blockLength)
        {
            foreach (var offset in offsets[start..Math.Min(start + blockLength, offsets.Length)])
            {
                var power = offset;
                foreach (ref var sum in block[1..])
                {
                    sum += power;
                    power *= offset;
                }
            }

            for (var n = 1; n < size; n++)
            {
                var vanishes = n == 1 && IsBalanced;
                (sums[n], block[n]) = (vanishes ? 0 : sums[n] + block[n], 0);
            }
        }

        sums[0] = dimension;
        return sums[..size];
    }

    private double[] Evaluate<T>(ReadOnlySpan<T> polynomial, T[] offsets, double scale)
        where T : struct, IReal<T>
    {
        var values = new double[mu.Length];
        for (var k = 0; k < values.Length; k++)
        {
            var value = polynomial[^1];
            for (var j = polynomial.Length - 2; j >= 0; j--)
            {
                value = (value * offsets[k]) + polynomial[j];
            }

            values[k] = mu[k] == 0 ? 0 : Require.Representable(value.Value * scale);
        }

        return values;
    }

    private DoubleDouble Offset(int k)
    {
        var difference = mu[k] - centre;
        if (options.Splitting == Splitting.FirstOrder)
        {
            return difference;
        }

        var argument = difference + 1;
        return argument.Value > 0
            ? argument.Log
            : throw new InvalidInputException(
                $"The logarithmic splitting (3.5) is undefined for eigenvalue {k + 1}: "
                + $"mu minus the expansion point is {difference.Value}, and must exceed -1. "
                + "Use the first-order splitting, or a larger unit.");
    }
}
