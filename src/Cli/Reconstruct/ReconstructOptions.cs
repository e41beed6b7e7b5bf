using System.CommandLine;
using Untruncate.Core;

namespace Untruncate.Cli;

/// <summary>The flags of reconstruct, and which of them go with which input.</summary>
internal sealed class ReconstructOptions
{
    public ReconstructOptions() =>
        Region = new("the mean inside the region, which then need not be centred on the law.", Sample.Center);

    public RadiusOptions Radius { get; } = new();

    public Option<string> Mu { get; } = Given.Flag("--mu", "LIST", "The truncated eigenvalues μ, separated by commas.");

    public Option<string> Spectrum { get; } = Given.Flag("--spectrum", "FILE", "μ, as one row or one column.");

    public Option<string> Covariance { get; } = Given.Flag("--covariance", "FILE", "The covariance inside the ball.");

    public Option<string> Samples { get; } = Given.Flag("--samples", "FILE", "Data, one observation a row.");

    public Option<string> Batch { get; } = BatchRunner.CreateOption();

    public SampleOptions Sample { get; } = new();

    public RegionOptions Region { get; }

    public MethodOptions Method { get; } = new();

    public Option<bool> Certify { get; } = new("--certify") { Description = "Add a proved bound on the error of λ." };

    public Option<string> Output { get; } =
        Given.Flag("--output", "FILE", "Also write Σ, as *.csv, *.tsv, *.json or *.npy.");

    public Option<string> Format { get; } = FormatOption.Create();

    public LayoutOptions Layout { get; } = new();

    public Option[] All =>
    [
        .. Radius.All, Mu, Spectrum, Covariance, Samples, Batch, .. Sample.All, Region.Mean, Region.Shape,
        .. Method.All, Certify, Output, Format, .. Layout.All,
    ];

    /// <summary>The flag that gives the input, once it is clear that all the others apply to it.</summary>
    public Option<string> Source(ParseResult parsed)
    {
        var source = parsed.OneOf(Mu, Spectrum, Covariance, Samples, Batch);
        if (source == Samples && (parsed.Has(Region.Mean) || parsed.Has(Region.Shape)))
        {
            throw new InvalidInputException(
                "--mean and --shape do not apply to --samples. Use fit with --rho, --center and --shape.");
        }

        Option[] ofSamples = [Sample.Keep, .. Sample.Transform.All];
        parsed.Refuse(
            source,
            source == Samples ? [Method.Count]
            : source == Covariance ? [.. ofSamples, Layout.Columns]
            : source == Spectrum ? [.. ofSamples, .. Region.All, Output]
            : source == Batch ? [.. ofSamples, Output, .. Layout.All]
            : [.. ofSamples, .. Region.All, Output, .. Layout.All]);
        if (source == Batch)
        {
            parsed.RequireJson(Batch, Format);
        }

        return source;
    }
}
