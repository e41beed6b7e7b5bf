namespace Untruncate.Benchmarks;

/// <summary>
/// The error of one function on one problem: null where it is not measured, NaN where the function gave up.
/// </summary>
/// <param name="Name">The row of the table.</param>
/// <param name="Bound">The documented accuracy. A baseline has none.</param>
/// <param name="Of">The measurement.</param>
internal sealed record Measure(string Name, double? Bound, Func<Witness, double?> Of)
{
    public static readonly Measure[] All =
        [.. SpectrumMeasures.Ours, .. TallisMeasures.All, .. SpectrumMeasures.Baselines];
}
