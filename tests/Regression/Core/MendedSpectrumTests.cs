using Untruncate.Core;

namespace Untruncate.Regression.Core;

public class MendedSpectrumTests
{
    [Fact]
    public void OnlyNegativesWithinAMillionthOfTheLargestBecomeZero()
    {
        double[] spectrum = [-4e-6, 4, -4.1e-6, 1e-30, -1e-9, 0];
        var warning = MendedSpectrum.ZeroNegatives(spectrum)!;
        Assert.Equal([0, 4, -4.1e-6, 1e-30, 0, 0], spectrum);
        Assert.Equal("negative-eigenvalue-rounded", warning.Code);
        Assert.Contains("zero: 2, down to -4e-06. Beside the largest, 4, that is within", warning.Message);
    }

    [Fact]
    public void WithNothingToMendThereIsNoWarning()
    {
        Assert.Null(MendedSpectrum.ZeroNegatives([0, 1]));
        Assert.Null(MendedSpectrum.ZeroNegatives([-1e-20]));
    }
}
