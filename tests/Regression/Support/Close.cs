namespace Untruncate.Regression;

/// <summary>Comparisons of doubles that fail on NaN and report the error reached.</summary>
internal static class Close
{
    public static void Absolute(double expected, double actual, double tolerance) =>
        Assert.True(
            Math.Abs(actual - expected) <= tolerance,
            $"Expected {expected:R}, got {actual:R}: off by {Math.Abs(actual - expected):g3}, allowed {tolerance:g3}.");

    public static void Relative(double expected, double actual, double tolerance) =>
        Absolute(expected, actual, tolerance * Math.Abs(expected));

    public static void Relative(IReadOnlyList<double> expected, IReadOnlyList<double> actual, double tolerance)
    {
        Assert.Equal(expected.Count, actual.Count);
        for (var k = 0; k < expected.Count; k++)
        {
            Relative(expected[k], actual[k], tolerance);
        }
    }
}
