namespace Untruncate.Core;

/// <summary>The reasons to doubt a fit. Each test needs both a large effect and a significant one.</summary>
/// <param name="fit">The fit.</param>
/// <param name="sample">The rows that were searched.</param>
/// <param name="scaling">Their scaling.</param>
/// <param name="majority">
/// Those of them that were kept, or null for a region of the user's, which holds them all.
/// </param>
/// <param name="options">The names and the transform.</param>
internal sealed class FitChecks(Fit fit, Lanes sample, Scaling scaling, Majority? majority, FitOptions options)
{
    /// <summary>
    /// In standard errors. Skewness and kurtosis have long tails, so this is passed about once in 10⁴ times.
    /// </summary>
    private const double Significant = 4.5;

    /// <summary>With fewer rows for each column, outliers cannot be told from the tails.</summary>
    private const int RowsPerColumn = 5;

    /// <summary>Beyond this share, the rows set aside are as likely a second population as errors.</summary>
    private const double Many = 0.32;

    /// <summary>Rows set aside within this factor of the squared radius lie against the ellipsoid.</summary>
    private const double Shell = 1.3;

    private const string Doubt = "A normal law does not describe them, and the standard errors are not to be trusted.";

    public IEnumerable<Warning> All(Flats flats)
    {
        // A coarse grid fails the tests of shape too, which would then name the wrong cause.
        Warning[] grids = [.. OfGrids(flats)];
        var shape = OfShape().Take(1).Where(warning => grids is [] || warning.Code == "clusters");
        return [.. OfColumns(flats), .. grids, .. majority is null ? [] : OfRows(majority), .. shape];
    }

    private string Name(int k) => options.Names is { } names ? $"'{names[k]}'" : $"{k + 1}";

    private string Columns(int[] columns) =>
        (columns.Length > 1 ? "the columns " : "the column ") + string.Join(", ", columns.Select(Name));

    private IEnumerable<Warning> OfColumns(Flats flats)
    {
        var lower = $"The fit has the lower dimension {flats.Rank}.";
        if (flats.Constant.Length > 0)
        {
            yield return new("constant-columns", $"The kept rows are constant in {Columns(flats.Constant)}. {lower}");
        }

        // Centred log-ratios sum to zero by design.
        if (flats.Rank + flats.Constant.Length < fit.Mean.Length - (options.Transform == Transform.Clr ? 1 : 0))
        {
            yield return new("collinear-columns",
                $"In the kept rows {Columns(flats.Collinear)} are collinear: some determine the others. {lower}");
        }
    }

    private IEnumerable<Warning> OfGrids(Flats flats)
    {
        var inside = flats.Moments.Covariance;
        int[] varying = [.. Enumerable.Range(0, fit.Mean.Length).Except(flats.Constant)];
        double Rounding(int k) => inside[k, k] > 0 ? ModelCheck.Rounding(scaling.Steps[k], inside[k, k]) : 0;

        // Rows that fill a ball evenly have the variance r²/(v + 2), and the condition is about (λ/μ)².
        var step = varying.Average(k => scaling.Steps[k] / Math.Sqrt((fit.Rank + 2) * inside[k, k]));
        var growth = varying.Max(k => fit.Covariance[k, k] / scaling.Units[k] / scaling.Units[k] / inside[k, k]);
        var coarse = Array.FindAll(varying, k => Rounding(k) > ModelCheck.HarmlessBias);
        if (majority is null && ModelCheck.RadiusBias(step, fit.Rank, growth * growth) > ModelCheck.HarmlessBias)
        {
            yield return new("coarse-grid",
                "The values lie on a grid that is coarse for this region, so the result may be biased either way, by "
                + "more than its standard errors show.");
        }
        else if (coarse.Length > 0)
        {
            yield return new("coarse-grid",
                $"The values of {Columns(coarse)} lie on a coarse grid, so they are not normal. Rounding adds about a "
                + "twelfth of the squared step to a variance. Leave out a column of categories.");
        }
        else if (flats.CollinearWithin(Rounding) is [_, ..] rounded)
        {
            yield return new("collinear-columns",
                $"In the kept rows {Columns(rounded)} are collinear but for their rounding, which is all that the "
                + "smallest eigenvalue measures. Leave one of them out.");
        }
    }

    private IEnumerable<Warning> OfRows(Majority found)
    {
        var count = fit.IsOutlier.Length;
        if (found.Repeated is { } repeated)
        {
            var values = repeated.Select((x, k) => $"{scaling.Medians[k] + (x * scaling.Units[k]):g6}");
            yield return new("repeated-row",
                $"A tenth of the rows or more are identical, at ({string.Join(", ", values)}). They were taken for a "
                + "placeholder, and set aside.");
        }

        if (count < RowsPerColumn * fit.Rank)
        {
            yield return new("few-rows",
                $"There are only {count} rows for {fit.Rank} dimensions. Outliers can go unseen, and the standard "
                + "errors are rough.");
        }

        if (count - fit.Kept > Many * count)
        {
            yield return new("many-outliers",
                $"{100.0 * (count - fit.Kept) / count:f0}% of the rows were set aside, and the fit describes only the "
                + "rest. If the data has clusters or groups, fit each by itself.");
        }

        var (best, shell) = (found.Best, Shell * found.Best.Limit);
        var against = best.Kept.Where((isKept, i) => !isKept && best.Eligible[i] && best.Distances[i] < shell).Count();
        var expected = (1 - Subset.Share) * best.Moments.Count;
        if (against > Math.Max(4 * expected, 3 + expected + (Significant * Math.Sqrt(expected)))
            || found.Fences.Any(fence => fence.Overlaps))
        {
            yield return new("outliers-overlap",
                "No gap separates the rows set aside from the kept ones, as with heavy tails or near outliers. Some "
                + "kept rows are probably of the same kind, and bias the fit by more than its standard errors show.");
        }
    }

    /// <summary>The ways in which the kept rows are not normal, the most specific first.</summary>
    private IEnumerable<Warning> OfShape()
    {
        var kept = majority?.Best.Kept;
        var split = majority?.SplitOfBest()
            ?? new Pursuit(new(sample, scaling, [.. Enumerable.Repeat(true, sample.Count)]), []).Best.Value.Split;
        if (split.IsBimodal)
        {
            yield return new("clusters",
                $"The kept rows fall into clusters, {split.Gap:g2} of their own standard deviations apart. {Doubt} "
                + "Fit each group by itself.");
        }

        // Inside a region off its mean, a normal law is itself skewed and short of tails.
        if (kept is null)
        {
            yield break;
        }

        var moments = sample.MomentsOf(kept);
        var (skewness, kurtosis) = ColumnShapes(moments, kept);
        int[] Beyond(double[] values, double effect, double variance) =>
        [
            .. Enumerable.Range(0, values.Length).Where(k =>
                values[k] > Math.Max(effect, Significant * Math.Sqrt(variance / moments.Count))),
        ];
        if (Beyond([.. skewness.Select(Math.Abs)], 0.4, 6) is [_, ..] skewed)
        {
            var advice = options.Transform == Transform.None ? " If they are positive, try their logarithms." : "";
            yield return new("skewed", $"The kept rows are skewed in {Columns(skewed)}. {Doubt}{advice}");
        }

        var excess = RadialExcess(moments, kept);
        if (excess > 1 || Beyond(kurtosis, 1, 48).Length > 0)
        {
            yield return new("heavy-tails",
                $"The kept rows have heavy tails. {Doubt} Where rows were set aside, the covariance is that of the "
                + "core.");
        }

        if (excess < -1 || split.IsSignificant || Beyond([.. kurtosis.Select(value => -value)], 0.7, 12).Length > 0)
        {
            yield return new("not-normal",
                $"The kept rows are flatter or more lopsided than a normal sample, as overlapping clusters or bounded "
                + $"values are. {Doubt} If the data was only seen inside a region, give that region.");
        }
    }

    /// <summary>The skewness and the excess kurtosis of each column.</summary>
    private (double[] Skewness, double[] Kurtosis) ColumnShapes(Moments moments, bool[] chosen)
    {
        var size = sample.Dimension;
        var (point, skewness, kurtosis) = (new double[size], new double[size], new double[size]);
        foreach (var row in Enumerable.Range(0, sample.Count).Where(row => chosen[row]))
        {
            sample.CopyRow(row, point);
            for (var k = 0; k < size; k++)
            {
                var z = (point[k] - moments.Mean[k]) / Math.Sqrt(moments.Covariance[k, k]);
                skewness[k] += z * z * z / moments.Count;
                kurtosis[k] += ((z * z * z * z) - 3) / moments.Count;
            }
        }

        return (skewness, kurtosis);
    }

    /// <summary>
    /// Mardia's kurtosis (Biometrika 57, 1970) less that of a truncated normal sample, in units of the least excess
    /// that is worth a warning.
    /// </summary>
    private double RadialExcess(Moments moments, bool[] chosen)
    {
        var distances = new double[sample.Count];
        sample.Measure(new(moments, scaling, blursGrids: false), distances);
        double[] own = [.. distances.Where((_, i) => chosen[i])];
        var (rank, count) = (fit.Rank, own.Length);
        var (second, fourth) = FittedLaw.TruncatedMoments(rank);
        var expected = (rank + 2.0) / rank * fourth / (second * second) * (count - 1) / (count + 1);
        var ratio = own.Average(d => d * d) / Math.Pow(own.Average(), 2) / expected;
        var error = Math.Sqrt(8.0 / (rank * (rank + 2) * count));
        return (ratio - 1) / Math.Max(0.2 / (rank + 2), 3.5 * error);
    }
}
