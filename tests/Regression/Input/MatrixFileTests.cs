using Untruncate.Core;

namespace Untruncate.Regression.Input;

public class MatrixFileTests
{
    private static readonly double[,] Clean = { { 2, -0.5, 0.25 }, { -0.5, 1.5, 0 }, { 0.25, 0, 1 } };

    [Theory]
    [InlineData("2,-0.5,0.25\n-0.5,1.5,0\n0.25,0,1\n", null)]
    [InlineData("2\n-0.5 1.5\n0.25 0 1\n", null)]
    [InlineData("2;;\n-0,5;1,5;\n0,25;0;1\n", null)]
    [InlineData("2 -0.5 0.25\n   1.5 0\n       1\n", null)]
    [InlineData("2,-0.5,0.25\n,1.5,0\n,,1\n", null)]
    [InlineData("2,-0.5,0.25\nNA,1.5,0\nNA,NA,1\n", null)]
    [InlineData("Run 5\n2 -0.5 0.25\n-0.5 1.5 0\n0.25 0 1\n", null)]
    [InlineData("0,2,-0.5,0.25\n1,-0.5,1.5,0\n2,0.25,0,1\n", null)]
    [InlineData("[[2,-0.5,0.25],[-0.5,1.5,0],[0.25,0,1]]", null)]
    [InlineData("a,b,c\n2,-0.5,0.25\n-0.5,1.5,0\n0.25,0,1\n", "a b c")]
    [InlineData("a,2,-0.5,0.25\nb,-0.5,1.5,0\nc,0.25,0,1\n", "a b c")]
    [InlineData("name,a,b,c\nA,2,-0.5,0.25\nB,-0.5,1.5,0\nC,0.25,0,1\n", "a b c")]
    [InlineData("Title\n\n,a,b,c\na,2\nb,-0.5,1.5\nc,0.25,0,1\n", "a b c")]
    [InlineData("   a    b    c\na  2 -0.5 0.25\nb     1.5    0\nc            1\n", "a b c")]
    [InlineData("# a b c\n2 -0.5 0.25\n-0.5 1.5 0\n0.25 0 1\n", "a b c")]
    [InlineData("\"a\" \"b\" \"c\"\n\"1\" 2 -0.5 0.25\n\"2\" -0.5 1.5 0\n\"3\" 0.25 0 1\n", "a b c")]
    [InlineData("\"1\" \"2\" \"3\"\n\"1\" 2 -0.5 0.25\n\"2\" -0.5 1.5 0\n\"3\" 0.25 0 1\n", "1 2 3")]
    [InlineData(",0,1,2\n0,2,-0.5,0.25\n1,-0.5,1.5,0\n2,0.25,0,1\n", "0 1 2")]
    [InlineData("0,1,2\n2,-0.5,0.25\n-0.5,1.5,0\n0.25,0,1\n", "0 1 2")]
    [InlineData("  [,1] [,2] [,3]\n[1,] 2 -0.5 0.25\n[2,] -0.5 1.5 0\n[3,] 0.25 0 1\n", "[,1] [,2] [,3]")]
    [InlineData(" 0 1 2\n0 2 -0.5 0.25\n1 -0.5 1.5 0\n2 0.25 0 1\n", "0 1 2")]
    public void EveryFormGivesTheSameMatrix(string text, string? names)
    {
        var matrix = Read.Matrix(text);
        Assert.Equal(Clean, matrix.Entries);
        Assert.Equal(names?.Split(' '), matrix.Names);
    }

    [Fact]
    public void WholeNumbersAreNotTakenForDecimalCommas()
    {
        Assert.Equal(new double[,] { { 2, 1 }, { 1, 3 } }, Read.Matrix("2,1\n1,3\n").Entries);
        Assert.Equal(new double[,] { { 2, 1 }, { 1, 3 } }, Read.Matrix("2\n1,3\n").Entries);
        Assert.Equal(new double[,] { { 0, 0 }, { 0, 3 } }, Read.Matrix("0,0\n0,3\n").Entries);
        Assert.Equal(new[,] { { 2.5 } }, Read.Matrix("2,5\n").Entries);
    }

    [Theory]
    [InlineData("1.000,0.124\n0.123,2.000\n", 0.1235)]
    [InlineData("1,0.123\n0.12345,2\n", 0.12345)]
    public void AsymmetryInTheLastPrintedDigitIsMergedWithAWarning(string text, double merged)
    {
        var warnings = new List<Warning>();
        var entries = Read.Matrix(text, warnings).Entries;
        Close.Relative([merged, merged], [entries[0, 1], entries[1, 0]], 1e-15);
        Assert.Contains("printed digits", Assert.Single(warnings).Message);
    }

    [Theory]
    [InlineData("1,0.5\n0.4,1\n", "row 2, column 1|not symmetric|0.5|0.4")]
    [InlineData("1.000,0.125\n0.123,2.000\n", "not symmetric")]
    [InlineData("1,0\n0.005,1\n", "not symmetric")]
    [InlineData("1,0.5,0\n0.5,1,0\n", "not square|2 rows and 3 columns")]
    [InlineData("1,0.5\n0.5,1\n0,0\n", "not square|3 rows and 2 columns")]
    [InlineData(",0.5,0.25\n0.5,1,0\n0.25,0,1\n", "line 1|--header yes or --header no")]
    [InlineData("1,0.5,0.25\n0.5,1\n0.25,0,1\n", "line 2, column 3|missing")]
    [InlineData("1,0.5,a\n0.5,1,b\n", "not square|text in column 3")]
    [InlineData("1,x\n0.5,1\n", "line 1, column 2|'x'")]
    [InlineData("1,0.5\n0.5,-1\n", "row 2|negative")]
    [InlineData(",a,b\nb,1,0.5\na,0.5,2\n", "same order")]
    public void ABadMatrixIsRefused(string text, string message) => Read.Refused(() => Read.Matrix(text), message);

    [Theory]
    [InlineData(',', '.', false)]
    [InlineData(';', ',', true)]
    public void ALargeMatrixKeepsItsValuesLabelsAndDigits(char separator, char mark, bool isTriangle)
    {
        const int Size = 120;
        static double Entry(int i, int j) => i == j ? 200.125 : (i * j % 7) / 8.0;
        string[] names = [.. Enumerable.Range(0, Size).Select(k => $"v{k}")];
        string Line(string name, int i) => string.Join(separator,
            [name, .. names.Take(isTriangle ? i + 1 : Size).Select((_, j) => $"{Entry(i, j):f3}".Replace('.', mark))]);
        var text = string.Join('\n', names.Select(Line));
        var matrix = Read.Matrix(text);
        Assert.Equal(names, matrix.Names!);
        Assert.Equal(names.SelectMany((_, i) => names.Select((_, j) => Entry(i, j))), matrix.Entries.Cast<double>());
        Read.Refused(() => Read.Matrix(text + "x"), "line 120|125x'");
    }

    [Theory]
    [InlineData(3001)]
    [InlineData(100_000)]
    public void AMatrixPastTheLimitIsRefused(int size) =>
        Read.Refused(() => Read.Matrix(string.Concat(Enumerable.Repeat("0.5\n", size))), "limit of 3000");
}
