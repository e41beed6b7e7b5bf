namespace Untruncate.Exact;

/// <summary>The cost of interval operations, in about microseconds, and the most that one call may spend.</summary>
internal static class Work
{
    public const double Limit = 6e7;

    public static double OfSum(int bits) => 0.3 + (bits / 4000.0);

    /// <summary>The exponent is Karatsuba's.</summary>
    public static double OfProduct(int bits) => 0.3 + Math.Pow(bits / 600.0, 1.6);

    /// <summary>
    /// Gives back a caller's precision if it is 2 bits or more and that many products at it are within the limit. Guard
    /// bits can then be added to it without overflow. A logarithm or an exponential takes about one product a bit.
    /// </summary>
    public static int Precision(int bits, int products = 1)
    {
        if (bits < 2)
        {
            throw new ArgumentOutOfRangeException(nameof(bits), bits, "The precision must be 2 bits or more.");
        }

        Require(products * OfProduct(bits));
        return bits;
    }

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
