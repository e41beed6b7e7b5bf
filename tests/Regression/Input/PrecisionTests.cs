using System.Globalization;
using Untruncate.Core;

namespace Untruncate.Regression.Input;

/// <summary>Matrices and spectra that passed through single precision or an eigen-solver.</summary>
public class PrecisionTests
{
    [Theory]
    [InlineData("e18", 1)]
    [InlineData("R", 1)]
    [InlineData("g9", 1000)]
    [InlineData("e18", 1000)]
    [InlineData("single", 1)]
    public void ASingularMatrixInSinglePrecisionIsReadInAnyUnits(string format, float step)
    {
        var random = new Random(3);
        var warned = 0;
        for (var trial = 0; trial < 20; trial++)
        {
            // Five variables made of four factors, in units that may span 24 decades of variance.
            var units = Enumerable.Range(0, 5).Select(i => MathF.Pow(step, i)).ToArray();
            var x = Array.ConvertAll(units, _ => units[..4].Select(_ => random.NextSingle() - 0.5f).ToArray());
            float Entry(int i, int j) =>
                x[i].Zip(x[j], (a, b) => a * b).Aggregate((a, b) => a + b) * units[i] * units[j];
            string Text(float entry) =>
                format == "single" ? $"{entry}" : ((double)entry).ToString(format, CultureInfo.InvariantCulture);
            int[] all = [0, 1, 2, 3, 4];
            var text = string.Join('\n', all.Select(i => string.Join(',', all.Select(j => Text(Entry(i, j))))));
            var warnings = new List<Warning>();
            var entries = Read.Matrix(text, warnings).Entries;
            var variances = PrincipalAxes.Of(entries).Variances;
            Close.Relative([.. all.Select(k => (double)Entry(k, k))], [.. all.Select(k => entries[k, k])], 1e-5);
            Assert.True(variances[1] > 0);
            var isZeroed = warnings.Exists(warning => warning.Code == "negative-eigenvalue-rounded");
            Assert.Equal(isZeroed, variances[0] == 0);
            warned += isZeroed ? 1 : 0;
        }

        Assert.InRange(warned, 3, 17);
    }

    [Theory]
    [InlineData("1.2345678901234567,1.2345679901234567\n1.2345679901234567,1.2345678901234567\n", "indefinite")]
    [InlineData("4e12,1.0000000000000001\n1.5000000000000001,4.0000000000000001e-4\n", "not symmetric")]
    [InlineData("0.521,0,0\n0.113,0.847,0\n-0.052,0.201,0.392\n", "triangle")]
    public void WhatPrecisionDoesNotExplainIsRefused(string text, string cause) =>
        Run.Of("reconstruct --rho 1e14 --covariance -", text).AssertRefused(cause);

    [Fact]
    public void WhatIsLeftOfACancelledVarianceIsZero()
    {
        var entries = Read.Matrix("1.2345678901234567,3.1e-17\n2.7e-17,-1.3877787807814457e-17\n").Entries;
        Close.Relative([0, 1.2345678901234567], PrincipalAxes.Of(entries).Variances, 1e-14);
    }

    [Theory]
    [InlineData("4e12,0\n0,4e-4\n")]
    [InlineData("3999999983616,0\n0,0.00039999998989515007\n")]
    public void ASmallVarianceInOtherUnitsIsKept(string text)
    {
        var warnings = new List<Warning>();
        Close.Relative([4e-4, 4e12], PrincipalAxes.Of(Read.Matrix(text, warnings).Entries).Variances, 1e-7);
        Assert.Empty(warnings);
    }

    [Theory]
    [InlineData("reconstruct --rho 6 --spectrum - --format json", "-3.1e-08,1e-9,0.5")]
    [InlineData("reconstruct --rho 6 --batch -", """{"covariance":[[0.5,0,0],[0,1e-9,0],[0,0,-3.1e-17]]}""")]
    public void ATinyNegativeEigenvalueIsZeroAndATinyPositiveOneStays(string command, string input)
    {
        var run = Run.Of(command, input);
        Close.Relative([0, 1e-9, 0.5], run.Numbers("mu"), 1e-12);
        Assert.Equal("negative-eigenvalue-rounded", run.Json.GetProperty("warningCodes")[0].GetString());
    }

    [Fact]
    public void ALargerNegativeEigenvalueIsRefused() =>
        Read.Refused(() => Read.Spectrum("-1e-9\n0.5\n-1e-5\n"), "line 3|-1e-5 is negative");

    [Fact]
    public void TheDigitsOfAMatrixAreKeptForExactArithmetic() => Assert.Equal(
        new[,] { { "1234.50", "-1e-1" }, { "-1e-1", "0.30000000000000000001" } },
        Read.Matrix("1.234,50;\n−1D-1;0,30000000000000000001\n").Text);
}
