namespace Untruncate.Core;

/// <summary>
/// How <see cref="BallSample.Cut"/> places its ball. Give one of <see cref="Rho"/> and <see cref="Keep"/>.
/// </summary>
public sealed record BallChoice
{
    /// <summary>The squared radius ρ, above 0 and in the squared unit of the transformed points.</summary>
    public double? Rho { get; init; }

    /// <summary>The share of the points, above 0 and at most 1, that the ball is made large enough to hold.</summary>
    public double? Keep { get; init; }

    /// <summary>The centre, after the transform. The default is the origin.</summary>
    public IReadOnlyList<double>? Center { get; init; }

    /// <summary>
    /// Centres the ball on the spatial median, the point with the least sum of distances to the data.
    /// </summary>
    public bool AroundMedian { get; init; }

    /// <summary>What is done to each point before the ball is applied.</summary>
    public Transform Transform { get; init; }

    /// <summary>Before a logarithm, replaces each 0 by 65% of the smallest positive value of its column.</summary>
    public bool ReplaceZeros { get; init; }

    internal void Validate(int dimension)
    {
        Require.InRange(dimension, 1, Limits.Matrix, "The number of columns");
        Require.Positive(Rho ?? 1, "rho (the squared radius)");
        var fault = Rho is null == Keep is null ? "Give either the squared radius or the share to keep."
            : Keep is not (null or (> 0 and <= 1))
                ? $"The share to keep is above 0 and at most 1, such as 0.8, but it is {Keep}."
            : Center is null ? null
            : AroundMedian ? "Give a centre or ask for the median, not both."
            : Center.Count != dimension ? $"The centre has {Center.Count} values for {dimension} columns."
            : Center.All(double.IsFinite) ? null
            : "The centre has a value that is not a finite number.";
        if (fault is not null)
        {
            throw new InvalidInputException(fault);
        }
    }
}
