using Rationals;
using Untruncate.Core;
using Untruncate.Exact;
using Untruncate.Files;

namespace Untruncate.Cli;

/// <summary>The error bound that reconstruct --certify adds to a result.</summary>
/// <param name="Bound">It holds for λ as printed, whether that is read as decimals or as doubles.</param>
/// <param name="Scope">The problem with whose exact solution λ is compared.</param>
internal sealed record Proof(ErrorBound Bound, string Scope)
{
    /// <summary>Resolving an error below 1e-40 can take seconds, and tells the user of a double nothing.</summary>
    private const int Resolution = 40;

    /// <summary>What was not typed on the command line is taken as it is printed.</summary>
    public static Proof Of(double rho, Reconstruction result, Rational? typedRho = null, Rational[]? typedMu = null)
    {
        static Rational Printed(double value) => Exactly.Parse(Table.Number(value));
        static string Origin(object? typed) => typed is null ? "printed" : "typed";

        try
        {
            var certificate = Certificate.Prove(typedRho ?? Printed(rho), typedMu ?? result.Mu.Select(Printed));
            var bound = ErrorBound.Of(
                certificate.RelativeError([.. result.Lambda.Select(Printed)], Resolution),
                certificate.RelativeError([.. result.Lambda.Select(Exactly.FromDouble)], Resolution));
            return new(bound, $"against the exact solution for rho as {Origin(typedRho)} and mu as {Origin(typedMu)}"
                + (result.Covariance is null ? "" : "; errors in the matrix and its diagonalisation are not covered"));
        }
        catch (Exception exception) when (exception is NoSolutionException or CostLimitException or NotProvedException)
        {
            throw new AdvisedException(exception, "Leave out --certify for the result without a bound.");
        }
    }
}
