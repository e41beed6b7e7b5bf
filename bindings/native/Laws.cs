using Untruncate.Core;

namespace Untruncate.Native;

/// <summary>The functions of untruncate.h that take a law, by its eigenvalues or its covariance.</summary>
internal static class Laws
{
    public static void Truncate(Arguments given, Reply reply)
    {
        if (!given.IsMatrix("x"))
        {
            RefuseRegion(given);
            Add(reply, TruncationMap.Truncate(Rho(given), given.Spectrum("x")));
            return;
        }

        var covariance = given.Matrix("x")!;
        var size = covariance.GetLength(0);
        if (!HasRegion(given))
        {
            var axes = PrincipalAxes.Of(covariance);
            var truncation = TruncationMap.Truncate(Rho(given), axes.Variances);
            Add(reply, truncation).Add("mean", new double[size]).Add("covariance", axes.Compose(truncation.Mu));
            return;
        }

        var (region, mean) = (given.Region(size), given.Vector("mean") ?? new double[size]);
        var law = region.Truncate(mean, covariance);
        var logTail = mean.SequenceEqual(region.Center) ? region.LogTail(covariance) : (double?)null;
        Add(reply, PrincipalAxes.Of(law.Covariance).Variances, law.LogAlpha, logTail)
            .Add("mean", law.Mean)
            .Add("covariance", law.Covariance);
    }

    public static void Reconstruct(Arguments given, Reply reply)
    {
        var choice = new MethodChoice(
            given.Text("method"),
            given.Whole("order"),
            given.Number("expansion_point"),
            given.Text("splitting"),
            given.Whole("exact_count"),
            given.Whole("count"),
            given.Number("strength"));
        var result = Solve(given, choice.ToOptions(reply.Warnings));
        reply.Warnings.AddRange(result.CodedWarnings);
        reply.Add("method", MethodChoice.Methods[(int)result.Method])
            .Add("eigenvalues", result.Lambda)
            .Add("mu", result.Mu)
            .Add("covariance", result.Covariance)
            .Add("mean", result.Mean)
            .Add("standard_error", result.StandardError)
            .Add("mean_error", result.MeanError)
            .Add("condition", result.Condition)
            .Add("terms", result.Terms is { } terms ? Stack(terms) : null)
            .Add("residual", result.Residual)
            .Add("iterations", result.Iterations);
    }

    public static void Probability(Arguments given, Reply reply)
    {
        var (values, weights) = (given.Vector("q") ?? throw Arguments.Missing("q"), given.Spectrum("weights"));
        var (isUpper, isLog) = (given.Switch("lower_tail") == false, given.Switch("log") == true);
        static bool IsRadius(double q) => q > 0 && double.IsFinite(q);
        if (!Array.Exists(values, IsRadius))
        {
            // Bad weights are refused even if no threshold needs them.
            TruncationMap.LogAlpha(1, weights);
        }

        var isAlwaysZero = !weights.AsSpan().ContainsAnyExcept(0.0);
        foreach (ref var value in values.AsSpan())
        {
            // A NaN stays as it is, because R's NA is one.
            if (!double.IsNaN(value))
            {
                var log = IsRadius(value)
                    ? isUpper ? TruncationMap.LogTail(value, weights) : TruncationMap.LogAlpha(value, weights)
                    : (value > 0 || (value == 0 && isAlwaysZero)) == isUpper ? double.NegativeInfinity : 0;
                value = isLog ? log : Math.Exp(log);
            }
        }

        reply.Add("probability", values);
    }

    private static Reconstruction Solve(Arguments given, ReconstructionOptions options)
    {
        if (!given.IsMatrix("x"))
        {
            RefuseRegion(given);
            return Reconstructor.Reconstruct(Rho(given), given.Spectrum("x"), options);
        }

        var covariance = given.Matrix("x")!;
        if (!HasRegion(given))
        {
            return Reconstructor.Reconstruct(Rho(given), covariance, options);
        }

        // Some users would expect a missing mean to be the centre, and others 0.
        var region = given.Region(covariance.GetLength(0));
        var mean = given.Vector("mean") ?? (region.Center.All(value => value == 0)
            ? new double[region.Dimension]
            : throw new InvalidInputException("With a centre, give the mean of the points inside the region too."));
        return Reconstructor.Reconstruct(region, mean, covariance, options);
    }

    private static double Rho(Arguments given) => given.Number("rho") ?? throw Arguments.Missing("rho");

    private static bool HasRegion(Arguments given) => given.Has("mean") || given.Has("center") || given.Has("shape");

    private static void RefuseRegion(Arguments given)
    {
        if (HasRegion(given))
        {
            throw new InvalidInputException("A mean, a centre or a shape needs a covariance matrix, not its eigenvalues.");
        }
    }

    private static Reply Add(Reply reply, Truncation truncation) =>
        Add(reply, truncation.Mu, truncation.LogAlpha, truncation.LogTail);

    private static Reply Add(Reply reply, double[] mu, double logAlpha, double? logTail) => reply
        .Add("eigenvalues", mu)
        .Add("alpha", Math.Exp(logAlpha))
        .Add("log_alpha", logAlpha)
        .Add("tail", logTail is { } log ? Math.Exp(log) : null)
        .Add("log_tail", logTail);

    private static double[,] Stack(double[][] rows)
    {
        var (matrix, bytes) = (new double[rows.Length, rows[0].Length], Buffer.ByteLength(rows[0]));
        for (var i = 0; i < rows.Length; i++)
        {
            Buffer.BlockCopy(rows[i], 0, matrix, i * bytes, bytes);
        }

        return matrix;
    }
}
