using System.Numerics;
using Rationals;

namespace Untruncate.Exact;

/// <summary>An immutable polynomial in named variables, with rational coefficients in lowest terms.</summary>
public sealed class Polynomial : IEquatable<Polynomial>
{
    private readonly Dictionary<Monomial, Rational> terms = [];

    private Polynomial(IEnumerable<(Monomial Monomial, Rational Coefficient)> summands)
    {
        foreach (var (monomial, coefficient) in summands)
        {
            var sum = terms.Remove(monomial, out var earlier) ? earlier + coefficient : coefficient;
            if (!sum.IsZero)
            {
                terms.Add(monomial, sum.CanonicalForm);
            }
        }
    }

    /// <summary>The polynomial with no terms, and so with no variables.</summary>
    public static Polynomial Zero { get; } = new([]);

    /// <summary>The constant 1, which is the empty <see cref="Product"/>.</summary>
    public static Polynomial One { get; } = Constant(1);

    /// <summary>Whether all terms have cancelled, so that the value is 0 at every point.</summary>
    public bool IsZero => terms.Count == 0;

    /// <summary>The terms that are not zero, highest degree first.</summary>
    public IReadOnlyList<(Monomial Monomial, Rational Coefficient)> Terms =>
    [
        .. Unordered.OrderByDescending(term => term.Monomial.Degree)
            .ThenBy(term => term.Monomial.ToString(), StringComparer.Ordinal),
    ];

    /// <summary>The variables that occur, in ordinal order.</summary>
    public IReadOnlyList<string> Variables =>
        [.. terms.Keys.SelectMany(m => m.Powers, (_, p) => p.Variable).Distinct().Order(StringComparer.Ordinal)];

    internal IEnumerable<(Monomial Monomial, Rational Coefficient)> Unordered => terms.Select(t => (t.Key, t.Value));

    /// <summary>Lets a fraction stand in a formula, as its <see cref="Constant"/>.</summary>
    public static implicit operator Polynomial(Rational value) => Constant(value);

    /// <summary>Lets a whole number of any size stand in a formula, as its <see cref="Constant"/>.</summary>
    public static implicit operator Polynomial(BigInteger value) => Constant(value);

    /// <summary>Lets a literal stand in a formula, as in 2 * x + 1.</summary>
    public static implicit operator Polynomial(int value) => Constant(value);

    /// <summary>The exact sum, with like terms collected. For many summands <see cref="Sum"/> is quicker.</summary>
    public static Polynomial operator +(Polynomial left, Polynomial right) => Sum([left, right]);

    /// <summary>The same terms, each with the opposite sign.</summary>
    public static Polynomial operator -(Polynomial value) =>
        new(value.Unordered.Select(t => (t.Monomial, -t.Coefficient)));

    /// <summary>The exact difference. Terms that cancel are dropped.</summary>
    public static Polynomial operator -(Polynomial left, Polynomial right) => left + -right;

    /// <summary>The product, multiplied out. It costs one step for each pair of terms.</summary>
    public static Polynomial operator *(Polynomial left, Polynomial right) =>
        new(from l in left.terms from r in right.terms select (l.Key.Times(r.Key), l.Value * r.Value));

    /// <summary>Divides each coefficient exactly by a number other than 0.</summary>
    public static Polynomial operator /(Polynomial left, Rational right) => left * Rational.Invert(right);

    /// <summary>Whether all coefficients agree.</summary>
    public static bool operator ==(Polynomial? left, Polynomial? right) => Equals(left, right);

    /// <summary>Whether some coefficient differs.</summary>
    public static bool operator !=(Polynomial? left, Polynomial? right) => !Equals(left, right);

    /// <summary>The polynomial with this value everywhere. For 0 it has no term.</summary>
    /// <exception cref="ArgumentException">The value is NaN.</exception>
    public static Polynomial Constant(Rational value) => value.IsNaN
        ? throw new ArgumentException("NaN is no coefficient.", nameof(value))
        : new([(Monomial.One, value)]);

    /// <summary>The polynomial x for the variable x of that name. Names are case-sensitive.</summary>
    public static Polynomial Variable(string name) => new([(Monomial.One.With(name, 1), Rational.One)]);

    /// <summary>The sum of any number of polynomials, in one pass.</summary>
    public static Polynomial Sum(IEnumerable<Polynomial> summands) => new(summands.SelectMany(p => p.Unordered));

    /// <summary>The product of any number of polynomials, multiplied out. That of none is 1.</summary>
    public static Polynomial Product(IEnumerable<Polynomial> factors) => factors.Aggregate(One, (p, q) => p * q);

    /// <summary>The power, multiplied out. The power 0 of any polynomial is 1.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The exponent is negative.</exception>
    public Polynomial Pow(int exponent) => Product(Enumerable.Repeat(this, exponent));

    /// <summary>The highest exponent of a variable, which is 0 if it does not occur.</summary>
    public int Degree(string variable) => terms.Keys.Select(m => m.Exponent(variable)).DefaultIfEmpty().Max();

    /// <summary>The polynomial in the other variables that multiplies variable^exponent.</summary>
    public Polynomial Coefficient(string variable, int exponent) => new(
        from term in terms
        where term.Key.Exponent(variable) == exponent
        select (term.Key.With(variable, 0), term.Value));

    /// <summary>The partial derivative by the named variable, which is 0 if that does not occur.</summary>
    public Polynomial Derivative(string variable) => new(
        from term in terms
        let exponent = term.Key.Exponent(variable)
        select (term.Key.With(variable, exponent - 1), term.Value * exponent));

    /// <summary>Puts a polynomial in place of one variable, and multiplies out. The others stay.</summary>
    public Polynomial Substitute(string variable, Polynomial value) =>
        Substitute(name => name == variable ? value : Variable(name));

    /// <summary>
    /// Replaces all variables at once, so x and y can swap. The function is asked once for each name.
    /// </summary>
    public Polynomial Substitute(Func<string, Polynomial> value)
    {
        var values = Variables.ToDictionary(name => name, value);
        return Sum(terms.Select(t => t.Value * Product(t.Key.Powers.Select(p => values[p.Variable].Pow(p.Exponent)))));
    }

    /// <summary>The exact value, in lowest terms, where the function gives each variable by its name.</summary>
    public Rational Evaluate(Func<string, Rational> value) => terms.Select(t => t.Key.Powers
        .Aggregate(t.Value, (product, p) => product * Rational.Pow(value(p.Variable), p.Exponent))).Sum();

    /// <summary>An interval that contains the value at every point of a box, term by term at that precision.</summary>
    public Interval Enclose(Func<string, Interval> value, int bits) => Interval.Sum(terms.Select(t =>
        Interval.Of(t.Value, bits) * Interval.Product(t.Key.Powers.Select(p => value(p.Variable).Pow(p.Exponent)))));

    /// <summary>Whether all coefficients agree, so that the two are equal at every point.</summary>
    public bool Equals(Polynomial? other) => other is not null && (this - other).IsZero;

    /// <summary>Whether the object is a polynomial with the same coefficients.</summary>
    public override bool Equals(object? obj) => Equals(obj as Polynomial);

    /// <summary>A hash of the terms in any order, so that a polynomial can be a key.</summary>
    public override int GetHashCode() =>
        terms.Aggregate(0, (hash, t) => hash ^ HashCode.Combine(t.Key, t.Value.Numerator));

    /// <summary>Such as 3/2*a*b^2 - c + 1.</summary>
    public override string ToString() => IsZero ? "0" : string.Concat(Terms.Select((term, place) =>
    {
        var (monomial, size) = (term.Monomial, Rational.Abs(term.Coefficient));
        var sign = (place, term.Coefficient.Sign) switch { (0, 1) => "", (0, _) => "-", (_, 1) => " + ", _ => " - " };
        return sign + (monomial.Degree == 0 ? $"{size}" : size.IsOne ? $"{monomial}" : $"{size}*{monomial}");
    }));
}
