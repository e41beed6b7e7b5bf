namespace Untruncate.Regression.Input;

public class PrintoutTests
{
    private static readonly double[,] Clean = { { 2, -0.5, 0.25 }, { -0.5, 1.5, 0 }, { 0.25, 0, 1 } };

    [Theory]
    [InlineData("[[ 2.   -0.5   0.25]\n [-0.5   1.5   0.  ]\n [ 0.25  0.    1.  ]]\n")]
    [InlineData(">>> print(c)\r\n[[ 2.0e+00 -5.0e-01\r\n   2.5e-01]\r\n [-0.5 1.5 0.e+00]\r\n [0.25 0. 1.]]\r\n>>> ")]
    [InlineData("Out[3]:\narray([[ 2. , -0.5, 0.25],\n   [-0.5, 1.5, 0. ],\n   [0.25, 0. , 1. ]], dtype=float32)")]
    [InlineData("tensor([[2.0000, -0.5000, 0.2500],\n [-0.5000, 1.5000, 0.0000],\n [0.2500, 0.0000, 1.0000]])")]
    [InlineData("> cov(x)\n     [,1] [,2]\n[1,]  2.00 -0.5\n[2,] -0.50  1.5\n[3,]  0.25  0.0\n"
        + "     [,3]\n[1,] 0.25\n[2,] 0.00\n[3,] 1.00\n> ")]
    [InlineData("a\na 2\nb -0.5\nc 0.25\n     b\na -0.5\nb 1.5\nc 0\n     c\na 0.25\nb 0\nc 1\n")]
    [InlineData("      0    1  \\\n0  2.00 -0.5 \n1 -0.50  1.5\n2  0.25  0.0\n\n      2\n0  0.25\n1  0.00\n2  1.00\n")]
    [InlineData(">> C\n\nC =\n\n   1.0e+03 *\n\n    0.0020   -0.0005    0.00025\n   -0.0005    0.0015         0\n"
        + "    0.00025        0    0.0010\n\n>> ")]
    [InlineData("ans =\n\n   1.0e-01 *\n\n  Columns 1 through 2\n\n   20.0  -5.0\n   -5.0  15.0\n    2.5     0\n\n"
        + "  Column 3\n\n    2.5\n      0\n   10.0\n")]
    [InlineData(" Columns 1 and 2:\n\n 2 -0.5\n -0.5 1.5\n 0.25 0\n\n Column 3:\n\n 0.25\n 0\n 1\n")]
    public void WhatAConsolePrintsIsTheSameMatrix(string text) => Assert.Equal(Clean, Read.Matrix(text).Entries);

    [Theory]
    [InlineData("[0.1 0.3\n 2. ]")]
    [InlineData("array([0.1, 0.3, 2. ])")]
    [InlineData("> eigen(s)$values\n[1] 0.1 0.3\n[3] 2.0\n")]
    [InlineData("   1.0e-02 *\n\n   10.0000\n   30.0000\n  200.0000\n")]
    [InlineData("  Columns 1 through 2\n\n    0.1000    0.3000\n\n  Column 3\n\n    2.0000\n")]
    public void WhatAConsolePrintsIsTheSameSpectrum(string text) => Assert.Equal([0.1, 0.3, 2], Read.Spectrum(text));

    [Fact]
    public void ACommonFactorIsAppliedToSamplesTooAndNoFlagLosesIt()
    {
        const string Text = "   1.0e-04 *\n\n    0.5210    0.1130\n    0.1130    0.8470\n";
        foreach (var read in new[] { Read.Samples(Text), Read.Samples(Text, new() { Skip = 1, Delimiter = ' ' }) })
        {
            Assert.Equal([[0.521e-4, 0.113e-4], [0.113e-4, 0.847e-4]], read.Points);
            Assert.Contains("multiplied by 1e-04", read.Warnings);
        }

        Run.Of("reconstruct --rho 9 --covariance - --header yes", Text).AssertRefused("not square");
    }

    [Theory]
    [InlineData("[[1. 0. ... 0.]\n ...\n [0. 0. ... 1.]]", "left out some")]
    [InlineData("     a  ...    z\n0  1.5  ...  0.5\n1  0.5  ...  1.5\n\n[2 rows x 26 columns]\n", "left out some")]
    [InlineData("    a   b\n1 0.5 1.5\n [ reached getOption(\"max.print\") -- omitted 9 rows ]\n", "left out some")]
    [InlineData(" Column 1\n 0.5\n 1.5\n Column 2\n 0.5\n", "wrapped in blocks")]
    [InlineData("    a   b\n1 0.5 1.5\n2 0.1 0.2\n    a   b\n1 0.7 1.5\n2 0.1 0.3\n", "line 4")]
    [InlineData("[[0.5 inf]\n [1.5 2. ]]", "'inf'")]
    public void APrintoutThatIsNotWholeIsRefused(string text, string cause) =>
        Read.Refused(() => Read.Samples(text), cause);
}
