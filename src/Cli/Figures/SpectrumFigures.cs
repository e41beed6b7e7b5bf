using Untruncate.Core;
using Untruncate.Files;
using Untruncate.Study;

namespace Untruncate.Cli;

/// <summary>Figures 3 and 4: the reconstruction of one spectrum from its exact truncation.</summary>
internal static class SpectrumFigures
{
    /// <summary>The squared radius of the paper's examples.</summary>
    public const double Rho = 6;

    /// <summary>λ₁ for the symbol λ and the index 0. The figures have at most nine eigenvalues.</summary>
    public static string Indexed(string symbol, int index) => symbol + (char)('₁' + index);

    public static Chart Orders(double[] lambda)
    {
        const int Order = 4;
        var radii = Enumerable.Range(8, 153).Select(step => step / 4.0).ToArray();
        var estimates = Array.ConvertAll(
            radii, rho => Simulation.estimates(rho, Order, TruncationMap.Truncate(rho, lambda).Mu));
        Panel Of(double truth, int k) => new(
            $"{Indexed("λ", k)} = {Table.Number(truth)}",
            new("squared radius ρ", Minimum: 0),
            new($"reconstructed {Indexed("λ", k)}"),
            [
                .. Enumerable.Range(1, Order).Select(n => new Series(
                    $"order {n}", Mark.Line, [.. radii.Zip(estimates, (rho, all) => new Point(rho, all[n].Value[k]))])),
                new("true", Mark.Reference, [new(radii[0], truth), new(radii[^1], truth)]),
            ]);

        return new("The series at orders 1 to 4, from the exact truncation of λ", [.. lambda.Select(Of)], Columns: 2);
    }

    /// <summary>The paper's sketch, drawn to scale: each level of μ is joined to its image.</summary>
    public static Chart Levels(double[] lambda)
    {
        var mu = TruncationMap.Truncate(Rho, lambda).Mu;
        var tallis = Tallis.Inverse(Rho, mu.Length, mu.Average());
        Series[] series =
        [
            .. mu.SelectMany((value, k) =>
                Join("exact inverse of (1.1)", Mark.Reference, (Indexed("μ", k), value), (Indexed("λ", k), lambda[k]))),
            .. Join("inverse of Tallis's map (1.4)", Mark.ThickDashed, ("mean of μ", mu.Average()), ("λ̃", tallis)),
        ];
        return new(
            $"From the truncated spectrum μ to λ, at ρ = {Rho}",
            [new("", new("", Scale.Hidden, -0.2, 4), new("eigenvalue", Minimum: 0, Maximum: 2.4), series)]);
    }

    private static Series[] Join(
        string name, Mark mark, (string Label, double Level) from, (string Label, double Level) to) =>
    [
        new(name, mark, [new(1, from.Level), new(3, to.Level)]),
        new("", Mark.Outline, [new(0.5, from.Level), new(1, from.Level)]),
        new("", Mark.Outline, [new(3, to.Level), new(3.5, to.Level)]),
        new(from.Label, Mark.Label, [new(0.2, from.Level)]),
        new(to.Label, Mark.Label, [new(3.7, to.Level)]),
    ];
}
