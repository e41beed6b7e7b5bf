namespace Untruncate.Core;

/// <summary>A factor F with Σ = FFᵀ, which takes a normal law to the standard one and back, in any units.</summary>
internal sealed class Whitening
{
    private readonly Rows lower;
    private readonly int[] order;
    private readonly double[] scales;

    private Whitening(Cholesky factor, double[] scales) =>
        (lower, order, this.scales) = (factor.Lower, factor.Order, scales);

    /// <summary>log det Σ.</summary>
    public double LogDeterminant => 2 * order.Select((variable, i) => Math.Log(lower[i, i] * scales[variable])).Sum();

    /// <summary>Null unless the symmetric matrix is positive definite by more than rounding.</summary>
    public static Whitening? Of(double[,] covariance)
    {
        var correlation = Correlation.Of(covariance);
        return correlation.DefiniteFactor() is { } factor ? new(factor, correlation.Scales) : null;
    }

    /// <summary>y = F⁻¹x. The two must not overlap.</summary>
    public void Whiten(ReadOnlySpan<double> x, Span<double> y)
    {
        for (var i = 0; i < order.Length; i++)
        {
            y[i] = ((x[order[i]] / scales[order[i]]) - Rows.Dot(y[..i], lower[i])) / lower[i, i];
        }
    }

    /// <summary>x = Fy. The two must not overlap.</summary>
    public void Colour(ReadOnlySpan<double> y, Span<double> x)
    {
        for (var i = 0; i < order.Length; i++)
        {
            x[order[i]] = scales[order[i]] * Rows.Dot(y[..(i + 1)], lower[i]);
        }
    }

    /// <summary>xᵀΣ⁻¹x.</summary>
    public double SquaredDistance(ReadOnlySpan<double> x)
    {
        Span<double> y = stackalloc double[order.Length];
        Whiten(x, y);
        return Rows.Dot(y, y);
    }

    /// <summary>F⁻¹MF⁻ᵀ, for a symmetric M.</summary>
    public double[,] Whiten(double[,] matrix) => Rows.OnBothSides(matrix, Whiten);

    /// <summary>FMFᵀ, for a symmetric M.</summary>
    public double[,] Colour(double[,] matrix) => Rows.OnBothSides(matrix, Colour);

    /// <summary>Σ⁻¹, exactly symmetric.</summary>
    public double[,] Inverse()
    {
        Rows whitened = new(order.Length, order.Length), products = new(order.Length, order.Length);
        var unit = new double[order.Length];
        for (var i = 0; i < unit.Length; i++)
        {
            unit[i] = 1;
            Whiten(unit, whitened[i]);
            unit[i] = 0;
        }

        Rows.Multiply(whitened, whitened, products);
        return products.Mirrored();
    }
}
