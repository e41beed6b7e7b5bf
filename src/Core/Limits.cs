namespace Untruncate.Core;

/// <summary>The largest inputs that are accepted. Anything larger is refused before any work is done.</summary>
public static class Limits
{
    /// <summary>The highest perturbative order: 32.</summary>
    public static int Order => 32;

    /// <summary>The longest spectrum: 10,000,000 eigenvalues.</summary>
    public static int Spectrum => 10_000_000;

    /// <summary>The largest matrix: 3,000 rows.</summary>
    public static int Matrix => 3_000;

    /// <summary>The most columns of a table that is fitted: 200.</summary>
    public static int FitColumns => 200;

    /// <summary>The most terms that a series returns, (order + 1) · v: 100,000,000.</summary>
    public static int SeriesTerms => 100_000_000;
}
