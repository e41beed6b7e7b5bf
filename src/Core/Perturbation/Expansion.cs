namespace Untruncate.Core;

/// <summary>A spectrum as the series sees it: the point μ̃, and each eigenvalue's offset ξₖ from it.</summary>
internal readonly ref struct Expansion
{
    private readonly ReadOnlySpan<double> mu;
    private readonly Splitting splitting;
    private readonly int dimension;
    private readonly DoubleDouble centre;
    private readonly double theta;

    // Offsets are divided by 2^exponent, which is exact and keeps their powers in range.
    private readonly int exponent;
    private readonly DoubleDouble[] offsets;
    private readonly DoubleDouble[] powerSums;

    public Expansion(double rho, ReadOnlySpan<double> mu, ReconstructionOptions options)
    {
        this.mu = mu;
        splitting = options.Splitting;
        dimension = Math.Max(Domain.Rank(mu), 1);
        centre = options.ExpansionPoint ?? Domain.Mean(mu);
        if (options.ExpansionPoint is null)
        {
            OutsideDomainException.ThrowUnlessSeries(rho, mu);
        }
        else if (!Domain.IsInside(rho, Domain.TallisSlack(rho, dimension, centre)))
        {
            throw Require.Invalid(
                $"The expansion point must be below rho/(v + 2) = {rho / (dimension + 2)}, but it is {centre.Value}.");
        }

        theta = Tallis.Theta(rho, dimension, centre);
        offsets = new DoubleDouble[mu.Length];
        var largest = double.Epsilon;
        for (var k = 0; k < mu.Length; k++)
        {
            offsets[k] = mu[k] == 0 ? 0 : Offset(k);
            largest = double.MaxNative(largest, Math.Abs(offsets[k].Value));
        }

        exponent = Math.Max(Math.ILogB(largest), -1022);
        var unit = Math.ScaleB(1, -exponent);
        powerSums = new DoubleDouble[options.Order + 1];
        powerSums[0] = dimension;
        foreach (ref var offset in offsets.AsSpan())
        {
            offset = new(offset.Value * unit, offset.Low * unit);
            var power = offset;
            foreach (ref var sum in powerSums.AsSpan(1))
            {
                sum += power;
                power *= offset;
            }
        }
    }

    /// <summary>λₖ⁽ⁿ⁾ at [n][k], computed in the precision <typeparamref name="T"/>.</summary>
    public double[][] Terms<T>(out double condition)
        where T : struct, IReal<T>
    {
        var size = powerSums.Length;
        var point = new TallisMoments<T>(dimension, theta);
        var lambda = T.From(centre) / point.B;
        condition = 1 / point.Slope.Value;

        // μₖ⁽ⁿ⁾ is ξₖ at n = 1 under (3.4), and ξₖⁿ/n! under (3.5).
        Span<T> inputs = new T[2 * size];
        var unit = Math.ScaleB(1, exponent);
        var source = (T)unit / Math.Max(lambda.Value, double.Epsilon);
        for (var n = 0; n < size; n++)
        {
            inputs[n] = T.From(powerSums[n]);
            if (n > 0)
            {
                inputs[size + n] = source;
                source = splitting == Splitting.Logarithmic ? source * unit / (n + 1) : 0;
            }
        }

        var polynomials = SeriesReversion<T>.Solve(point, inputs[..size], inputs[size..]);
        polynomials[0] = 1;
        var terms = new double[size][];
        for (var n = 0; n < size; n++)
        {
            terms[n] = Evaluate<T>(polynomials.AsSpan(n * size, n + 1), lambda.Value);
        }

        return terms;
    }

    private double[] Evaluate<T>(ReadOnlySpan<T> polynomial, double scale)
        where T : struct, IReal<T>
    {
        var values = new double[mu.Length];
        for (var k = 0; k < values.Length; k++)
        {
            var offset = T.From(offsets[k]);
            var value = polynomial[^1];
            for (var j = polynomial.Length - 2; j >= 0; j--)
            {
                value = (value * offset) + polynomial[j];
            }

            values[k] = mu[k] == 0 ? 0 : value.Value * scale;
        }

        return values;
    }

    private DoubleDouble Offset(int k)
    {
        var difference = mu[k] - centre;
        if (splitting == Splitting.FirstOrder)
        {
            return difference;
        }

        var argument = difference + 1;
        return argument.Value > 0
            ? argument.Log
            : throw Require.Invalid(
                $"The logarithm in (3.5) is undefined for eigenvalue {k + 1}: mu minus the expansion point is {difference.Value}, and must exceed -1. Use the first-order splitting, or a larger unit.");
    }
}
