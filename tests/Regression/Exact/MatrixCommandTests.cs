using System.Text.Json;
using Untruncate.Cli;
using Untruncate.Core;
using static Untruncate.Regression.Twin.Encloses;

namespace Untruncate.Regression.Twin;

/// <summary>With ρ = 4 and μ = 1, mpmath gives λ = 1.8986142636502230953924802823446.</summary>
public class MatrixCommandTests
{
    // The projection on (0.6, 0.8), which has the eigenvalues 0 and 1.
    private const string Singular = "0.36,0.48\n0.48,0.64\n";

    [Fact]
    public void CertifyProvesTheZeroAndTheOtherEigenvalue() => Assert.Equal(
        new Run(0, """
            k  lambda is at least                and at most
            1  0                                 0
            2  1.898614263650223095392480282344  1.898614263650223095392480282345

            proved bound on the largest relative error of --lambda: 0.0534

            """, ""),
        Run.Of("certify --rho 4 --covariance - --digits 29 --lambda 0,2", Singular));

    [Theory]
    [InlineData(Singular, "rho as typed and the matrix as written; the diagonalisation is included")]
    [InlineData("0.36,0.48000001\n0.47999999,0.64", "means of the mirrored entries", "asymmetry-averaged")]
    public void CertifySaysWhatItProved(string matrix, string scope, params string[] codes)
    {
        var run = Run.Of("certify --rho 4 --covariance - --format json", matrix);
        Assert.Contains(scope, run.Json.GetProperty("boundScope").GetString());
        Assert.Equal(codes, Codes(run.Json));
        Assert.Equal("1.898614263650223095392", run.Json.GetProperty("enclosure")[1].GetProperty("lower").GetString());
    }

    [Theory]
    [InlineData("--rho 4", "0.36,0.48\n0.48,0.639999999999999999999999", 2, "negative eigenvalue -3.")]
    [InlineData("--rho 4", "0.36,0.47\n0.49,0.64", 2, "not symmetric")]
    [InlineData("--rho 4", "0.36,0\n0.48,0.64", 2, "upper triangle is all zero")]
    [InlineData("--rho 3", Singular, 3, "exactly on the boundary")]
    [InlineData("--rho 4 --lambda 1", Singular, 2, "the matrix has 2 rows")]
    [InlineData("--rho 4 --mu 1", Singular, 2, "only one of")]
    public void CertifyNamesTheCauseOfAFailure(string flags, string matrix, int status, string cause)
    {
        var run = Run.Of($"certify --covariance - {flags}", matrix);
        Assert.Equal((status, ""), (run.Status, run.Out));
        Assert.Contains(cause, run.Error);
    }

    [Fact]
    public void ALostEigenvalueIsNotVouchedFor()
    {
        // What an eigen-solver that is accurate only beside the largest variance makes of this matrix.
        var lost = Reconstructor.Reconstruct(4e13, [0, 4e12]);
        var proof = Proof.Of(4e13, lost, matrix: new(new[,] { { 4e12, 0 }, { 0, 4e-4 } }));
        Assert.True(proof.Bound.Exceeds(Number("0.99")));
        Assert.Matches(
            @"Eigenvalue 1 was taken for zero.* 0\.0004\d there.* positive λ is \S+e-1\d\.$",
            proof.Warnings.Single().Message);
    }

    [Theory]
    [InlineData("--covariance", "0.36,0.48\n0.48,0.639999999999999999999999", "negative eigenvalue")]
    [InlineData("--samples", "0.1,0.3\n-0.2,-0.6\n0.3,0.9", "singular")]
    public void WithoutAProofForTheMatrixTheScopeSaysSo(string flag, string input, string cause)
    {
        var run = Run.Of($"reconstruct --rho 4 {flag} - --certify --format json", input);
        Assert.EndsWith("diagonalisation are not covered", run.Json.GetProperty("boundScope").GetString());
        Assert.Contains("diagonalisation-not-certified", Codes(run.Json));
        Assert.Contains(cause, run.Error);
    }

    private static string[] Codes(JsonElement json) =>
        [.. json.GetProperty("warningCodes").EnumerateArray().Select(code => code.GetString()!)];
}
