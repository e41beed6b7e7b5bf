using Untruncate.Claims;
using Untruncate.Core;
using Untruncate.Exact;

namespace Untruncate.Regression.Audits;

public class FindingTests
{
    [Fact]
    public void AFlawBecomesOneShortFindingThatNamesItsRegion()
    {
        var report = Programs.Scaled(AuditTask.Truncate, p => p.Dimension == 3 ? 1 + 1e-6 : 1, Programs.Quick());

        var finding = Assert.Single(report.Findings);
        Assert.Equal(("v = 3", true), (finding.Region, finding.IsSteady));
        Assert.Equal(report.Cases.Count(item => item.Problem.Dimension == 3), finding.Cases.Count);
        Assert.Matches(@"^\{""rho"":\d,""lambda"":\[\d,\d,\d\]\}$", finding.Example.Problem.Json);
        Assert.InRange(Doubles.Below(((InaccurateCase)finding.Example).Proof.RelativeError), 0.99e-6, 1.01e-6);
        Assert.Contains("v = 3", Assert.Throws<AuditFailedException>(report.ThrowIfFailed).Message);
    }

    [Fact]
    public void TheWalkFindsAFaultThatTheSweepMissed()
    {
        var options = new AuditOptions { Effort = 0.1, Scope = { MaxDimension = 1 } };
        static double Error(AuditProblem p) => 1e-3 / (1 + Math.Abs(Math.Log(p.Unit / 1e20)));
        options.Tolerance = 1.001 * Audit.Problems(AuditTask.Alpha, options).Max(Error);

        Assert.False(Programs.Scaled(AuditTask.Alpha, p => 1 + Error(p), options).Passed);
    }

    [Fact]
    public void EachOfTwoEqualEigenvaluesHasToBeRight()
    {
        static double[] Solve(double rho, double[] lambda) => [TruncationMap.Truncate(rho, lambda).Mu[0], lambda[1]];

        var report = Audit.Truncate(Solve, Programs.Only(AuditTask.Truncate, 3, 1, 1));

        Assert.Equal(1, Assert.IsType<InaccurateCase>(Assert.Single(report.Findings).Example).Proof.Index);
    }

    [Fact]
    public void TheEnclosureHoldsTheTruthForTheDecimalsAndForTheDoubles()
    {
        // Two equal eigenvalues give 1 − α = exp(−ρ/2λ), which 0.1 as a double moves in the fifteenth digit.
        var report = Audit.Tail((_, _) => 0, Programs.Only(AuditTask.Tail, 40, 0.1, 0.1));

        var proof = Assert.IsType<InaccurateCase>(report.Findings[0].Example).Proof;
        Assert.True(proof.Truth.Contains(Interval.Of(-200, 200).Exp()));
        Assert.True(proof.Truth.Contains(Interval.Of(-20 / Exactly.FromDouble(0.1), 200).Exp()));
        Assert.True(proof.RelativeError.Contains(1));
    }

    [Theory]
    [InlineData(1500, 0, true)]
    [InlineData(1440, 0, true)]
    [InlineData(1400, 0, false)]
    [InlineData(1500, 1e-300, false)]
    [InlineData(1500, -1e-320, false)]
    public void OnlyAnUnderflowThatADoubleForcesIsExcused(double rho, double answer, bool passes) =>
        Assert.Equal(passes, Audit.Tail((_, _) => answer, Programs.Only(AuditTask.Tail, rho, 1, 1)).Passed);

    [Theory]
    [InlineData(0, 1e-6, true)]
    [InlineData(1e-6, 0, false)]
    [InlineData(0, 0.5, false)]
    public void EachEigenvalueIsAllowedItsOwnCondition(double small, double large, bool passes)
    {
        // Next to its face the larger one has a condition of millions, and the smaller does not.
        double[] Solve(double rho, double[] mu) =>
            [.. Reconstructor.Reconstruct(rho, mu).Lambda.Zip([small, large], (x, error) => x * (1 + error))];
        Assert.Equal(passes, Audit.Reconstruct(Solve, Programs.Only(AuditTask.Reconstruct, 7.000001, 1, 2)).Passed);
    }

    [Theory]
    [InlineData(1e-4, true)]
    [InlineData(1e-5, false)]
    public void AnAbsoluteToleranceExcusesALostTail(double absolute, bool passes)
    {
        var options = Programs.Only(AuditTask.Tail, 20, 1, 1);
        options.AbsoluteTolerance = absolute;
        Assert.Equal(passes, Audit.Tail((_, _) => 0, options).Passed);
    }

    [Fact]
    public void ACaseThatTheTwinCannotAffordIsCountedAndNotJudged()
    {
        var spectrum = Enumerable.Range(0, 20_000).Select(k => 1.0 + (k % 40 / 40.0));
        AuditProblem huge = new(AuditTask.Alpha, 3e4, spectrum), small = new(AuditTask.Alpha, 2, [1, 1]);
        var report = Audit.Alpha((_, _) => 1 - Math.Exp(-1), new() { Problems = [huge, small] });

        Assert.Equal([AuditOutcome.NotJudged, AuditOutcome.Correct], report.Cases.Select(item => item.Outcome));
        Assert.Equal(1, report.Judged);
        Assert.Throws<InvalidInputException>(() => Audit.Alpha((_, _) => 0.5, new() { Problems = [huge] }));
    }

    [Fact]
    public void AFunctionThatThrowsOrGivesNaNHasFindings()
    {
        var report = Programs.Scaled(AuditTask.Alpha, p => p.Dimension switch
        {
            1 => throw new NotSupportedException("few"),
            2 => double.NaN,
            _ => 1,
        }, Programs.Quick());

        Assert.Equal(
            [(AuditOutcome.NotFinite, "v = 2", "NaN"), (AuditOutcome.Refusal, "v = 1", "NotSupportedException: few")],
            report.Findings.Select(found => (found.Example.Outcome, found.Region, found.Example.Answer)));
    }

    [Fact]
    public void MathNetGivesZeroForTinyArguments()
    {
        var report = Audit.Alpha(
            (rho, lambda) => MathNet.Numerics.Distributions.ChiSquared.CDF(lambda.Length, rho / lambda[0]),
            new() { Effort = 0.1, Scope = { MaxSpread = 1, MaxDimension = 8 } });

        Assert.Contains(report.Findings, found => found.Example is InaccurateCase { Proof.Value: 0 });
    }

    [Theory]
    [InlineData(1.5e-6, 0, true)]
    [InlineData(0, 0, true)]
    [InlineData(3e-6, 0, false)]
    [InlineData(double.NaN, 0, false)]
    [InlineData(1e-6, 1e-8, false)]
    public void ABaselineFailsOnlyOnWhatIsWorse(double old, double fresh, bool passes)
    {
        AuditProblem[] problems = [new(AuditTask.Alpha, 1, [1]), new(AuditTask.Alpha, 1, [1, 2])];
        using var file = new StringWriter();
        var first = new AuditOptions { Problems = problems };
        Programs.Scaled(AuditTask.Alpha, p => p.Dimension == 1 ? 1 + 1e-6 : 1, first).Save(file);

        var options = new AuditOptions().Against(SavedAudit.Parse(file.ToString()));
        var report = Programs.Scaled(AuditTask.Alpha, p => 1 + (p.Dimension == 1 ? old : fresh), options);

        Assert.Equal((passes, 2), (report.Passed, report.Judged));
        Assert.Equal(old is > 0 and < 2e-6 ? 1 : 0, report.Known.Count);
    }
}
