namespace Untruncate.Core;

/// <summary>The perturbative and Padé methods, with the warnings that an asymptotic series calls for.</summary>
internal static class SeriesMethods
{
    // The documented accuracy of the terms, as a fraction of the largest.
    private const double TermAccuracy = 1e-10;

    // A Padé value that rounding alone moves by more than this is reported.
    private const double PadeAccuracy = 1e-8;

    // The mean error of the terms of a wide spectrum, 2e-15.
    private const int TermRoundings = 16;

    private const string OutsideDomain = "outside-domain";

    public static Reconstruction Run(double rho, double[] mu, ReconstructionOptions options)
    {
        var series = PerturbativeSeries.Expand(rho, mu, options);
        var warnings = new List<Warning>();
        var hasSolution = Domain.Contains(rho, mu);
        if (!hasSolution)
        {
            // About any point and with either splitting, λ(ε) is unbounded where μ(ε) leaves the domain.
            warnings.Add(new(OutsideDomain,
                "No normal law has these truncated variances: mu is outside the domain (1.3), "
                + $"which needs rho > {Domain.SmallestRho(mu)}. The series provably diverges here, "
                + "so this result approximates no solution. "
                + "Use the regularized method, which needs the count of points in the ball."));
        }

        var isPade = options.Method == ReconstructionMethod.Pade;
        var lambda = isPade ? Resum(series.Terms, warnings) : series.Sum();
        if (hasSolution && !isPade)
        {
            // The pole is that of the lowest eigenvalue, which the mixed method takes from the exact solution.
            var isCovered = options is
            { Method: ReconstructionMethod.Perturbative, ExpansionPoint: null, Splitting: Splitting.FirstOrder };
            WarnOfDivergence(isCovered ? SeriesBound.Obstacle(rho, mu) : null, LastToShrink(series.Terms), warnings);
        }

        WarnOfNoise(series, warnings);
        Conditioning.Warn(series.Condition, index: null, warnings);
        return new(options.Method, mu, lambda, warnings) { Terms = series.Terms };
    }

    /// <summary>
    /// Warns of bad values among the eigenvalues that came from the series: those with μ above the floor.
    /// </summary>
    public static Reconstruction WarnOfValues(Reconstruction result, double floor)
    {
        var (lambda, leading) = (result.Lambda, Elementary.Largest(result.Terms![0]));
        var (negative, lost) = (new Tally(), new Tally());
        for (var k = 0; k < lambda.Length; k++)
        {
            var isFromSeries = result.Mu[k] > floor;
            negative.Add(k, isFromSeries && lambda[k] < 0);
            lost.Add(k, isFromSeries && Math.Abs(lambda[k]) < TermAccuracy * leading);
        }

        if (negative.Count > 0)
        {
            result.Notes.Add(new("negative-variance",
                $"The series gives a negative variance, {lambda[negative.First]:g3}, for {negative}. "
                + Advice(result.Notes, "Use the exact method, or try another order.")));
        }

        if (lost.Count > 0)
        {
            result.Notes.Add(new("terms-cancel",
                $"The terms cancel for {lost}, which leaves mostly rounding error. "
                + Advice(result.Notes, "Use the exact method.")));
        }

        return result;
    }

    /// <summary>A safeguard: no input is known on which double-doubles lose this much by order 32.</summary>
    public static void WarnOfNoise(PerturbativeSeries series, List<Warning> warnings)
    {
        if (!(series.Noise <= TermAccuracy))
        {
            warnings.Add(new("series-rounding",
                $"Rounding may have moved the terms by {series.Noise:g1} of the largest. Use a lower order."));
        }
    }

    /// <summary>Where no solution exists, neither the exact method nor another order can help.</summary>
    private static string Advice(List<Warning> warnings, string usual) =>
        warnings.Exists(warning => warning.Code == OutsideDomain) ? "Use the regularized method." : usual;

    private static void WarnOfDivergence((int Index, double Pole)? obstacle, int? lastToShrink, List<Warning> warnings)
    {
        if (obstacle is var (index, pole))
        {
            var seen = lastToShrink is null ? "" : $" The terms grow after order {lastToShrink}.";
            warnings.Add(new("series-diverges",
                $"The series of eigenvalue {index + 1} provably diverges: it is summed at ε = 1, "
                + $"and has a pole at ε = {pole:g3}.{seen} Use the exact or the pade method."));
        }
        else if (lastToShrink is not null)
        {
            warnings.Add(new("terms-grow",
                $"The terms of the series grow after order {lastToShrink}, so it may diverge here. "
                + "Compare with the pade or the exact method."));
        }
    }

    /// <summary>The order after which the terms grow, if they do.</summary>
    private static int? LastToShrink(double[][] terms)
    {
        // Orders are taken in pairs, since by symmetry every other one may be small.
        var (smallest, best, previous, envelope) = (double.PositiveInfinity, 0, 0.0, 0.0);
        for (var n = 1; n < terms.Length; n++)
        {
            var size = Elementary.Largest(terms[n]);
            (envelope, previous) = (Math.Max(size, previous), size);
            if (envelope <= smallest)
            {
                (smallest, best) = (envelope, n);
            }
        }

        return envelope > Math.Max(smallest, TermAccuracy * Elementary.Largest(terms[0])) ? best : null;
    }

    /// <summary>The Padé value of each eigenvalue's series.</summary>
    public static double[] Resum(double[][] terms, List<Warning> warnings)
    {
        var lambda = new double[terms[0].Length];
        var (poles, noisy) = (new Tally(), new Tally());
        double? firstPole = null;
        var series = new double[terms.Length];
        for (var k = 0; k < lambda.Length; k++)
        {
            var leading = terms[0][k];
            if (leading == 0)
            {
                continue;
            }

            for (var n = 0; n < series.Length; n++)
            {
                series[n] = terms[n][k] / leading;
            }

            var approximant = new PadeApproximant(series);
            lambda[k] = leading * approximant.Value;
            if (!double.IsFinite(lambda[k]))
            {
                throw new InvalidInputException(
                    $"The Padé approximant of eigenvalue {k + 1} has a pole at the solution. Use another order.");
            }

            var pole = approximant.FirstPole();
            firstPole ??= pole;
            poles.Add(k, pole.HasValue);
            noisy.Add(k, !(Math.Abs((Shaken(series) / approximant.Value) - 1) <= PadeAccuracy));
        }

        if (poles.Count > 0)
        {
            warnings.Add(new("pade-pole",
                "The Padé approximant has a pole between the expansion point and the solution, "
                + $"at ε = {firstPole:g3} for {poles}. {Advice(warnings, "Compare with another order.")}"));
        }

        if (noisy.Count > 0)
        {
            warnings.Add(new("pade-rounding",
                $"Rounding may leave fewer than 8 digits in the Padé value of {noisy}. Compare with a lower order."));
        }

        return lambda;
    }

    /// <summary>The Padé value after each term has been moved by its usual error, in no regular pattern.</summary>
    private static double Shaken(double[] series)
    {
        for (var n = 1; n < series.Length; n++)
        {
            series[n] *= 1 + (((n * n % 7) - 2.5) * TermRoundings * Elementary.UnitRoundoff);
        }

        return new PadeApproximant(series).Value;
    }
}
