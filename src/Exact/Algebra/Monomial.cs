namespace Untruncate.Exact;

/// <summary>A product of positive powers of named variables.</summary>
public sealed class Monomial : IEquatable<Monomial>
{
    private readonly (string Variable, int Exponent)[] powers;

    private Monomial((string Variable, int Exponent)[] powers) => this.powers = powers;

    /// <summary>The variables in ordinal order, each with its exponent.</summary>
    public IReadOnlyList<(string Variable, int Exponent)> Powers => powers.AsReadOnly();

    /// <summary>The sum of the exponents.</summary>
    public int Degree => powers.Sum(power => power.Exponent);

    internal static Monomial One { get; } = new([]);

    /// <summary>The exponent of a variable, which is 0 if it does not occur.</summary>
    public int Exponent(string variable) => Array.Find(powers, power => power.Variable == variable).Exponent;

    /// <summary>Whether the two have the same variables with the same exponents.</summary>
    public bool Equals(Monomial? other) => other is not null && powers.AsSpan().SequenceEqual(other.powers);

    /// <summary>Whether the object is a monomial with the same powers.</summary>
    public override bool Equals(object? obj) => Equals(obj as Monomial);

    /// <summary>A hash of the powers, so that a monomial can be a key.</summary>
    public override int GetHashCode() => powers.Aggregate(0, HashCode.Combine);

    /// <summary>Such as a*b^2. The empty product gives the empty text.</summary>
    public override string ToString() =>
        string.Join('*', powers.Select(p => p.Exponent == 1 ? p.Variable : $"{p.Variable}^{p.Exponent}"));

    internal Monomial With(string variable, int exponent) => new([
        .. powers.Where(power => power.Variable != variable).Append((Variable: variable, Exponent: exponent))
            .Where(power => power.Exponent != 0).OrderBy(power => power.Variable, StringComparer.Ordinal)]);

    internal Monomial Times(Monomial other)
    {
        var product = new List<(string Variable, int Exponent)>(powers);
        var place = 0;
        foreach (var (variable, exponent) in other.powers)
        {
            while (place < product.Count && string.CompareOrdinal(product[place].Variable, variable) < 0)
            {
                place++;
            }

            if (place < product.Count && product[place].Variable == variable)
            {
                product[place] = (variable, checked(product[place].Exponent + exponent));
            }
            else
            {
                product.Insert(place, (variable, exponent));
            }
        }

        return new([.. product]);
    }
}
