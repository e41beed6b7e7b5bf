namespace Untruncate.Regression.CommandLine;

public class TruncateAndReconstructTests
{
    [Fact]
    public void ThePapersExampleGoesThereAndBackInTheOrderGiven()
    {
        var there = Run.Of("truncate --rho 6 --lambda 2.2,0.1,0,0.8,0.3 --format json");
        Close.Relative(0.8439074655726969, there.Number("alpha"), 1e-14);
        Close.Relative(Math.Log(0.8439074655726969), there.Number("logAlpha"), 1e-13);

        var back = Run.Of("reconstruct --rho 6 --spectrum - --format json", there.Out);
        Close.Relative([2.2, 0.1, 0, 0.8, 0.3], back.Numbers("lambda"), 1e-13);
        Assert.Equal(("exact", ""), (back.Json.GetProperty("method").GetString(), back.Error));

        var again = Run.Of("truncate --rho 6 --spectrum - --format json", back.Out);
        Close.Relative(there.Numbers("mu"), again.Numbers("mu"), 1e-13);
    }

    [Theory]
    [InlineData("truncate --lambda 0.1,0.3")]
    [InlineData("reconstruct --mu 0.1,0.3")]
    public void TheRadiusIsSquaredAndTheTableHasEveryDigit(string command)
    {
        var table = Run.Of($"{command} --radius 1.5").Out;
        var json = Run.Of($"{command} --rho 2.25 --format json");
        Assert.All(json.Numbers(command[0] == 't' ? "mu" : "lambda"), value => Assert.Contains($"{value}", table));
    }

    [Theory]
    [InlineData("fixed-point", false)]
    [InlineData("perturbative --order 6", true)]
    [InlineData("pade --order 6", true)]
    [InlineData("mixed --order 6 --exact-count 1", true)]
    public void EveryMethodIsNamedAndNearTheTruth(string method, bool hasTerms)
    {
        var mu = string.Join(',', Run.Of("truncate --rho 6 --lambda 0.9,1.1 --format json").Numbers("mu"));
        var run = Run.Of($"reconstruct --rho 6 --mu {mu} --method {method} --format json");
        Assert.Equal(method.Split(' ')[0], run.Json.GetProperty("method").GetString());
        Close.Relative([0.9, 1.1], run.Numbers("lambda"), 1e-6);
        Assert.Equal(hasTerms ? 7 : 0, run.Json.TryGetProperty("terms", out var terms) ? terms.GetArrayLength() : 0);
    }

    [Fact]
    public void ExtremeRatiosWork() =>
        Close.Relative([1e-300], Run.Of("reconstruct --rho 1e300 --mu 1e-300 --format json").Numbers("lambda"), 1e-14);

    [Theory]
    [InlineData("--rho 6 --mu 0.1,2", "eigenvalue 2", "rho > 6.1", "--method regularized")]
    [InlineData("--rho 3 --mu 1", "boundary", "rho > 3", "--method regularized")]
    [InlineData("--rho 1 --mu 1,1 --method pade", "(1.7)", "rho > 4", "does not apply")]
    public void OutsideTheDomainIsStatusThree(string flags, params string[] parts)
    {
        var run = Run.Of($"reconstruct {flags} --format json");
        Assert.Equal((3, ""), (run.Status, run.Out));
        Assert.All(parts, part => Assert.Contains(part, run.Error));
    }

    [Theory]
    [InlineData("--mu 0.0988,0.2874,0.6729,1.1993 --method perturbative --order 1", "negative variance")]
    [InlineData("--mu 1.99999999999", "ill-conditioned")]
    [InlineData("--mu 0.5,0.51 --count 100", "too close to tell apart")]
    [InlineData("--mu 1.9 --count 100", "ball is narrow")]
    [InlineData("--mu 0.5 --order 2", "exact method does not use it")]
    [InlineData("--mu 0.5 --method pade --exact-count 1", "pade method does not use it")]
    public void AWarningGoesToBothPlaces(string flags, string warning)
    {
        var run = Run.Of($"reconstruct --rho 6 {flags} --format json");
        Assert.Equal(0, run.Status);
        Assert.Contains(warning, run.Error);
        Assert.Contains(warning, run.Json.GetProperty("warnings").ToString());
    }

    [Fact]
    public void AMatrixThatRoundingMadeIndefiniteHasAZeroEigenvalue()
    {
        // (1, 2/3)(1, 2/3)ᵀ to three decimals has the determinant −0.00089.
        var run = Run.Of("reconstruct --rho 9 --covariance - --format json", "1.000,0.667\n0.667,0.444\n");
        Assert.Equal(0, run.Numbers("lambda")[0]);
        Assert.Contains("taken for zero", run.Error);
        Run.Of("reconstruct --rho 9 --covariance -", "1.000,0.667\n0.667,0.440\n").AssertRefused("indefinite");
        Run.Of("reconstruct --rho 90 --covariance -", "1,2\n2,1\n").AssertRefused("indefinite");
    }

    [Theory]
    [InlineData("100,0,0\n0,1,2\n0,2,1\n")]
    [InlineData("1000000,0,0\n0,1.55,2.55\n0,2.55,1.55\n")]
    public void ALargeEntryDoesNotExcuseAnIndefiniteBlock(string matrix) =>
        Run.Of("reconstruct --rho 1e8 --covariance -", matrix).AssertRefused("indefinite");

    [Fact]
    public void CentredLogRatiosKeepTheirZeroEigenvalueWhenRoundingMakesItPositive()
    {
        const string Series = "reconstruct --rho 5 --method perturbative --format json";
        var run = Run.Of($"{Series} --covariance -", "0.666667\n-0.333333,0.666667\n-0.333333,-0.333333,0.666667\n");
        Close.Relative(Run.Of($"{Series} --mu 0,1,1").Numbers("lambda"), run.Numbers("lambda"), 1e-12);
        Assert.Contains("sum to 0", run.Error);
    }

    [Fact]
    public void AnyOtherPositiveEigenvalueWithinRoundingIsKeptAndASeriesWarnsOfIt()
    {
        // The determinant is 0.000111.
        const string Matrix = "1.000,0.667\n0.667,0.445\n";
        var exact = Run.Of("reconstruct --rho 9 --covariance - --format json", Matrix);
        Close.Relative(0.000111 / 1.445, exact.Numbers("mu")[0], 1e-3);
        Assert.Equal("", exact.Error);
        Assert.Contains("may be a zero", Run.Of("reconstruct --rho 9 --covariance - --method pade", Matrix).Error);
    }

    [Theory]
    [InlineData("truncate --rho 6 --lambda 0.1,-0.3", "Eigenvalue 2 of lambda is -0.3")]
    [InlineData("truncate --rho 6 --lambda 0.1,NaN", "--lambda, entry 2: 'NaN'")]
    [InlineData("truncate --rho 6 --lambda 0.1,,2", "entry 2")]
    [InlineData("truncate --rho 6 --lambda 0,1;0,3", "decimal point")]
    [InlineData("truncate --rho 1e999 --lambda 1", "--rho: '1e999'")]
    [InlineData("truncate --rho 0 --lambda 1", "must be positive")]
    [InlineData("truncate --radius -2 --lambda 1", "must be positive")]
    [InlineData("truncate --radius 1e200 --lambda 1", "does not fit")]
    [InlineData("truncate --rho 4 --radius 2 --lambda 1", "not both")]
    [InlineData("truncate --lambda 1", "--rho")]
    [InlineData("truncate --rho 6 --lambda 1 --header yes", "--header does not apply to --lambda")]
    [InlineData("reconstruct --rho 6", "Give one of --mu")]
    [InlineData("reconstruct --rho 6 --mu 1 --spectrum x", "only one of --mu and --spectrum")]
    [InlineData("reconstruct --rho 6 --mu 1 --keep 0.8", "--keep does not apply to --mu")]
    [InlineData("reconstruct --rho 6 --mu 1 --output x", "--output does not apply to --mu")]
    [InlineData("reconstruct --rho 6 --covariance - --columns 1", "--columns does not apply to --covariance")]
    [InlineData("reconstruct --rho 6 --covariance - --output x.xlsx", "cannot write .xlsx")]
    [InlineData("reconstruct --rho 6 --covariance - --output no/such/x", "folder does not exist")]
    [InlineData("reconstruct --rho 6 --mu 1 --method newton", "newton")]
    [InlineData("reconstruct --rho 6 --mu 1 --method pade --order 33", "limit of 32")]
    [InlineData("reconstruct --rho 6 --mu 1 --method pade --order 1.5", "whole number")]
    [InlineData("reconstruct --rho 60 --mu 1,9 --method perturbative --splitting logarithmic", "(3.5)")]
    [InlineData("reconstruct --rho 6 --samples no-such.csv", "no file 'no-such.csv'")]
    [InlineData("reconstruct --rho 6 --samples .", "a folder")]
    [InlineData("reconstruct --batch - --format text", "JSON Lines")]
    [InlineData("reconstruct --batch - --order 33", "limit of 32")]
    public void BadUsageIsStatusTwo(string command, string cause) => Run.Of(command).AssertRefused(cause);
}
