using Untruncate.Claims;
using Untruncate.Exact;

namespace Untruncate.Cli;

internal static class DomainExploration
{
    private static readonly double[] Times = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8];

    public static Exploration Run(DomainSurvey.Path[] routes, double gap, Random random, Terminal terminal)
    {
        var paths = new Findings(
            "paths", "path", "direction", "exponents", "lastMu", "distance", "bound", "withinBound");
        var steps = new Findings("steps", "path", "t", "lambda", "mu", "distance", "bound") { IsLong = true };
        var (lines, bound, passed) = (new List<Series>(), new List<Point>(), true);
        foreach (var (index, route) in routes.Index())
        {
            terminal.Progress($"path {index + 1} of {routes.Length}");
            var points = Array.ConvertAll(Times, t => DomainSurvey.approach(route, t));
            foreach (var (t, point) in Times.Zip(points))
            {
                steps.Add(index + 1, t, point.Lambda, Middles(point.Mu), Middle(point.Distance), Middle(point.Bound));
                bound.Add(new(point.Lambda.Max(), Middle(point.Bound)));
            }

            var (last, holds) = (points[^1], points.All(point => point.IsWithinBound));
            paths.Add(
                index + 1, route.Direction, route.Exponents,
                Middles(last.Mu), Middle(last.Distance), Middle(last.Bound), holds);
            var curve = Array.ConvertAll(points, point => new Point(point.Lambda.Max(), Middle(point.Distance)));
            lines.Add(new($"path {index + 1}", Mark.LineAndPoints, curve));
            passed &= holds;
        }

        lines.Add(new("bound", Mark.Reference, [bound.MinBy(point => point.X), bound.MaxBy(point => point.X)]));
        var v = routes[0].Direction.Length;
        var verdict = passed ? "Certified" : "NOT certified";
        var summary = $"""
            With ρ = 1 and λ = direction·t^exponents, the first table is at t = 1e8.
            {verdict}: at t = 1, 10, …, 1e8 the distance to the hull (B.12) is positive and below the bound.
            Certified: each μ of the second table has a preimage, with λₖ between lower and upper at face k.
            """;
        Axis x = new("largest λ", Scale.Logarithmic), y = new("distance to the hull", Scale.Logarithmic);
        Chart chart = new($"Paths to infinity at v = {v}, ρ = 1", [new("", x, y, lines)]);
        return new(summary, [paths, Preimages(v, gap, random, terminal), steps], chart, passed);
    }

    private static Findings Preimages(int v, double gap, Random random, Terminal terminal)
    {
        var table = new Findings("preimages", "face", "mu", "slack", "lower", "upper");
        for (var face = 0; face < v; face++)
        {
            terminal.Progress($"face {face + 1} of {v}");
            var found = DomainSurvey.preimage(random, v, gap, face);
            var side = found.Lambda[face];
            table.Add(
                face + 1, found.Mu, Doubles.Nearest(found.Slack),
                Decimals.Below(side.Lower, 10), Decimals.Above(side.Upper, 10));
        }

        return table;
    }

    private static double Middle(Interval value) => Doubles.Nearest(value);

    private static double[] Middles(Interval[] values) => Array.ConvertAll(values, Middle);
}
