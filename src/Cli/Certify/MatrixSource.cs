namespace Untruncate.Cli;

/// <summary>The matrix that a reconstruction started from, kept in case a proof is asked for.</summary>
/// <param name="Entries">The doubles that were diagonalised.</param>
/// <param name="Text">The cells as a file has them, if it is small enough to certify.</param>
/// <param name="IsComputed">Whether it is the covariance of a sample, whose last digits are only rounding.</param>
internal sealed record MatrixSource(double[,] Entries, string[,]? Text = null, bool IsComputed = false);
