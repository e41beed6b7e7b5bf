namespace Untruncate.Core;

/// <summary>How to <see cref="Fit"/> a table. With the defaults, the fit chooses its own region.</summary>
public sealed record FitOptions
{
    /// <summary>
    /// The region inside which alone the data was seen, after the transform. Every row inside it is kept, and the mean
    /// may lie anywhere.
    /// </summary>
    public Ellipsoid? Region { get; init; }

    /// <summary>What is done to each row first. The whole result refers to the transformed values.</summary>
    public Transform Transform { get; init; }

    /// <summary>Before a logarithm, replaces each 0 by 65% of the smallest positive value of its column.</summary>
    public bool ReplaceZeros { get; init; }

    /// <summary>What the warnings call the columns. The default is their positions from 1.</summary>
    public IReadOnlyList<string>? Names { get; init; }

    /// <summary>Receives a few words at each stage, on the calling thread.</summary>
    public Action<string>? Progress { get; init; }
}
