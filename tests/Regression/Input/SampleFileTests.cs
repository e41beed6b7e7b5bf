using System.Text;

namespace Untruncate.Regression.Input;

public class SampleFileTests
{
    private const string Body = "0.5,-1.25\n1234.5,0.001\n-2,3.5\n0.25,7.5\n";

    private static readonly double[][] Clean = [[0.5, -1.25], [1234.5, 0.001], [-2, 3.5], [0.25, 7.5]];

    [Theory]
    [InlineData("a,b\n" + Body)]
    [InlineData("a,b\r\n0.5,-1.25\r1234.5,0.001\n-2,3.5\r\n0.25,7.5")]
    [InlineData("a;b\n0,5;-1,25\n1.234,5;0,001\n-2;3,5\n0,25;7,5\n")]
    [InlineData("a\tb\n0,5\t-1,25\n1\u00a0234,5\t1E-3\n-2\t3,5\n0,25\t7,5\n")]
    [InlineData("a b\n0,5 -1,25\n1234,5 0,001\n-2 3,5\n0,25 7,5\n")]
    [InlineData("a|b\n0.5|-1.25\n1234.5|0.001\n-2|3.5\n0.25|7.5\n")]
    [InlineData("   a \t b\n  .5   −1.25\n 1234.5\t1D-3\n  -2.   +3.5\n ２.5e−1 7.5  \n")]
    [InlineData("\"a\",\"b\"\n\"0,5\",\"-1,25\"\n\"1234,5\",\"0,001\"\n-2,\"3,5\"\n\"0,25\",\"7,5\"\n")]
    [InlineData("a , b,\n0.5, -1.25,\n\"1,234.5\", 0.001,\n\n,,\n   \n-2, 3.5,\n0.25, 7.5,\n")]
    [InlineData("My data, as exported\n\n# a comment\nsep=,\n\na,b\n" + Body + "# the end\n")]
    [InlineData("Title,\n,\na,b\n" + Body)]
    [InlineData("\"\",\"a\",\"b\"\n\"1\",0.5,-1.25\n\"2\",1234.5,0.001\n\"3\",-2,3.5\n\"4\",0.25,7.5\n")]
    [InlineData("\"a\" \"b\"\n\"9\" 0.5 -1.25\n\"2\" 1234.5 0.001\n\"7\" -2 3.5\n\"4\" 0.25 7.5\n")]
    [InlineData("a\tb\nSite 1\t0.5\t-1.25\nSite 2\t1234.5\t0.001\nSite 3\t-2\t3.5\nSite 4\t0.25\t7.5\n")]
    [InlineData(",a,b\n7,0.5,-1.25\n3,1234.5,0.001\n0,-2,3.5\n12,0.25,7.5\n")]
    [InlineData("# a b\n5.000e-01 -1.250e+00\n1.2345e+03 1.000e-03\n-2.000e+00 3.500e+00\n2.500e-01 7.500e+00\n")]
    [InlineData("# made by hand\n# a b\n" + Body)]
    [InlineData("[[\"a\",\"b\"],[0.5,-1.25],[1234.5,1e-3],[-2,3.5],[0.25,7.5]]")]
    [InlineData("""[{"a":0.5,"b":-1.25},{"b":0.001,"a":1234.5},{"a":-2,"b":"3.5"},{"a":0.25,"b":7.5},]""")]
    [InlineData("""{"columns":["a","b"],"index":[0,1,2,3],"data":[[0.5,-1.25],[1234.5,1e-3],[-2,3.5],[0.25,7.5]]}""")]
    [InlineData("""{"a":[0.5,1234.5,-2,0.25],"b":[-1.25,1e-3,3.5,7.5]}""")]
    [InlineData("""{"a":{"0":0.5,"1":1234.5,"2":-2,"3":0.25},"b":{"0":-1.25,"1":1e-3,"2":3.5,"3":7.5}}""")]
    [InlineData("""{"7":{"a":0.5,"b":-1.25},"8":{"a":1234.5,"b":1e-3},"9":{"a":-2,"b":3.5},"2":{"a":0.25,"b":7.5}}""")]
    [InlineData("# a,b\n0.5 -1.25\n1234.5 0.001\n-2 3.5\n0.25 7.5\n")]
    public void ANamedTableIsReadWithoutAWarning(string text)
    {
        var (points, names, warnings) = Read.Samples(text);
        Assert.Equal(Clean, points);
        Assert.Equal(["a", "b"], names);
        Assert.Equal("", warnings);
    }

    [Theory]
    [InlineData(Body, "")]
    [InlineData("Measurements\n" + Body, "")]
    [InlineData("[0.5,-1.25]\n[1234.5,1e-3]\n[-2,3.5]\n[0.25,7.5]", "")]
    [InlineData("[mg/l],[Na]\n" + Body, "")]
    [InlineData("\"2020\",\"2021\"\n" + Body, "")]
    [InlineData("\"two\nlines\",\"a \"\"b\"\"\"\n" + Body, "")]
    [InlineData(",0,1\n0,0.5,-1.25\n1,1234.5,0.001\n2,-2,3.5\n3,0.25,7.5\n", "")]
    [InlineData("0,1\n" + Body, "line 1 numbers the columns")]
    [InlineData("2024\na,b\n" + Body, "line 1 was taken for a title")]
    [InlineData("Rows,4\na,b\n" + Body, "line 1 was taken for a title")]
    [InlineData("Run 5 of 7\n0.5 -1.25\n1234.5 0.001\n-2 3.5\n0.25 7.5\n", "line 1 was taken for a title")]
    [InlineData("a,b\n(m),(s)\n" + Body, "line 2 was taken for a title")]
    [InlineData("a,b\n" + Body + "#1.5,2\n", "Comments that look like data")]
    [InlineData("0,0.5,-1.25\n1,1234.5,0.001\n2,-2,3.5\n3,0.25,7.5\n", "column 1 numbers the rows")]
    [InlineData("0e0 0.5 -1.25\n1e0 1234.5 0.001\n2e0 -2 3.5\n3e0 0.25 7.5\n", "column 1 numbers the rows")]
    [InlineData("\"9\" 0.5 -1.25\n\"2\" 1234.5 0.001\n\"7\" -2 3.5\n\"4\" 0.25 7.5\n", "column 1 numbers the rows")]
    [InlineData("a,ID,b\n0.5,9,-1.25\n1234.5,4,0.001\n-2,70,3.5\n0.25,1,7.5\n", "column 2 ('ID') is named like")]
    [InlineData("a,b,c\n0.5,-1.25,x\n1234.5,0.001,y z\n-2,3.5,\n0.25,7.5,2024-01-02\n", "column 3 ('c') holds text")]
    [InlineData("a,b\nNA,NA\n1,\n" + Body + "nan,2\n", "3 rows with missing values were left out, the first at line 2")]
    [InlineData("[[0.5,-1.25],[null,1],[NaN,2],[1234.5,1e-3],[-2,3.5],[0.25,7.5]]", "2 rows with missing values")]
    [InlineData("id,a,b,c\nS,0.5,-1.25,x\n#2,9,9,x\nT,1234.5,0.001,\nU,-2,3.5,y\nV,0.25,7.5,y\n", "look like data")]
    [InlineData("index,a,b\n0,0.5,-1.25\n1,1234.5,0.001\n0,-2,3.5\n1,0.25,7.5\n", "('index') is named like")]
    [InlineData(",,a,b\n0,0,0.5,-1.25\n0,1,1234.5,0.001\n1,0,-2,3.5\n1,1,0.25,7.5\n", "starts with '0' has no name")]
    [InlineData("\".5\" 0.5 -1.25\n\"1\" 1234.5 0.001\n\"1.5\" -2 3.5\n\"2\" 0.25 7.5\n", "column 1 numbers the rows")]
    [InlineData("""{"data":[0.5,1234.5,-2,0.25],"b":[-1.25,1e-3,3.5,7.5]}""", "")]
    public void WhateverIsLeftOutIsNamed(string text, string warning)
    {
        var (points, _, warnings) = Read.Samples(text);
        Assert.Equal(Clean, points);
        Assert.Contains(warning, warnings);
        Assert.Equal(warning == "", warnings == "");
    }

    [Theory]
    [InlineData("", "is empty")]
    [InlineData("a,b\n", "no numbers")]
    [InlineData("a,b\n1.5,abc\n" + Body, "line 2, column 2 ('b')|'abc'")]
    [InlineData("abc,1.5\n" + Body, "line 1, column 1|--header yes")]
    [InlineData("1,2\n3,x\n", "line 2, column 2|'x'")]
    [InlineData("a,b\n" + Body + "a,b\n" + Body, "line 6, column 1")]
    [InlineData("a,b\n#DIV/0!,1\n" + Body, "line 2, column 1|#DIV/0!")]
    [InlineData("a,b\n" + Body + "1,Inf\n", "line 6, column 2|not a finite number")]
    [InlineData("a,b\n" + Body + "1,1e999\n", "line 6, column 2|not a finite number")]
    [InlineData("a,b\n0.5,1.5%\n0.25,2.5%\n", "line 2, column 2")]
    [InlineData("a,b\n" + Body + "1.5\n", "line 6 has 1 cells")]
    [InlineData("a,b\n1,234.5,2\n" + Body, "line 2 has 3 cells")]
    [InlineData("4\n" + Body, "line 1 has 1 cells|--skip 1")]
    [InlineData("a,b\n\"1.5,2\n" + Body, "line 2|quote")]
    [InlineData("a;b\n0.5;1.5\n0.25;2,5\n", "line 3, column 2|--decimal")]
    [InlineData("a,b\n0.5,\"1,234\"\n" + Body, "line 2, column 2|--decimal point reads it as 1234")]
    [InlineData("a\tb\n1,234\t2,345\n3,456\t4,567\n", "line 2|thousands|--decimal")]
    [InlineData("a;b\n1.234;2.345\n3.456;17\n", "line 2|thousands|--decimal")]
    [InlineData("1,5\n2,25\n7,5\n", "line 1|--decimal comma|--delimiter comma")]
    [InlineData("a,b\n1,5,2,25\n7,5,3,125\n", "line 2|--delimiter comma")]
    [InlineData("1,5,2,05\n7,5,3,125\n", "line 1|--delimiter comma")]
    [InlineData("0,1,2\n5,3,1\n5,3,4\n", "line 1|--header yes or --header no")]
    [InlineData("400,500\n" + Body + Body + Body, "line 1|--header yes or --header no")]
    [InlineData("0,.1\n2,.1\n3,.1\n7,.1\n8,.1\n9,.1\n12,.1\n15,.1\n", "column 1|may be an index|--columns")]
    [InlineData("a,b\n1.5,\n2.5,\n,3.5\n", "every row has a missing value|'b'")]
    [InlineData("[[1.5,2],[3]]", "item 2 has 1 cells")]
    [InlineData("[[1.5,2],\n[3 4]]", "line 2|not valid JSON")]
    [InlineData("""[{"a":1.5},{"b":2.5}]""", "item 2|key")]
    [InlineData("\u001f\u008b\b\0\0\0", "binary")]
    [InlineData("a;b\n0,5;0,1\n#WERT!;#WERT!\n0,2;-0,4\n", "line 3, column 1|#WERT!")]
    [InlineData("a;b\n0,5;0,1\n#NV;#NV\n0,2;-0,4\n", "line 3, column 1|#NV")]
    [InlineData("id,a\n#0,0.5\n#1,0.25\n", "but in comments")]
    [InlineData("""[["\ud800",1],[1,2]]""", "byte 3|half of a character")]
    [InlineData("""{"a":[1,2],"b":[1]}""", "'b' does not have the rows of 'a'")]
    public void WhatIsBadOrAmbiguousIsRefused(string text, string message) =>
        Read.Refused(() => Read.Samples(text), message);

    [Fact]
    public void AskedForAHeaderItTakesTheCommentThatNumpyWrites()
    {
        var (points, names, warnings) = Read.Samples("# a,b\n" + Body, new() { HasHeader = true });
        Assert.Equal(Clean, points);
        Assert.Equal(["a", "b"], names);
        Assert.Contains("--skip 1", warnings);
        Assert.Equal(Clean, Read.Samples("# a,b\n400,500\n" + Body, new() { HasHeader = true, Skip = 1 }).Points);
    }

    [Fact]
    public void EachFlagSettlesItsAmbiguity()
    {
        Assert.Equal([[1.5], [2.25]], Read.Samples("1,5\n2,25\n", new() { DecimalMark = ',' }).Points);
        Assert.Equal([[1, 5], [2, 25]], Read.Samples("1,5\n2,25\n", new() { Delimiter = ',' }).Points);
        Assert.Equal([[1234, 2345]], Read.Samples("1,234\t2,345\n", new() { DecimalMark = '.' }).Points);
        Assert.Equal(Clean, Read.Samples("400,500\n" + Body, new() { HasHeader = true }).Points);
        Assert.Equal([[0, 1], .. Clean], Read.Samples("0,1\n" + Body, new() { HasHeader = false }).Points);
        Assert.Equal(Clean, Read.Samples("4\n" + Body, new() { Skip = 1 }).Points);
    }

    [Theory]
    [InlineData(65001, true)]
    [InlineData(1200, true)]
    [InlineData(1200, false)]
    [InlineData(1201, true)]
    [InlineData(1201, false)]
    [InlineData(12000, true)]
    [InlineData(1252, false)]
    public void NamesSurviveEveryEncoding(int codePage, bool hasMark)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        var text = encoding.GetBytes("µg,Größe €\n" + Body);
        var (points, names, _) = Read.Samples([.. hasMark ? encoding.Preamble : [], .. text]);
        Assert.Equal(Clean, points);
        Assert.Equal(["µg", "Größe €"], names);
    }

    [Theory]
    [InlineData("C,a", "c a", 2)]
    [InlineData("3,1", "c a", 2)]
    [InlineData("2-3", "b c", 1)]
    [InlineData("A:b", "a b", 1)]
    public void ColumnsAreChosenByNameOrPositionAndOnlyTheirGapsCount(string wanted, string names, int rows)
    {
        var read = Read.Samples(",a,b,c,d\n0,1.5,2.5,3.5,oops\n1,4.5,NA,6.5,7\n", new() { Columns = wanted });
        Assert.Equal((names, rows), (string.Join(' ', read.Names), read.Points.Length));
    }

    [Theory]
    [InlineData("z", "no column 'z'|1 'a', 2 'b'")]
    [InlineData("3", "no column '3'")]
    [InlineData("a,1", "twice")]
    [InlineData("2-1", "backwards")]
    public void ABadChoiceOfColumnsIsRefused(string wanted, string message) =>
        Read.Refused(() => Read.Samples("a,b\n" + Body, new() { Columns = wanted }), message);

    [Theory]
    [InlineData("a b", 0.01, 20, "starts with '0' has no name")]
    [InlineData("a b", 1, 10, "starts with '0' has no name")]
    [InlineData("trial a b", 1, 10, "('trial') numbers the rows")]
    public void AnIndexOfTimesOrOfJoinedTablesIsLeftOut(string header, double step, int period, string warning)
    {
        var rows = Enumerable.Range(0, 20).Select(i => $"{i % period * step} {Clean[i % 4][0]} {Clean[i % 4][1]}\n");
        var (points, names, warnings) = Read.Samples($"{header}\n{string.Concat(rows)}");
        Assert.Equal(Enumerable.Repeat(Clean, 5).SelectMany(block => block), points);
        Assert.Equal(["a", "b"], names);
        Assert.Contains(warning, warnings);
    }

    [Fact]
    public void AColumnThatMayNumberGroupsIsNotTakenForAVariable() => Read.Refused(
        () => Read.Samples("group,a\n" + string.Concat(Enumerable.Range(0, 20).Select(i => $"{i / 10},0.5\n"))),
        "('group')|may be an index|--columns");

    [Fact]
    public void AShuffledIndexWithGapsIsNotTakenForAVariable() => Read.Refused(
        () => Read.Samples(string.Concat(Enumerable.Range(1, 60).Select(i => $"{i * 37 % 101} 0.5\n"))),
        "column 1|may be an index");

    [Fact]
    public void RowsPastThePreviewAreReadAndCheckedAlike()
    {
        var text = "a,b\r\n" + string.Concat(Enumerable.Repeat(Body.Replace("\n", "\r\n"), 5000));
        Assert.Equal(Enumerable.Repeat(Clean, 5000).SelectMany(rows => rows), Read.Samples(text).Points);
        Read.Refused(() => Read.Samples(text + "1,x"), "line 20002, column 2");
        Read.Refused(() => Read.Samples(text + "1,2,3"), "line 20002 has 3 cells");
    }
}
