namespace Untruncate.Core;

/// <summary>A law from its moments inside an ellipsoid, with what a sample size adds to it.</summary>
/// <param name="Law">The exact or the regularised solution.</param>
/// <param name="Errors">Null without a sample size, or in more dimensions than a fit has.</param>
/// <param name="Warnings">Those of the law and of its errors.</param>
internal sealed record RegionEstimate(ReconstructedLaw Law, LawErrors? Errors, List<Warning> Warnings)
{
    public static RegionEstimate Of(
        Ellipsoid region, ReadOnlySpan<double> mean, double[,] covariance, ReconstructionOptions options)
    {
        var law = region.Reconstruct(mean, covariance, options.Weight);
        var warnings = law.Warnings.ToList();
        warnings.AddRange(options.Weight > 0 ? WithoutRegularization(region, mean, covariance) : []);
        return new(law, options.SampleSize is { } size ? ErrorsOf(law, size, warnings) : null, warnings);
    }

    /// <summary>A warning if the exact solution does not exist.</summary>
    private static Warning[] WithoutRegularization(Ellipsoid region, ReadOnlySpan<double> mean, double[,] covariance)
    {
        try
        {
            region.Reconstruct(mean, covariance);
            return [];
        }
        catch (NoNormalLawException none) when (!none.InsideRegion)
        {
            return [new("no-normal-law", $"{none.Message} The result estimates nothing.")];
        }
        catch (Exception failure) when (failure is NoNormalLawException or ConvergenceException)
        {
            return
            [
                new("outside-domain",
                    "No normal law has exactly these moments inside the region, so the largest variance rests on the "
                    + "regularisation. With few points that can be chance. With many, check the region: the data is "
                    + "probably not normal, and the result estimates nothing."),
            ];
        }
    }

    private static LawErrors? ErrorsOf(ReconstructedLaw law, long size, List<Warning> warnings)
    {
        // Their cost grows like the fourth power of the dimension.
        if (law.Mean.Length > Limits.FitColumns)
        {
            warnings.Add(new("no-standard-errors",
                $"Off the centre there are standard errors only up to {Limits.FitColumns} dimensions."));
            return null;
        }

        var errors = law.StandardErrors(size);
        var relative = errors.Lambda.Zip(law.Lambda, (error, lambda) => lambda > 0 ? error / lambda : 0);
        StandardErrors.WarnOfSkew([.. relative], size, warnings);
        return errors;
    }
}
