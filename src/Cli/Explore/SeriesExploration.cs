using Untruncate.Claims;
using Untruncate.Core;
using Untruncate.Files;

namespace Untruncate.Cli;

internal static class SeriesExploration
{
    // The twin's work grows like radii · v · order³, and this much takes it about a minute.
    private const double MostSignWork = 6e7;

    public static Exploration Signs(double[] lambda, double[] rhos, int order, Terminal terminal)
    {
        if (rhos.Length * lambda.Length * Math.Pow(order, 3) > MostSignWork)
        {
            throw new InvalidInputException(
                $"That would take too long: radii · eigenvalues · order³ may be at most {MostSignWork:g1}.");
        }

        var table = new Findings(
            "signs", "rho", "k", "lambda", "mu", "side", "signs", "breaksAt", "pole", "radiusBound");
        var marks = Array.ConvertAll(lambda, _ => new List<Point>());
        var (breaks, undecided) = (new List<int>(), 0);
        foreach (var rho in rhos)
        {
            terminal.Progress($"rho = {Table.Number(rho)}");
            var bound = Bound(rho, lambda);
            foreach (var (k, row) in SeriesSurvey.signs(rho, lambda, order).Index())
            {
                table.Add(rho, k + 1, lambda[k], row.Mu, row.Side, row.Signs, row.Break, bound.Poles[k], bound.Radius);
                undecided += row.Signs.Count(sign => sign == '?');
                if (row.Break is { } first)
                {
                    // A little apart, so that eigenvalues which break at the same order do not hide each other.
                    marks[k].Add(new(rho, first + (0.6 * (((k + 0.5) / lambda.Length) - 0.5))));
                    breaks.Add(first);
                }
            }
        }

        var conclusion = breaks.Count == 0
            ? $"No break is found through order {order}."
            : $"It breaks in {breaks.Count} of {lambda.Length * rhos.Length} rows, first at order {breaks.Min()}.";
        var summary = $"""
            Signs of the corrections of orders 1 to {order}, certified in intervals; {undecided} are undecided (?).
            The pattern of section 4 is -+-+… below the mean of μ and ++++… above it.
            {conclusion}
            Proved: λₖ(ε) has a pole where one is shown, and some λₖ has a radius of convergence of at most radiusBound.
            A pole gives the late terms that pattern if no other singularity of λₖ is as near to 0.
            """;
        Panel panel = new(
            $"no mark: none found through order {order}",
            new("ρ", Scale.Logarithmic, rhos.Min() / 1.3, rhos.Max() * 1.3),
            new("order", Scale.Integer, 0.5, order + 0.5),
            [.. marks.Select((points, k) => new Series($"k = {k + 1}", Mark.Points, points))]);
        return new(summary, [table], new("First order that breaks the sign pattern", [panel]));
    }

    public static Exploration Convergence(double[] lambda, double[] rhos, int order, Terminal terminal)
    {
        var overview = new Findings(
            "overview", "rho", "terms", "growth", "bestOrder", "bestError", "lastError",
            "padeBestOrder", "padeBestError", "padeLastError", "provedGrowth", "cause");
        var errors = new Findings("errors", "rho", "order", "largestTerm", "error", "padeError", "padeWarning")
        {
            IsLong = true,
        };
        var (sums, pades) = (new List<Series>(), new List<Series>());
        foreach (var rho in rhos)
        {
            terminal.Progress($"rho = {Table.Number(rho)}");
            var rows = SeriesSurvey.errors(rho, lambda, order);
            var growth = SeriesSurvey.growth(rows);
            var (best, pade, last) = (rows.MinBy(row => row.Series)!, rows.MinBy(row => row.Pade)!, rows[^1]);
            var trend = double.IsNaN(growth) ? "vanish" : growth < 1 ? "shrink" : "grow";
            var bound = Bound(rho, lambda);
            var cause = double.IsInfinity(bound.Radius) ? null
                : bound.Poles.Any(pole => Math.Abs(pole ?? double.NaN) <= bound.Radius) ? "pole" : "end";
            overview.Add(
                rho, trend, growth, best.Order, best.Series, last.Series, pade.Order, pade.Pade, last.Pade,
                1 / bound.Radius, cause);
            Array.ForEach(rows, row => errors.Add(rho, row.Order, row.Term, row.Series, row.Pade, row.PadeWarning));

            var name = $"ρ = {Table.Number(rho, 4)}";
            sums.Add(new(name, Mark.Line, [.. rows.Select(row => new Point(row.Order, row.Series))]));
            pades.Add(new(name, Mark.Line, [.. rows.Select(row => new Point(row.Order, row.Pade))]));
        }

        var summary = $"""
            Largest relative errors of λ through order {order}, measured in doubles and not certified.
            growth is the factor by which the terms change with each order, between orders {order / 2} and {order}.
            provedGrowth is the least that it can be in the long run: above 1 the series diverges, however late.
            Its cause is a pole of λ(ε), or an end of the range of ε in which every μ(ε) is positive.
            """;
        Axis x = new("order", Scale.Integer), y = new("largest relative error", Scale.Logarithmic);
        Panel[] panels = [new("Partial sums", x, y, sums), new("Padé", x, y, pades)];
        return new(summary, [overview, errors], new("Convergence with the order", panels, Columns: 2));
    }

    private static SeriesBound Bound(double rho, double[] lambda) =>
        SeriesBound.Of(rho, TruncationMap.Truncate(rho, lambda).Mu);
}
