namespace Untruncate.Exact;

/// <summary>The cost of interval operations, in about microseconds, and the most that one call may spend.</summary>
internal static class Work
{
    public const double Limit = 6e7;

    public static double OfSum(int bits) => 0.3 + (bits / 4000.0);

    /// <summary>The exponent is Karatsuba's.</summary>
    public static double OfProduct(int bits) => 0.3 + Math.Pow(bits / 600.0, 1.6);

    public static void Require(double cost)
    {
        if (cost > Limit)
        {
            throw new CostLimitException(
                "This is past the limit of cost, about a minute of computing. "
                + "The cost grows with the digits, the number of distinct eigenvalues and the dimension.");
        }
    }
}
