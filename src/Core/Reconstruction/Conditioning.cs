namespace Untruncate.Core;

internal static class Conditioning
{
    // Half the digits of a double.
    private const double Alarming = 1e8;

    public static void WarnOfCollinearity((double Factor, int Variable) inflation, List<Warning> warnings)
    {
        if (inflation.Factor > Alarming)
        {
            warnings.Add(new("nearly-collinear",
                $"The other variables nearly determine variable {inflation.Variable + 1}, so an eigenvalue keeps about "
                + $"{Math.Log10(inflation.Factor):f0} digits fewer than the matrix has, and may stand for a zero."));
        }
    }

    /// <summary>
    /// Warns of the eigenvalue at <paramref name="index"/>, or without one of the leading term of a series.
    /// </summary>
    public static void Warn(double condition, int? index, List<Warning> warnings)
    {
        if (condition > Alarming)
        {
            var subject = index is null ? "the leading term" : $"eigenvalue {index + 1}";
            warnings.Add(new("ill-conditioned",
                $"The problem is ill-conditioned: {subject} has a condition number of {condition:g2}, "
                + $"so it keeps about {Math.Log10(condition):f0} digits fewer than mu has."));
        }
    }
}
