using System.Globalization;
using Untruncate.Files;

namespace Untruncate.Regression.Input;

public class SpectrumFileTests
{
    [Theory]
    [InlineData("0.1,0.3,2")]
    [InlineData("0.1\n0.3\n2\n")]
    [InlineData("0,1\n0,3\n2\n")]
    [InlineData("mu\n0,1\n0,3\n2,0\n")]
    [InlineData("0,1;0,3;2;")]
    [InlineData("0,1 0,3 2")]
    [InlineData("Run 5\n\nmu value\n1E-1\n3D-1\n2\n")]
    [InlineData("a,b,c\n0.1,0.3,2\n")]
    [InlineData("0,1,2\n0.1,0.3,2.0\n")]
    [InlineData(",0,1,2\n0,0.1,0.3,2.0\n")]
    [InlineData(",0\n0,0.1\n1,0.3\n2,2.0\n")]
    [InlineData("0,0.1\n1,0.3\n2,2.0\n")]
    [InlineData("\"\",\"x\"\n\"1\",0.1\n\"2\",0.3\n\"3\",2\n")]
    [InlineData("\"x\"\n\"1\" 0.1\n\"2\" 0.3\n\"3\" 2\n")]
    [InlineData("\"V1\" \"V2\" \"V3\"\n\"1\" 0.1 0.3 2\n")]
    [InlineData("PC1,0.1\nPC2,0.3\nPC3,2\n")]
    [InlineData("// from a script\n[0.1, 0.3,\n 2]")]
    [InlineData("[1] 0.1 0.3\n[3] 2.0\n")]
    [InlineData("""{"0":0.1,"1":0.3,"2":2.0}""")]
    [InlineData(" 0\n0 0.1\n1 0.3\n2 2.0\n")]
    public void ARowOrAColumnGivesTheSameSpectrum(string text) => Assert.Equal([0.1, 0.3, 2], Read.Spectrum(text));

    [Theory]
    [InlineData("0.1\n-0.3\n", "line 2, column 1|negative")]
    [InlineData("0.1,NaN,2", "line 1, column 2|missing")]
    [InlineData(",0.3,2", "line 1, column 1|missing")]
    [InlineData("x,0.3,2", "line 1, column 1|'x'")]
    [InlineData("#DIV/0!,0.3,2", "line 1, column 1|'#DIV/0!'")]
    [InlineData("mu\nabout 0.1\n0.3\n2\n", "line 2, column 1|'about 0.1'")]
    [InlineData("0.1,0.2\n0.3,0.4\n", "line 2|one row or one column|--columns")]
    [InlineData("0\n0.1\n0.3\n", "line 1|--header yes or --header no")]
    [InlineData("0,5", "--decimal comma")]
    [InlineData("2,1\n1,2\n", "--decimal comma")]
    [InlineData("mu\n0.1\n#SPILL!\n0.7\n", "line 3|#SPILL!")]
    [InlineData("1/3\n0.5\n0.7\n", "line 1|'1/3'")]
    [InlineData("mu\n1.234-105\n0.5\n0.7\n", "line 2|'1.234-105'")]
    [InlineData("[[1], 0.1, 0.3]", "mixes lists")]
    [InlineData("0,1, 0,3, 0,7", "--delimiter comma|semicolons")]
    [InlineData("mu\n1 234,5\n5 100,25\n", "line 2|group thousands|--delimiter tab --decimal comma")]
    [InlineData("mu,0.1,0.3", "'mu'|--columns")]
    public void ABadSpectrumIsRefused(string text, string message) => Read.Refused(() => Read.Spectrum(text), message);

    [Theory]
    [InlineData("mu\n0.5\n\n0.25\n", "line 3 holds no eigenvalue")]
    [InlineData("0.5\n########\n0.25\n", "line 2 holds no eigenvalue")]
    [InlineData("O.1\n0.5\n0.25\n", "'O.1' was taken for a header")]
    [InlineData("-\n0.5\n0.25\n", "'-' was taken for a header")]
    [InlineData("mu\n\n0.5\n0.25\n", "line 2 holds no eigenvalue")]
    [InlineData("# run 7\n\nV1\n0.5\n0.25\n\n", "")]
    public void ALineThatMayHaveHeldAnEigenvalueIsNamed(string text, string warning)
    {
        var run = Run.Of("truncate --rho 1e6 --spectrum - --format json", text);
        Close.Relative([0.5, 0.25], run.Numbers("mu"), 1e-15);
        Assert.Contains(warning, run.Error);
        Assert.Equal(warning == "", run.Error == "");
    }

    [Fact]
    public void AStatedDecimalCommaLetsSpacesGroupThousands() => Assert.Equal(
        [1234.5, 100.25], Read.Spectrum("mu\n1 234,5\n100,25\n", new() { Delimiter = '\t', DecimalMark = ',' }));

    [Fact]
    public void AZeroEigenvalueIsRead()
    {
        Assert.Equal([0, 0.1], Read.Spectrum("0.0\n0.1\n"));
        Assert.Equal([0, 0.1], Read.Spectrum("[0, 0.1]"));
        Assert.Equal([0, 0.1], Read.Spectrum("0\n0.1\n", new() { HasHeader = false }));
        Assert.Equal([0, 1, 2], Read.Spectrum("0,1,2"));
    }

    [Fact]
    public void ALeadingOneBeforeComputedValuesDrawsAWarning()
    {
        Assert.Contains("--columns 2-3", Run.Of("truncate --rho 6 --spectrum -", "1 0.1029116046 0.288").Error);
        Assert.Equal("", Run.Of("truncate --rho 6 --spectrum -", "1 0.5 0.25").Error);
    }

    [Fact]
    public void ARowLongerThanTheBufferIsReadWhole()
    {
        double[] values = [.. Enumerable.Range(1, 20_000).Select(k => k / 7.0)];
        Assert.Equal(values, Read.Spectrum(string.Join(',', values.Select(x => $"\"{x:R}\""))));
    }

    [Fact]
    public void NumbersAreReadExactlyAsTheRuntimeReadsThem()
    {
        var random = new Random(5);
        const string Alphabet = "0123456789012345678901234567890123456789..ee+-x ";
        for (var trial = 0; trial < 100_000; trial++)
        {
            var text = trial % 2 == 0
                ? BitConverter.Int64BitsToDouble(random.NextInt64())
                    .ToString($"e{random.Next(25)}", CultureInfo.InvariantCulture)
                : random.GetString(Alphabet, random.Next(1, 30)).Trim();
            var isNumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var expected)
                && double.IsFinite(expected);
            var isRead = Cell.TryNumber(text, Notation.Point, out var actual);
            Assert.True(isNumber == isRead && (!isNumber || expected == actual), text);
        }
    }
}
