using Untruncate.Core;
using Untruncate.Files;
using Untruncate.Study;

namespace Untruncate.Cli;

/// <summary>A finished study, and the reasons not to take its numbers at face value.</summary>
internal sealed record StudyReport(Design Design, GridPoint[] Points)
{
    public IReadOnlyList<Warning> Warnings { get; } = [.. Doubts(Design, Points)];

    private static IEnumerable<Warning> Doubts(Design design, GridPoint[] points)
    {
        (Func<GridPoint, bool> Applies, string Code, string Text)[] doubts =
        [
            (point => point.EmptyRate > 0, "empty-ball",
                "some replicates have fewer than 2 points in the ball. They count as failures of every estimator."),
            (point => point.SingularRate > 0, "too-few-rows",
                "some replicates have too few points in the ball to span all directions. "
                + "Their lowest estimates are 0."),
            (point => point.Estimators.Any(estimator => estimator.Eigenvalues[0].Count < Replicates.Enough),
                "few-answers",
                $"some estimator has fewer than {Replicates.Enough} answers. "
                + "It is not ranked, and its statistics are rough or missing."),
            (point => point.ExactFailureRate > point.SeriesFailureRate, "unequal-failures",
                "the exact and mixed estimators fail more often than the series, "
                + "and are judged only on the replicates that they answer."),
            (point => point.Estimators.Any(estimator => estimator.Eigenvalues.Any(summary => summary.HasHeavyTail)),
                "heavy-tailed-estimates",
                "some estimates have a heavy tail, so their moments and standard errors do not settle. "
                + "Use the median and the interquartile range."),
        ];

        foreach (var (applies, code, text) in doubts)
        {
            if (points.Where(applies).ToArray() is [var first, .. var rest])
            {
                var others = rest.Length > 0 ? $" (and {rest.Length} more)" : "";
                yield return new(code, $"At rho = {Table.Number(first.Rho)}, N = {first.Size}{others}, {text}");
            }
        }

        if (design.Lambda.Where(value => value > 0).CountBy(value => value).Any(group => group.Value > 1))
        {
            yield return new("close-eigenvalues",
                "lambda has equal eigenvalues. Their estimates are taken in ascending order, "
                + "which by itself biases the first down and the last up.");
        }
    }
}
