using Untruncate.Claims;

namespace Untruncate.Cli;

/// <summary>The margin of a statement against the strength of the truncation, and against the spread of λ.</summary>
internal static class MarginPlot
{
    private const int MostColours = 6;
    private const int LongestTitle = 80;

    /// <summary>Smaller margins are drawn here, or an exponentially small one would flatten the rest.</summary>
    private const double Floor = 1e-16;

    public static Chart Of(Question question, Inquiry inquiry)
    {
        var seen = inquiry.Survey().OrderBy(observation => observation.Lambda.Length).ToArray();
        var isFew = seen.DistinctBy(observation => observation.Lambda.Length).Count() <= MostColours;
        var groups = seen.GroupBy(observation => observation.Margin switch
        {
            < 0 => "false",
            0 => "equal sides",
            _ => isFew && !inquiry.Verdict.IsRefuted ? $"v = {observation.Lambda.Length}" : "true",
        }).ToArray();

        Panel Against(string title, string label, Func<Observation, double> x) => new(
            title,
            new(label, Scale.Logarithmic),
            new("|margin|, from 1e-16", Scale.Logarithmic),
            [.. groups.Select(group => new Series(group.Key, Mark.Points, [.. group.Select(at => Dot(x(at), at))]))]);

        static Point Dot(double x, Observation at) => new(x, Math.Max(Math.Abs(at.Margin), Floor));

        var text = question.Text.Length > LongestTitle ? question.Text[..LongestTitle] + "…" : question.Text;
        return new(
            $"{inquiry.Verdict.Word}: {text}",
            [
                Against("From strong to weak truncation", "ρ/λᵥ", at => at.Rho / at.Lambda[^1]),
                Against("From equal to spread eigenvalues", "λᵥ/λ₁", at => at.Lambda[^1] / at.Lambda[0]),
            ],
            Columns: 2);
    }
}
