using Untruncate.Core;
using Untruncate.Files;

namespace Untruncate.Cli;

/// <summary>Figure 1: the two domains for v = 3 and ρ = 1, from the positive octant, on one scale.</summary>
internal static class DomainFigure
{
    private const double AxisLength = 0.72;

    // Off the diagonal, from where the nearest corner would hide the origin. Every outer face is in view.
    private static readonly (double Sin, double Cos) Azimuth = Math.SinCos(0.55), Elevation = Math.SinCos(0.42);

    private static readonly Func<double[], double[]>[] Rotations =
        [mu => [mu[2], mu[0], mu[1]], mu => [mu[1], mu[2], mu[0]], mu => mu];

    private static readonly double[][] Cusps = Domain.Cusps(rho: 1, dimension: 3);

    // The face Σμ + 2μ₃ = ρ joins the cusps (B.11) and the mirror image of P₂. The other two are its rotations.
    private static readonly double[][][] ExactFaces =
        [.. Rotations.Select(turn => Cusps.Append([Cusps[1][1], 0, Cusps[1][2]]).Select(turn).ToArray())];

    private static readonly double[][] SeriesFace = [.. Rotations.Select(turn => turn([0, 0, 3.0 / 5]))];

    public static Chart Draw()
    {
        Series[] exact =
        [
            .. ExactFaces.Select(face => Path("exact domain (1.3)", Mark.Polygon, face)),
            Path("(ρ/5, ρ/5, ρ/5)", Mark.Points, [Cusps[0]]),
        ];
        Series[] series =
        [
            Path("domain of the series (1.7)", Mark.Polygon, SeriesFace),
            .. ExactFaces.Select(face => Path("(1.3), inside it", Mark.Reference, face)),
        ];
        return new(
            "Where a reconstruction exists, for v = 3",
            [
                View("Σμ + 2μₖ < ρ for every k", exact, Cusps[2], "ρ/3"),
                View("Σμ < 3ρ/5", series, SeriesFace[2], "3ρ/5"),
            ],
            Columns: 2);
    }

    /// <summary>The corners of each outer face in space, which are of more use than their places on the page.</summary>
    public static void WriteCsv(TextWriter output)
    {
        var table = new Table("domain", "face", "mu1", "mu2", "mu3");
        foreach (var (domain, faces) in new[] { ("exact", ExactFaces), ("series", [SeriesFace]) })
        {
            foreach (var (index, face) in faces.Index())
            {
                Array.ForEach(face, mu => table.Add([domain, $"{index + 1}", .. mu.Select(x => Table.Number(x))]));
            }
        }

        table.WriteCsv(output);
    }

    /// <summary>The shapes, in front of three axes that are marked where they leave the domain.</summary>
    private static Panel View(string title, Series[] shapes, double[] intercept, string mark)
    {
        var axes = Rotations.SelectMany((turn, k) => new[]
        {
            Path("", Mark.Outline, [[0, 0, 0], turn([0, 0, AxisLength])]),
            Label(SpectrumFigures.Indexed("μ", k), turn([0, 0, AxisLength + 0.06]), 0, 0),
            Label(mark, turn(intercept), k == 0 ? -0.075 : 0.075, 0.04),
        });
        return new(title, new("", Scale.Hidden), new("", Scale.Hidden), [.. shapes, .. axes]);
    }

    private static Series Path(string name, Mark mark, IEnumerable<double[]> corners) =>
        new(name, mark, [.. corners.Select(Project)]);

    private static Series Label(string text, double[] place, double right, double up) =>
        new(text, Mark.Label, [new(Project(place).X + right, Project(place).Y + up)]);

    private static Point Project(double[] mu) => new(
        (mu[1] * Azimuth.Cos) - (mu[0] * Azimuth.Sin),
        (mu[2] * Elevation.Cos) - (((mu[0] * Azimuth.Cos) + (mu[1] * Azimuth.Sin)) * Elevation.Sin));
}
