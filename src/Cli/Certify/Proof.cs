using Rationals;
using Untruncate.Core;
using Untruncate.Exact;
using Untruncate.Files;

namespace Untruncate.Cli;

/// <summary>The error bound that reconstruct --certify adds to a result.</summary>
/// <param name="Bound">It holds for λ as printed, whether that is read as decimals or as doubles.</param>
/// <param name="Scope">The problem with whose exact solution λ is compared.</param>
/// <param name="Warnings">Why the bound is large or loose, or covers less than it might.</param>
internal sealed record Proof(ErrorBound Bound, string Scope, Warning[] Warnings)
{
    /// <summary>Resolving an error below 1e-40 can take seconds, and tells the user of a double nothing.</summary>
    private const int Resolution = 40;

    /// <summary>
    /// What was not typed on the command line, or written in a matrix file, is taken as it is printed.
    /// </summary>
    public static Proof Of(
        double rho,
        Reconstruction result,
        Rational? typedRho = null,
        Rational[]? typedMu = null,
        MatrixSource? matrix = null)
    {
        var exactRho = typedRho ?? Printed(rho);
        var scope = $"against the exact solution for rho as {Origin(typedRho)} and ";
        try
        {
            var obstacle = matrix is null ? null : Obstacle(matrix, result);
            try
            {
                if (matrix is not null && obstacle is null)
                {
                    return OfMatrix(exactRho, matrix, result.Lambda, scope);
                }
            }
            catch (Exception exception) when (exception is InvalidInputException or CostLimitException)
            {
                obstacle = exception.Message;
            }

            var bound = BoundOf(Certificate.Prove(exactRho, typedMu ?? result.Mu.Select(Printed)), result.Lambda);
            scope += $"mu as {Origin(typedMu)}"
                + (result.Covariance is null ? "" : "; errors in the matrix and its diagonalisation are not covered");
            return new(bound, scope, obstacle is null ? bound.Warnings :
            [
                new("diagonalisation-not-certified", $"The bound takes the computed μ on trust. {obstacle}"),
                .. bound.Warnings,
            ]);
        }
        catch (Exception exception) when (exception is NoSolutionException or CostLimitException or NotProvedException)
        {
            throw new AdvisedException(exception, "Leave out --certify for the result without a bound.");
        }
    }

    private static string? Obstacle(MatrixSource matrix, Reconstruction result) =>
        result.Mu.Length > Certificate.MaxRows ? $"A matrix is certified up to {Certificate.MaxRows} rows."
        : matrix.IsComputed && result.Mu.Contains(0) ? "The covariance is singular only to within its rounding."
        : null;

    private static Proof OfMatrix(Rational rho, MatrixSource source, double[] lambda, string scope)
    {
        var matrix = new ExactMatrix(lambda.Length, (i, j) => source.Text?[i, j] ?? Table.Number(source.Entries[i, j]));
        var certificate = matrix.Prove(rho);
        var bound = BoundOf(certificate, lambda);
        scope += matrix.Scope(source.IsComputed ? "the covariance of the kept rows as computed"
            : source.Text is null ? "the matrix as read and mended" : "the matrix as written");
        bool IsLost(int k) => lambda[k] == 0 && certificate.Mu[k].IsPositive;
        int[] all = [.. Enumerable.Range(0, lambda.Length)];
        if (!all.Any(IsLost))
        {
            return new(bound, scope, bound.Warnings);
        }

        var others = BoundOf(
            certificate, [.. all.Select(k => IsLost(k) ? Doubles.Nearest(certificate.Lambda[k]) : lambda[k])]);
        var lost = all.Last(IsLost);
        return new(bound, scope,
        [
            new("eigenvalue-taken-for-zero",
                $"Eigenvalue {lost + 1} was taken for zero, but read exactly the matrix has "
                + $"{Decimals.Above(certificate.Mu[lost].Midpoint, 2)} there, so its relative error is 1. "
                + $"The bound for the positive λ is {others.Text}."),
            .. bound.Warnings,
        ]);
    }

    private static ErrorBound BoundOf(Certificate certificate, double[] lambda) => ErrorBound.Of(
        certificate.RelativeError([.. lambda.Select(Printed)], Resolution),
        certificate.RelativeError([.. lambda.Select(Exactly.FromDouble)], Resolution));

    private static Rational Printed(double value) => Exactly.Parse(Table.Number(value));

    private static string Origin(object? typed) => typed is null ? "printed" : "typed";
}
