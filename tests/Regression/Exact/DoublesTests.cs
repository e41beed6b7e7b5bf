using System.Globalization;
using System.Numerics;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using Rationals;
using Untruncate.Exact;

namespace Untruncate.Regression.Twin;

public class DoublesTests
{
    // .NET's parser rounds correctly.
    [Theory]
    [InlineData("0")]
    [InlineData("2.69e-40")]
    [InlineData("0.1")]
    [InlineData("9007199254740993")]
    [InlineData("9007199254740995")]
    [InlineData("9007199254740993.0000000000000000000001")]
    [InlineData("2.2250738585072011e-308")]
    [InlineData("2.4703282292062327e-324")]
    [InlineData("2.4703282292062328e-324")]
    [InlineData("1e-5000")]
    [InlineData("1.7976931348623158e308")]
    [InlineData("1.7976931348623159e308")]
    [InlineData("2e308")]
    [InlineData("1e5000")]
    public void ADecimalRoundsAsTheParserDoes(string text)
    {
        var (value, expected) = (Exactly.Parse(text), double.Parse(text, CultureInfo.InvariantCulture));
        Assert.Equal((expected, -expected), (Doubles.Nearest(value), Doubles.Nearest(-value)));
        Assert.Equal(expected, Doubles.Nearest(new Rational(-3 * value.Numerator, -3 * value.Denominator)));
        Assert.Equal(expected, Doubles.Nearest(Interval.Of(value, 200)));
    }

    [Fact]
    public void EveryPointBetweenNeighboursRoundsToTheRightOne()
    {
        var random = new Random(1207);
        var drawn = Enumerable.Range(0, 300)
            .Select(_ => BitConverter.Int64BitsToDouble(random.NextInt64(0x7FE0L << 48)));
        foreach (var size in drawn.Concat([0, double.Epsilon, 1e-310, 1, Math.BitDecrement(1), 1.7e308]))
        {
            foreach (var low in new[] { size, -size })
            {
                var high = Math.BitIncrement(low);
                var even = BitConverter.DoubleToInt64Bits(low) % 2 == 0 ? low : high;
                (double, double, double) At(int sixths)
                {
                    var value = ((Exactly.FromDouble(low) * (6 - sixths)) + (Exactly.FromDouble(high) * sixths)) / 6;
                    return (Doubles.Below(value), Doubles.Nearest(value), Doubles.Above(value));
                }

                Assert.Equal([(low, low, low), (low, low, high), (low, even, high), (low, high, high)],
                    [At(0), At(2), At(3), At(4)]);
            }
        }
    }

    [Fact]
    public void BoundsStayBoundsPastTheRangeOfDoubles()
    {
        static (double, double, double) Of(Interval x) => (Doubles.Below(x), Doubles.Nearest(x), Doubles.Above(x));
        var (tiny, huge) = (Interval.Of(-10_000_000, 60).Exp(), Interval.Of(10_000_000, 60).Exp());
        Assert.Equal((0, 0, double.Epsilon), Of(tiny));
        Assert.Equal((-double.Epsilon, 0, 0), Of(-tiny));
        Assert.Equal((double.MaxValue, double.PositiveInfinity, double.PositiveInfinity), Of(huge));
        Assert.Equal((double.NegativeInfinity, double.NegativeInfinity, -double.MaxValue), Of(-huge));
        Assert.Equal((-1, 1, 3), Of(Interval.Between(-1, 3, 60)));
        Assert.Equal(double.MaxValue, Doubles.Below(BigInteger.One << 1024));
    }

    // In F# the cast hides behind `float`, so it is looked for in what the compilers made.
    // A mutated assembly is another file, so this one stays out of the mutation runs.
    [Theory]
    [Trait("Depth", "Deep")]
    [InlineData("Untruncate.Exact.dll")]
    [InlineData("Untruncate.Claims.dll")]
    [InlineData("untruncate.dll")]
    public void NothingCastsBetweenARationalAndADouble(string assembly)
    {
        using var file = new PEReader(File.OpenRead(Path.Combine(AppContext.BaseDirectory, assembly)));
        var module = System.Reflection.Assembly.Load(Path.GetFileNameWithoutExtension(assembly)).ManifestModule;
        var metadata = file.GetMetadataReader();
        var casts = metadata.MemberReferences
            .Where(handle => metadata.GetMemberReference(handle) is { Parent.Kind: HandleKind.TypeReference } member
                && metadata.GetString(member.Name) == "op_Explicit")
            .Select(handle => module.ResolveMethod(System.Reflection.Metadata.Ecma335.MetadataTokens.GetToken(handle))!)
            .Where(method => method.DeclaringType == typeof(Rational));
        Assert.DoesNotContain(casts, method => method.ToString()!.Contains("Double", StringComparison.Ordinal));
    }
}
